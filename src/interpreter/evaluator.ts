// How a construct runs the code inside it. It goes through the runtime, so that no construct imports
// the tables in expressions/index.ts and statements/index.ts, which import them all.
import type { Expression, NodeOf, Statement } from '../language/ast.js';
import type { Step, Value } from '../values/value.js';
import { faultAt, placed, type Frame } from './runtime.js';

/** Why a block stopped early, if it did. */
export type Exit = NodeOf<'break' | 'continue'> | { kind: 'return'; value: Value } | void;

export interface Evaluator {
  evaluate(node: Expression, frame: Frame): Step;
  execute(statements: Statement[], frame: Frame): Step<Exit>;
}

export function evaluate(node: Expression, frame: Frame): Step {
  return frame.runtime.evaluator.evaluate(node, frame);
}

export function execute(statements: Statement[], frame: Frame): Step<Exit> {
  return frame.runtime.evaluator.execute(statements, frame);
}

/** Evaluates and converts. A value of the wrong kind is blamed on `node`. */
export function* evaluateAs<T>(
  convert: (value: Value) => T,
  node: Expression,
  frame: Frame,
): Step<T> {
  const value = yield* evaluate(node, frame);
  try {
    return convert(value);
  } catch (error) {
    throw placed(error, frame, node);
  }
}

/** Runs a program or a function, and gives what it returned. */
export function* executeBody(statements: Statement[], frame: Frame): Step {
  const exit = yield* execute(statements, frame);
  if (!exit) return null;
  if (exit.kind === 'return') return exit.value;
  throw faultAt(frame, exit, 'invalid', `${exit.kind.toUpperCase()} is not inside a loop`);
}

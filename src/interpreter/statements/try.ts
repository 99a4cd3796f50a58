import type { Catch, NodeOf } from '../../language/ast.js';
import { Raised } from '../../values/errors.js';
import type { Step } from '../../values/value.js';
import { execute, type Exit } from '../evaluator.js';
import { isType } from '../operations/types.js';
import type { Frame } from '../runtime.js';

/** A Fault ends the test: it meets neither `CATCH` nor `FINALLY`, which could discard it. */
export function* tryBlock(node: NodeOf<'try'>, frame: Frame): Step<Exit> {
  const outcome = yield* catching(guarded(node, frame));
  const exit = yield* execute(node.finally ?? [], frame);
  if (exit) return exit;
  if (outcome instanceof Raised) throw outcome;
  return outcome;
}

/** Gives an error that a spec may catch in place of the result. */
export function* catching<T>(step: Step<T>): Step<T | Raised> {
  try {
    return yield* step;
  } catch (error) {
    if (error instanceof Raised) return error;
    throw error;
  }
}

function* guarded(node: NodeOf<'try'>, frame: Frame): Step<Exit> {
  const outcome = yield* catching(execute(node.body, frame));
  if (!(outcome instanceof Raised)) return outcome;
  const fits = ({ type }: Catch): boolean =>
    type === undefined || isErrorOfType(frame, outcome, type);
  const clause = node.catches?.find(fits);
  if (!clause) throw outcome;
  frame.runtime.caught.add(outcome.value);
  if (clause.variable) frame.scope.assign(clause.variable, outcome.value, frame.file);
  return yield* execute(clause.body, frame);
}

/** Whatever was thrown is an `Error` or an `Exception`, even a string. */
export function isErrorOfType(frame: Frame, error: Raised, type: string): boolean {
  return type === 'Error' || type === 'Exception' || isType(frame.runtime, error.value, type);
}

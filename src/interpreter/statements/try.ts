import type { Catch, NodeOf, Statement } from '../../language/ast.js';
import { findNode } from '../../language/checks.js';
import { Raised } from '../../values/errors.js';
import type { Step } from '../../values/value.js';
import { execute, type Exit } from '../evaluator.js';
import { catching } from '../operations/raise.js';
import { isType } from '../operations/types.js';
import { faultAt, type Frame } from '../runtime.js';

/** A Fault ends the test: it meets neither `CATCH` nor `FINALLY`, which could discard it. */
export function* tryBlock(node: NodeOf<'try'>, frame: Frame): Step<Exit> {
  const outcome = yield* catching(guarded(node, frame));
  const exit = yield* execute(node.finally ?? [], frame);
  if (exit) return exit;
  if (outcome instanceof Raised) throw outcome;
  return outcome;
}

function* guarded(node: NodeOf<'try'>, frame: Frame): Step<Exit> {
  const inner = { ...frame, activation: frame.activation ?? { body: node.body } };
  const outcome = yield* catching(execute(node.body, inner));
  if (!(outcome instanceof Raised)) return outcome;
  const fits = ({ type }: Catch): boolean =>
    type === undefined || isErrorOfType(frame, outcome, type);
  const clause = node.catches?.find(fits);
  if (!clause) throw outcome;
  refuseCaughtGuard(node.body, outcome, frame);
  frame.runtime.caught.add(outcome.value);
  if (clause.body.every(isIdle)) noteSkipped(node.body, outcome, inner);
  if (clause.variable) frame.scope.assign(clause.variable, outcome.value, frame.file);
  return yield* execute(clause.body, frame);
}

/** A THROW after an operation says that it should have failed. CATCH would take that for its error. */
function refuseCaughtGuard(body: Statement[], { location }: Raised, frame: Frame): void {
  const last = body.at(-1);
  if (last?.kind !== 'throw' || location?.file !== frame.file) return;
  if (location.span[0] !== last.at[0] || location.span[1] !== last.at[1]) return;
  if (!findNode(body.slice(0, -1), ({ kind }) => kind === 'await')) return;
  const message = 'nothing in this TRY failed, so its CATCH would only see this THROW';
  throw faultAt(frame, last, 'failed', message);
}

/** Whatever was thrown is an `Error` or an `Exception`, even a string. */
export function isErrorOfType(frame: Frame, error: Raised, type: string): boolean {
  return type === 'Error' || type === 'Exception' || isType(frame.runtime, error.value, type);
}

/** An error was taken and nothing made of it, so the checks that it skipped are still due. */
export function noteSkipped(body: Statement[], error: Raised, frame: Frame): void {
  const activation = { body, current: frame.activation?.current };
  frame.runtime.callLog.interruptions.push({ activation, error });
}

function isIdle(statement: Statement): boolean {
  if (statement.kind !== 'expression' || statement.value.kind !== 'call') {
    return statement.kind === 'pass';
  }
  const { callee } = statement.value;
  return callee.kind === 'name' && /^(log|print)$/i.test(callee.name);
}

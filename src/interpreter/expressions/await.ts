import type { Expression, NodeOf } from '../../language/ast.js';
import { Future } from '../../values/future.js';
import type { Step } from '../../values/value.js';
import { allOf } from '../builtins/futures.js';
import { refuseFunction, refuseNotFound } from '../checks/refusals.js';
import { evaluate, evaluateAs } from '../evaluator.js';
import { WAIT_STEPS } from '../limits.js';
import { isTruthy, itemsOf } from '../operations/collections.js';
import { asDuration } from '../operations/scalars.js';
import { quote, type Frame } from '../runtime.js';
import { isLeaf, readLeaf } from './leaf.js';

export function* awaitValue(node: NodeOf<'await'>, frame: Frame): Step {
  const value = yield* evaluate(node.value, frame);
  if (node.value.kind !== 'call') refuseFunction(value, node.value, frame);
  const timeout = node.timeout && (yield* evaluateAs(asDuration, node.timeout, frame));
  const several =
    node.all || (Array.isArray(value) && value.some((item) => item instanceof Future));
  const future = several ? allOf(itemsOf(value)) : value;
  if (future instanceof Future) return yield* waitFor(future, node.value, frame, timeout);
  // The operation returns nothing in this SDK, as `close()` may, but its work is still awaited.
  frame.runtime.spend(WAIT_STEPS);
  yield* frame.runtime.host.settle();
  return value;
}

/** Evaluates what is about to be tested. A call that lacks its AWAIT would always count as true. */
export function* evaluateResult(node: Expression, frame: Frame): Step {
  if (isLeaf(node)) return readLeaf(node, frame);
  const value = yield* evaluate(node, frame);
  return value instanceof Future && node.kind === 'call'
    ? yield* resultOf(value, node, frame)
    : value;
}

/** Whether a branch is taken or an item is kept: any value that is not null, false, zero or empty. */
export function* decides(node: Expression, frame: Frame): Step<boolean> {
  const value = yield* evaluateResult(node, frame);
  refuseNotFound(value, node, frame);
  return isTruthy(value);
}

/** Waits for a future that stands for its result, and keeps that for the check's message. */
export function* resultOf(future: Future, node: Expression, frame: Frame): Step {
  const result = yield* waitFor(future, node, frame);
  frame.seen?.set(node, result);
  return result;
}

/** An operation is not pending just because its reply is still on the wire. */
export function* hasFinished(future: Future, frame: Frame): Step<boolean> {
  if (!future.outcome) yield* frame.runtime.host.drain();
  return future.outcome !== null;
}

export function waitFor(future: Future, node: Expression, frame: Frame, timeout?: number): Step {
  frame.runtime.spend(WAIT_STEPS);
  return frame.runtime.host.wait(future, quote(frame, node), timeout);
}

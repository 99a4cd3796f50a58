import type { Expression, NodeOf } from '../../language/ast.js';
import { Future } from '../../values/future.js';
import type { Step, Value } from '../../values/value.js';
import { evaluate, evaluateAs } from '../evaluator.js';
import { Completer } from '../methods/future.js';
import { itemsOf, lengthOf, mismatch, toSet } from '../operations/collections.js';
import { ownMember } from '../operations/members.js';
import { isSame } from '../operations/relations.js';
import { isType } from '../operations/types.js';
import { placed, type Frame } from '../runtime.js';
import { evaluateResult, hasFinished, resultOf, waitFor } from './await.js';
import { isUnsetVariable, missing } from './name.js';

const TYPES_OF_FUTURES = new Set([
  ...['Future', 'Promise', 'Deferred', 'Completer', 'Any'],
  ...['successful', 'resolved', 'fulfilled', 'rejected', 'pending', 'settled', 'done', 'finished'],
]);

const TESTS: Record<'empty' | 'unique', (value: Value) => boolean> = {
  // Null is neither empty nor not: both checks would otherwise be open to a missing member.
  empty: (value) => lengthOf(value) === 0,
  unique: (value) => toSet(itemsOf(value)).size === itemsOf(value).length,
};

export function* testValue(node: NodeOf<'test'>, frame: Frame): Step {
  if (node.test === 'null')
    return (yield* evaluateForNull(node.value, askingForNull(node.value, frame))) === null;
  if (node.test === 'complete') {
    const future = yield* evaluate(node.value, frame);
    if (!(future instanceof Future)) throw placed(mismatch(future, 'a future'), frame, node.value);
    return yield* hasFinished(future, frame);
  }
  return yield* evaluateAs(TESTS[node.test], node.value, frame);
}

export function askingForNull(node: Expression, frame: Frame): Frame {
  return frame.items && node.kind === 'name' ? { ...frame, asksForNull: true } : frame;
}

/** Evaluates what is about to be compared with null, true or false. */
export function* evaluateForNull(node: Expression, frame: Frame): Step {
  if (!isUnsetVariable(node, frame)) {
    const value = yield* evaluateResult(node, frame);
    // A future is never null, so an ASSERT can only be about its result.
    const stands =
      value instanceof Future && !(value instanceof Completer) && frame.check === 'assert';
    return stands ? yield* resultOf(value, node, frame) : value;
  }
  try {
    return missing(node, frame);
  } catch (error) {
    throw placed(error, frame, node);
  }
}

export function* testType(node: NodeOf<'is'>, frame: Frame): Step {
  const { runtime, scope } = frame;
  let value = yield* evaluate(node.value, frame);
  const variable = node.types.length === 1 ? scope.get(node.types[0]!) : undefined;
  if (variable !== undefined) return isSame(value, variable);
  // One SDK gives a future where another gives the result, and `IS NOT Message` would always hold.
  if (value instanceof Future && !node.types.some((type) => TYPES_OF_FUTURES.has(type))) {
    value = yield* waitFor(value, node.value, frame);
  }
  if (value instanceof Future && /^[a-z]/.test(node.types[0]!)) yield* hasFinished(value, frame);
  // Every name is looked at, so that an unknown one is an error whatever the value is.
  if (!node.types.map((type) => isType(runtime, value, type)).includes(true)) return false;
  const { of } = node;
  if (of === undefined) return true;
  // An unknown type is an error even when there are no items. A page holds its own in `items`.
  isType(runtime, null, of);
  return itemsOf(ownMember(value, 'items') ?? value).every((item) => isType(runtime, item, of));
}

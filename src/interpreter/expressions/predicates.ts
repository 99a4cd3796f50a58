import type { Expression, NodeOf } from '../../language/ast.js';
import { Future } from '../../values/future.js';
import type { Step, Value } from '../../values/value.js';
import { evaluate, evaluateAs } from '../evaluator.js';
import { itemsOf, lengthOf, mismatch, toSet } from '../operations/collections.js';
import { ownMember } from '../operations/members.js';
import { isSame } from '../operations/relations.js';
import { isType } from '../operations/types.js';
import { placed, type Frame } from '../runtime.js';
import { evaluateResult, waitFor } from './await.js';
import { isUnsetVariable, missing } from './name.js';

const TYPES_OF_FUTURES = new Set(['Future', 'Promise', 'successful', 'Any']);

const TESTS: Record<Exclude<NodeOf<'test'>['test'], 'null'>, (value: Value) => boolean> = {
  // Null is neither empty nor not: both checks would otherwise be open to a missing member.
  empty: (value) => lengthOf(value) === 0,
  unique: (value) => toSet(itemsOf(value)).size === itemsOf(value).length,
  complete(value) {
    if (value instanceof Future) return value.outcome !== null;
    throw mismatch(value, 'a future');
  },
};

export function* testValue(node: NodeOf<'test'>, frame: Frame): Step {
  if (node.test === 'null') return (yield* evaluateForNull(node.value, frame)) === null;
  return yield* evaluateAs(TESTS[node.test], node.value, frame);
}

/** Evaluates what is about to be compared with null, true or false. */
export function* evaluateForNull(node: Expression, frame: Frame): Step {
  if (!isUnsetVariable(node, frame)) return yield* evaluateResult(node, frame);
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
  // Every name is looked at, so that an unknown one is an error whatever the value is.
  if (!node.types.map((type) => isType(runtime, value, type)).includes(true)) return false;
  const { of } = node;
  if (of === undefined) return true;
  // An unknown type is an error even when there are no items. A page holds its own in `items`.
  isType(runtime, null, of);
  return itemsOf(ownMember(value, 'items') ?? value).every((item) => isType(runtime, item, of));
}

import type { Expression, NodeOf } from '../../language/ast.js';
import { format } from '../../values/format.js';
import { Future } from '../../values/future.js';
import type { Step, Value } from '../../values/value.js';
import { evaluate } from '../evaluator.js';
import { evaluateResult, resultOf } from '../expressions/await.js';
import { isFlags, isMask } from '../expressions/operators.js';
import { evaluateForNull } from '../expressions/predicates.js';
import { calculate } from '../operations/arithmetic.js';
import { isTruthy } from '../operations/collections.js';
import { faultAt, quote, type Frame } from '../runtime.js';
import { refuseFunction } from './refusals.js';

/**
 * Whether the condition of an ASSERT holds. Each part must be true, false or null: almost any other
 * value would count as true, be it -1, a list of falses or a state that was never compared.
 */
export function* holds(node: Expression, frame: Frame): Step<boolean> {
  const value = yield* part(node, frame);
  return asBoolean(value, node, frame);
}

function* part(node: Expression, frame: Frame): Step {
  const value = yield* logic(node, frame);
  const result = value instanceof Future ? yield* resultOf(value, node, frame) : value;
  frame.seen?.set(node, result);
  return result;
}

function* logic(node: Expression, frame: Frame): Step {
  if (node.kind === 'unary' && node.op === 'not') return !(yield* holds(node.operand, frame));
  if (node.kind === 'conditional') {
    const chosen = isTruthy(yield* evaluateResult(node.condition, frame));
    return yield* holds(chosen ? node.ifTrue : node.ifFalse, frame);
  }
  if (node.kind !== 'binary') return yield* evaluateForNull(node, frame);
  if (node.op === 'or')
    return (yield* holds(node.left, frame)) || (yield* holds(node.right, frame));
  if (node.op === 'and') return yield* both(node, frame);
  const value = yield* evaluate(node, frame);
  return isMask(node) ? value !== 0 : value;
}

function* both(node: NodeOf<'binary'>, frame: Frame): Step<boolean> {
  const left = yield* part(node.left, frame);
  if (!isFlags(left)) return asBoolean(left, node.left, frame) && (yield* holds(node.right, frame));
  const mask = yield* evaluate(node.right, frame);
  return isFlags(mask) ? calculate('&', left, mask) !== 0 : asBoolean(left, node.left, frame);
}

export function asBoolean(value: Value, node: Expression, frame: Frame): boolean {
  if (value === null || typeof value === 'boolean') return value === true;
  refuseFunction(value, node, frame);
  const label = `is ${format(value, 60)}`;
  const message = `${quote(frame, node)} ${label}, which is neither true nor false; compare it`;
  throw faultAt(frame, node, 'failed', message, label);
}

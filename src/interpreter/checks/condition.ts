import type { Expression, NodeOf } from '../../language/ast.js';
import { isMask } from '../../language/masks.js';
import { Future } from '../../values/future.js';
import type { Step, Value } from '../../values/value.js';
import { evaluate } from '../evaluator.js';
import { decides, resultOf } from '../expressions/await.js';
import { isFlags } from '../expressions/operators.js';
import { evaluateForNull } from '../expressions/predicates.js';
import { calculate } from '../operations/arithmetic.js';
import type { Frame } from '../runtime.js';
import { notACondition, refuseFunction } from './refusals.js';

/**
 * Whether the condition of an ASSERT, ALL or ANY holds. Each part must be true, false or null: almost any other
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
    const chosen = yield* decides(node.condition, frame);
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
  throw notACondition(value, node, frame);
}

import type { BinaryOperator, Expression, NodeOf } from '../../language/ast.js';
import { isMask } from '../../language/masks.js';
import { equals } from '../../values/equality.js';
import { Fault, ForeignMember } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import { Callable, Dict, EnumValue, type Step, type Value } from '../../values/value.js';
import { decodedFor } from '../builtins/encoding.js';
import { refuseUnknownConstants } from '../checks/constants.js';
import { refuseFunction, refuseNotFound } from '../checks/refusals.js';
import { evaluate } from '../evaluator.js';
import { calculate } from '../operations/arithmetic.js';
import { isTruthy, mismatch } from '../operations/collections.js';
import { getMember } from '../operations/members.js';
import { Regex } from '../operations/regex.js';
import {
  compare,
  contains,
  containsInOrder,
  hasAtEdge,
  isSame,
  lowerCased,
  refuseOtherEnum,
} from '../operations/relations.js';
import { asNumber, asText, numeric } from '../operations/scalars.js';
import { typeOf } from '../operations/types.js';
import { faultAt, quote, type Frame } from '../runtime.js';
import { decides, evaluateResult, resultOf } from './await.js';
import { askingForNull, evaluateForNull } from './predicates.js';

const EQUALITIES = new Set<BinaryOperator>(['==', '!=', 'in', 'contains']);
const COMPARES_WHOLE_VALUES = new Set([...EQUALITIES, 'same', 'containsInOrder']);

export function* unary(node: NodeOf<'unary'>, frame: Frame): Step {
  if (node.op === 'not') return !(yield* decides(node.operand, frame));
  const value = yield* evaluateResult(node.operand, frame);
  switch (node.op) {
    case '-':
      return 0 - asNumber(value);
    case '~':
      return ~asNumber(value);
    case 'typeof':
      return typeOf(value);
  }
}

export function* conditional(node: NodeOf<'conditional'>, frame: Frame): Step {
  const holds = yield* decides(node.condition, frame);
  return yield* evaluate(holds ? node.ifTrue : node.ifFalse, frame);
}

export function* binary(node: NodeOf<'binary'>, frame: Frame): Step {
  const { op } = node;
  let left = yield* (isNullOrBoolean(node.right) ? evaluateForNull : evaluateResult)(
    node.left,
    isNull(node.right) ? askingForNull(node.left, frame) : frame,
  );
  if (op === '??') return left ?? (yield* evaluate(node.right, frame));
  if (op === 'and' || op === 'or') refuseNotFound(left, node.left, frame);
  if (op === 'or') return isTruthy(left) ? left : yield* alternative(left, node.right, frame);
  // Absent flags have no bit set. Were the result null, `(flags AND 32) != 0` would hold.
  if (left === null && isMask(node)) return 0;
  if (op === 'and' && !isTruthy(left)) return left;
  let right = yield* (isNull(node.left) ? evaluateForNull : evaluateResult)(node.right, frame);
  if (op === 'and') return isFlags(left) && isFlags(right) ? calculate('&', left, right) : right;
  // A future or a function differs from all data, so `!=` and `NOT IN` would always hold.
  if (EQUALITIES.has(op) && isData(right)) {
    if (left instanceof Future) left = yield* resultOf(left, node.left, frame);
    if (op !== 'in' || !holdsFunction(right)) refuseFunction(left, node.left, frame);
  } else if (EQUALITIES.has(op) && isData(left)) {
    if (right instanceof Future) right = yield* resultOf(right, node.right, frame);
    if (op !== 'contains') refuseFunction(right, node.right, frame);
  }

  if (COMPARES_WHOLE_VALUES.has(op)) {
    refuseUnknownConstants(left, node.right, frame);
    refuseUnknownConstants(right, node.left, frame);
  }

  try {
    const result = relate(op, decodedFor(left, right), right, node.ignoreCase);
    for (const value of [left, right, result]) frame.runtime.spendOn(value);
    return result;
  } catch (error) {
    const culprit = left === null ? node.left : right === null ? node.right : null;
    if (!culprit || !(error instanceof Fault) || error.status !== 'failed') throw error;
    const message = `${quote(frame, culprit)} is null, in ${quote(frame, node)}`;
    throw faultAt(frame, culprit, 'failed', message, 'is null');
  }
}

const isNull = (node: Expression): boolean => node.kind === 'literal' && node.value === null;

function isNullOrBoolean(node: Expression): boolean {
  return node.kind === 'literal' && (node.value === null || typeof node.value === 'boolean');
}

/** An empty list may be one of listeners. */
function holdsFunction(value: Value): boolean {
  const items = value instanceof Set ? [...value] : value;
  return (
    Array.isArray(items) && (items.length === 0 || items.some((item) => item instanceof Callable))
  );
}

function isData(value: Value): boolean {
  if (Array.isArray(value)) return !value.some((item) => item instanceof Future);
  return value !== null && !(value instanceof Future) && !(value instanceof Callable);
}

/** The right side of OR. In `state == a OR b`, `b` would make the whole true. */
function* alternative(left: Value, node: Expression, frame: Frame): Step {
  const right = yield* evaluateResult(node, frame);
  if (left !== false || right === null || typeof right === 'boolean') return right;
  throw faultAt(frame, node, 'invalid', 'expected a whole comparison after OR');
}

export function isFlags(value: Value): boolean {
  return typeof value === 'number' || (value instanceof EnumValue && numeric(value) !== undefined);
}

type Relation = Exclude<BinaryOperator, 'and' | 'or' | '??'>;

export function relate(op: Relation, left: Value, right: Value, ignoreCase = false): Value {
  if (op === 'matches' && right instanceof Dict) return contains(left, right);
  if (op === 'matches') return Regex.from(right, ignoreCase).match(asText(left)) !== null;
  if (op === 'in') refuseOtherEnum(left, right);
  else if (EQUALITIES.has(op) || op === 'same') refuseOtherEnum(right, left);
  if (ignoreCase) return relate(op, lowerCased(left), lowerCased(right));
  switch (op) {
    case '==':
      return equals(left, right);
    case '!=':
      return !equals(left, right);
    case '<':
      return compare(left, right) < 0;
    case '<=':
      return compare(left, right) <= 0;
    case '>':
      return compare(left, right) > 0;
    case '>=':
      return compare(left, right) >= 0;
    case 'same':
      return isSame(left, right);
    case 'in':
      return contains(right, left);
    case 'contains':
      return contains(left, right);
    case 'containsInOrder':
      return containsInOrder(left, right);
    case 'startsWith':
    case 'endsWith':
      return hasAtEdge(op, left, right);
    case 'has':
      if (left === null) throw mismatch(left, 'a value with members');
      return hasMember(left, asText(right));
    default:
      return calculate(op, left, right);
  }
}

/** `client HAS connection` may ask about a member of another type, but not about a misspelt one. */
function hasMember(target: Value, name: string): boolean {
  try {
    return getMember(target, name) !== null;
  } catch (error) {
    if (error instanceof ForeignMember) return false;
    throw error;
  }
}

import { equals, isOfOneEnum } from '../../values/equality.js';
import { Fault } from '../../values/errors.js';
import { format } from '../../values/format.js';
import { Dict, EnumValue, type Value } from '../../values/value.js';
import { dataOf, itemsOf, keyOf, mismatch } from './collections.js';
import { asBytes, asText, numeric } from './scalars.js';

/** Negative, zero or positive; NaN if either is. Only numbers, dates and strings have an order. */
export function compare(left: Value, right: Value): number {
  if (typeof left === 'string' && typeof right === 'string') {
    return left < right ? -1 : Number(left > right);
  }
  const a = numeric(left);
  const b = numeric(right);
  if (a !== undefined && b !== undefined) return a === b ? 0 : a - b;
  throw new Fault('failed', `cannot order ${format(left, 60)} and ${format(right, 60)}`);
}

/** Members of two enums are never equal, so `!=` would hold whatever the SDK did. */
export function refuseOtherEnum(symbol: Value, other: Value): void {
  if (!(symbol instanceof EnumValue)) return;
  const others = Array.isArray(other) ? other : other instanceof Set ? [...other] : [other];
  const isForeign = (item: Value) => item instanceof EnumValue && !isOfOneEnum(symbol, item);
  if (others.length === 0 || !others.every(isForeign)) return;
  const pair = `${format(others[0]!)} and ${format(symbol)}`;
  throw new Fault('invalid', `${pair} are of different enums, so they are never equal`);
}

/** The same object, or equal values that have no identity. */
export function isSame(left: Value, right: Value): boolean {
  return left === right || (left instanceof EnumValue && equals(left, right));
}

/** A part of a string, an item of a list or set, or a key or some entries of a map. */
export function contains(container: Value, wanted: Value): boolean {
  const data = dataOf(container);
  if (typeof data === 'string' || data instanceof EnumValue) {
    return asText(data).includes(asText(wanted));
  }
  if (data instanceof Dict) {
    if (!(wanted instanceof Dict)) return data.has(keyOf(wanted));
    return [...wanted].every(([key, item]) => equals(data.get(key) ?? null, item));
  }
  if (data instanceof Uint8Array && typeof wanted !== 'number') {
    return asBytes(data).includes(asBytes(wanted));
  }
  if (Array.isArray(data) || data instanceof Set || data instanceof Uint8Array) {
    return itemsOf(data).some((item) => equals(item, wanted));
  }
  throw mismatch(container, 'a string or a collection to look in');
}

/** How many of `wanted`, from the first on, occur in `items` in that order. */
export function countInOrder(items: Value[], wanted: Value[]): number {
  let found = 0;
  for (const item of items) if (found < wanted.length && isStep(item, wanted[found]!)) found++;
  return found;
}

/** A sequence may name a state change by its new state, and a record by some of its fields. */
function isStep(item: Value, step: Value): boolean {
  if (equals(item, step)) return true;
  const fields = dataOf(item);
  if (!(fields instanceof Dict)) return false;
  if (step instanceof EnumValue) return equals(fields.get('current') ?? null, step);
  return step instanceof Dict && step.size > 0 && contains(fields, step);
}

export function containsInOrder(container: Value, wanted: Value): boolean {
  const sequence = itemsOf(wanted);
  return countInOrder(itemsOf(container), sequence) === sequence.length;
}

export function hasAtEdge(edge: 'startsWith' | 'endsWith', whole: Value, part: Value): boolean {
  const data = dataOf(whole);
  if (!Array.isArray(data) && !(data instanceof Uint8Array)) {
    return asText(whole)[edge](asText(part));
  }
  const wanted = itemsOf(part);
  const from = edge === 'startsWith' ? 0 : data.length - wanted.length;
  return from >= 0 && equals(data.slice(from, from + wanted.length), wanted);
}

/** For `(case insensitive)`. */
export function lowerCased(value: Value): Value {
  const data = dataOf(value);
  if (typeof data === 'string') return data.toLowerCase();
  if (Array.isArray(data) || data instanceof Set) return [...data].map(lowerCased);
  if (!(data instanceof Dict)) return value;
  return new Dict([...data].map(([key, item]) => [key.toLowerCase(), lowerCased(item)]));
}

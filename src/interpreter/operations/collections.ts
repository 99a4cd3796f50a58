import { equals } from '../../values/equality.js';
import { Fault } from '../../values/errors.js';
import { format, kindOf } from '../../values/format.js';
import { Dict, EnumValue, HostObject, type Value } from '../../values/value.js';
import { limitItems } from '../limits.js';

/** An object's data if it has any, and any other value as it is. */
export function dataOf(value: Value): Value {
  return value instanceof HostObject ? (value.contents() ?? value) : value;
}

/** The value is not of the kind that is needed. It may be the SDK's, so the test has failed. */
export function mismatch(value: Value, wanted: string): Fault {
  const found = value === null ? 'null' : `${kindOf(value)}, ${format(value, 80)}`;
  return new Fault('failed', `expected ${wanted}, but found ${found}`);
}

/** What `FOR` goes through: the items of a list, a set or bytes, or the keys of a map. */
export function itemsOf(value: Value): Value[] {
  const data = dataOf(value);
  if (Array.isArray(data)) return data;
  if (data instanceof Dict) return [...data.keys()];
  if (data instanceof Set) return [...data];
  if (!(data instanceof Uint8Array)) throw mismatch(value, 'a list, a set or a map');
  limitItems(data.length);
  return [...data];
}

/** Undefined for a value that has no size. */
export function sizeOf(value: Value): number | undefined {
  const data = dataOf(value);
  if (typeof data === 'string' || Array.isArray(data) || data instanceof Uint8Array) {
    return data.length;
  }
  return data instanceof Dict || data instanceof Set ? data.size : undefined;
}

export function lengthOf(value: Value): number {
  const size = sizeOf(value);
  if (size === undefined) throw mismatch(value, 'a string or a collection');
  return size;
}

/** Null, false, zero and whatever is empty are false. */
export function isTruthy(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value);
  return value instanceof HostObject || sizeOf(value) !== 0;
}

export function keyOf(value: Value): string {
  if (value instanceof EnumValue) return value.name;
  if (typeof value === 'object') throw mismatch(value, 'a string as a key');
  return String(value);
}

export function addToSet(set: Set<Value>, item: Value): void {
  if (typeof item === 'object' && [...set].some((other) => equals(item, other))) return;
  limitItems(set.size + 1);
  set.add(item);
}

export function toSet(items: Iterable<Value>): Set<Value> {
  const set = new Set<Value>();
  for (const item of items) addToSet(set, item);
  return set;
}

export function append(list: Value[], items: Value[]): void {
  limitItems(list.length + items.length);
  for (const item of items === list ? [...items] : items) list.push(item);
}

/** The whole numbers from `from` up to but not including `end`. */
export function numbersBetween(from: number, end: number, step = 1): number[] {
  const length = Math.max(0, Math.ceil((end - from) / step));
  limitItems(length);
  return Array.from({ length }, (_, i) => from + i * step);
}

export function slice(value: Value, from?: number, to?: number): Value {
  const data = dataOf(value);
  if (typeof data === 'string' || Array.isArray(data)) return data.slice(from, to);
  if (data instanceof Uint8Array) return Uint8Array.from(data.subarray(from, to));
  throw mismatch(value, 'a list, a string or bytes');
}

import { Fault } from './errors.js';
import { kindOf } from './format.js';
import { Future } from './future.js';
import { Callable, Dict, EnumValue, HostObject, type Value } from './value.js';

const MAX_DEPTH = 200;
/** A list that holds another twice, nested, is small in memory and vast when written out. */
const MAX_COLLECTIONS = 1_000_000;

/** Decoded JSON or msgpack, or any like it, as a value. What is already a value stays as it is. */
export function fromPlain(data: unknown): Value {
  return convertFrom(data, 0);
}

/** A value ready for JSON or msgpack. Enums become their code, or else name; dates, epoch ms. */
export function toPlain(value: Value): unknown {
  return convertTo(value, 0, { left: MAX_COLLECTIONS });
}

function convertFrom(data: unknown, depth: number): Value {
  if (typeof data === 'string' || typeof data === 'number' || typeof data === 'boolean')
    return data;
  if (typeof data === 'bigint') return Number(data);
  if (typeof data !== 'object' || data === null) return null;
  if (isOpaque(data)) return data;
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  checkDepth(depth);
  const convert = (item: unknown): Value => convertFrom(item, depth + 1);
  if (Array.isArray(data)) return Array.from(data, convert);
  if (data instanceof Set) return new Set([...data].map(convert));
  const dict = new Dict();
  for (const [key, item] of data instanceof Map ? data : Object.entries(data)) {
    dict.set(String(key), convert(item));
  }
  return dict;
}

function isOpaque(data: object): data is Extract<Value, object> {
  return (
    data instanceof Uint8Array ||
    data instanceof Date ||
    data instanceof Dict ||
    data instanceof EnumValue ||
    data instanceof HostObject ||
    data instanceof Callable ||
    data instanceof Future
  );
}

function convertTo(value: Value, depth: number, budget: { left: number }): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
  if (value instanceof EnumValue) return value.code ?? value.name;
  if (value instanceof Date) return value.getTime();
  checkDepth(depth);
  if (budget.left-- === 0) throw new Fault('failed', 'a value is too large to write as data');
  if (Array.isArray(value) || value instanceof Set) {
    return [...value].map((item) => convertTo(item, depth + 1, budget));
  }
  if (value instanceof Dict) {
    // fromEntries defines own properties, so a `__proto__` key stays data.
    return Object.fromEntries(
      [...value].map(([key, item]) => [key, convertTo(item, depth + 1, budget)]),
    );
  }
  const contents = value instanceof HostObject ? value.contents() : null;
  if (contents === null) throw new Fault('invalid', `${kindOf(value)} cannot be written as data`);
  return convertTo(contents, depth + 1, budget);
}

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new Fault('failed', `a value contains itself, or nests more than ${MAX_DEPTH} deep`);
  }
}

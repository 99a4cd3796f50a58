import { format } from '../../values/format.js';
import { toPlain } from '../../values/plain.js';
import { Dict, EnumValue, HostObject, type Value } from '../../values/value.js';
import { limitText } from '../limits.js';
import { dataOf, mismatch } from './collections.js';

/** A number, a date as epoch milliseconds, or an enum as its code. Undefined for anything else. */
export function numeric(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return value.getTime();
  return value instanceof EnumValue ? (value.code ?? undefined) : undefined;
}

export function asNumber(value: Value): number {
  const number = numeric(value);
  if (number === undefined) throw mismatch(value, 'a number');
  return number;
}

export function asInteger(value: Value): number {
  const number = asNumber(value);
  if (!Number.isInteger(number)) throw mismatch(value, 'a whole number');
  return number;
}

export function asDuration(value: Value): number {
  if (typeof value === 'number' && value >= 0 && Number.isFinite(value)) return value;
  throw mismatch(value, 'a duration');
}

/** A value that must already be text. */
export function asText(value: Value): string {
  const data = dataOf(value);
  if (typeof data === 'string') return data;
  if (data instanceof EnumValue) return data.name;
  throw mismatch(value, 'a string');
}

/** Bytes, a list of them, or text as UTF-8. */
export function asBytes(value: Value): Buffer {
  const data = dataOf(value);
  if (typeof data === 'string') return Buffer.from(data);
  if (data instanceof Uint8Array) return Buffer.from(data);
  if (Array.isArray(data) && data.every(isByte)) return Buffer.from(data);
  throw mismatch(value, 'bytes or a string');
}

function isByte(value: Value): value is number {
  return typeof value === 'number' && (value & 0xff) === value;
}

/** Any value as it appears inside a string. */
export function toText(value: Value): string {
  const data = value instanceof HostObject && typeof value.contents() === 'string';
  if (typeof value === 'string' || value instanceof EnumValue || data) return asText(value);
  if (value instanceof Dict && value.typeName?.match(/^(\w*Error|Exception)$/)) {
    return toText(value.get('message') ?? value.typeName);
  }
  return format(value, 100_000);
}

export function toJson(value: Value): string {
  const json = JSON.stringify(toPlain(value), function (this: Record<string, unknown>, key, item) {
    const original = this[key];
    return original instanceof Uint8Array ? Buffer.from(original).toString('base64') : item;
  });
  limitText(json.length);
  return json;
}

export function joinText(parts: string[], separator = ''): string {
  limitText(parts.reduce((sum, part) => sum + part.length + separator.length, 0));
  return parts.join(separator);
}

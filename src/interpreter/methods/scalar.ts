import { Fault } from '../../values/errors.js';
import { format } from '../../values/format.js';
import type { EnumValue, Value } from '../../values/value.js';
import type { Call, Method } from '../operations/native.js';
import { limitItems, limitText } from '../limits.js';
import { calculate } from '../operations/arithmetic.js';
import { mismatch, slice } from '../operations/collections.js';
import { getIndex } from '../operations/members.js';
import { Regex } from '../operations/regex.js';
import { compare } from '../operations/relations.js';
import { asBytes, asNumber, joinText, toText } from '../operations/scalars.js';

export const TEXT_METHODS: Record<string, Method<string>> = {
  'contains includes': (text, call) => text.includes(call.text(0)),
  startsWith: (text, call) => text.startsWith(call.text(0)),
  endsWith: (text, call) => text.endsWith(call.text(0)),
  'indexOf find': (text, call) => text.indexOf(call.text(0), call.optionalInteger(1)),
  lastIndexOf: (text, call) => text.lastIndexOf(call.text(0)),
  'substring slice': (text, call) => text.slice(call.integer(0), call.optionalInteger(1)),
  'charAt at': (text, call) => getIndex(text, call.value(0)),
  'toLowerCase lower lowercase toLower': (text) => text.toLowerCase(),
  'toUpperCase upper uppercase toUpper': (text) => text.toUpperCase(),
  'trim strip': (text) => text.trim(),
  split: (text, call) => split(text, call.value(0)),
  'replace replaceAll': (text, call) => joinText(split(text, call.value(0)), call.text(1)),
  count: (text, call) => split(text, call.value(0)).length - 1,
  join: (text, call) => joinText(call.items(0).map(toText), text),
  repeat: (text, call) => calculate('*', text, call.integer(0)),
  'padStart padLeft': (text, call) => text.padStart(...padding(call)),
  'padEnd padRight': (text, call) => text.padEnd(...padding(call)),
  matches: (text, call) => Regex.from(call.value(0)).match(text) !== null,
  match: (text, call) => Regex.from(call.value(0)).match(text),
  toInt: (text) => Math.trunc(parseNumber(text)),
  'toDouble toFloat toNumber': parseNumber,
  'encode toBytes getBytes': (text) => new Uint8Array(asBytes(text)),
  compareTo: (text, call) => compare(text, call.value(0)),
};

export const BYTES_METHODS: Record<string, Method<Uint8Array>> = {
  'slice sublist': (bytes, call) => slice(bytes, call.optionalInteger(0), call.optionalInteger(1)),
  decode: (bytes) => asBytes(bytes).toString(),
  'hex toHex': (bytes) => asBytes(bytes).toString('hex'),
  toBase64: (bytes) => asBytes(bytes).toString('base64'),
};

/** A time is a date in some SDKs and a number in others, so both have these. */
export const NUMBER_METHODS: Record<string, Method<number | Date>> = {
  'getTime toMillis toEpochMilli toDouble': asNumber,
  'toISOString toIso8601String isoformat': (time) => new Date(time).toJSON(),
  'add plus': (time, call) => calculate('+', time, call.value(0)),
  'subtract minus difference': (time, call) => calculate('-', time, call.value(0)),
  isBefore: (time, call) => compare(time, call.value(0)) < 0,
  isAfter: (time, call) => compare(time, call.value(0)) > 0,
  compareTo: (time, call) => Math.sign(compare(time, call.value(0))),
  toUtc: (time) => time,
  toInt: (number) => Math.trunc(asNumber(number)),
  abs: (number) => Math.abs(asNumber(number)),
  floor: (number) => Math.floor(asNumber(number)),
  ceil: (number) => Math.ceil(asNumber(number)),
  round: (number) => Math.round(asNumber(number)),
};

export const ENUM_METHODS: Record<string, Method<EnumValue>> = {
  toInt(symbol) {
    if (symbol.code === null) throw new Fault('failed', `${format(symbol)} has no number`);
    return symbol.code;
  },
};

export function parseNumber(value: Value): number {
  if (typeof value !== 'string') return asNumber(value);
  const number = value.trim() === '' ? NaN : Number(value);
  if (Number.isNaN(number)) throw mismatch(value, 'a number');
  return number;
}

function split(text: string, separator: Value): string[] {
  const parts =
    separator instanceof Regex
      ? separator.use((pattern) => text.split(pattern)).map((part) => part ?? '')
      : text.split(toText(separator));
  limitItems(parts.length);
  return parts;
}

function padding(call: Call): [length: number, filler: string] {
  limitText(call.integer(0));
  return [call.integer(0), call.has(1) ? call.text(1) : ' '];
}

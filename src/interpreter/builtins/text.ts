import { HostObject, positional } from '../../values/value.js';
import { limitText } from '../limits.js';
import { parseNumber } from '../methods/scalar.js';
import { isTruthy } from '../operations/collections.js';
import { Regex } from '../operations/regex.js';
import { toText } from '../operations/scalars.js';
import { typeOf } from '../operations/types.js';
import { asFunction } from './collections.js';
import type { Call, Native } from '../operations/native.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz0123456789';

export const TEXT_FUNCTIONS: Record<string, Native> = {
  'str string to_string String'(call) {
    const value = call.value(0);
    // How an SDK's object prints is the SDK's own behaviour.
    const printsItself = value instanceof HostObject && typeof value.contents() !== 'string';
    return printsItself ? value.call('toString', positional()) : toText(value);
  },
  'lower lowercase to_lower_case': asFunction('lower'),
  'upper uppercase to_upper_case': asFunction('upper'),
  ...Object.fromEntries(
    ['split', 'trim', 'replace', 'substring', 'starts_with', 'ends_with', 'repeat'].map((name) => [
      name,
      asFunction(name),
    ]),
  ),
  'pad_left pad_start': asFunction('padStart'),
  'pad_right pad_end': asFunction('padEnd'),
  repeat_string: asFunction('repeat'),
  'string_of_length string_of_size'(call) {
    limitText(call.integer(0));
    return ''.padEnd(call.integer(0), call.has(1) ? call.text(1) : 'x');
  },
  extract_between(call) {
    const [text, open, close] = [call.text(0), call.text(1), call.text(2)];
    const from = text.indexOf(open);
    const to = text.indexOf(close, from + open.length);
    return from < 0 || to < 0 ? null : text.slice(from + open.length, to);
  },
  'regex RegExp Regex': (call) => new Regex(call.text(0), call.has(1) ? call.text(1) : ''),
  'type_of typeof': (call) => typeOf(call.value(0)),
};

export const NUMBER_FUNCTIONS: Record<string, Native> = {
  'int to_int parse_int': (call) => Math.trunc(parseNumber(call.value(0))),
  'float number to_number parse_float Number': (call) => parseNumber(call.value(0)),
  bool: (call) => isTruthy(call.value(0)),
  abs: (call) => Math.abs(call.number(0)),
  floor: (call) => Math.floor(call.number(0)),
  ceil: (call) => Math.ceil(call.number(0)),
  round: (call) => Math.round(call.number(0)),
  sqrt: (call) => Math.sqrt(call.number(0)),
  pow: (call) => call.number(0) ** call.number(1),
};

export const RANDOM_FUNCTIONS: Record<string, Native> = {
  random: (call) => call.host.random(),
  random_int(call) {
    const [low, high] = call.has(1) ? [call.integer(0), call.integer(1)] : [0, call.integer(0) - 1];
    return low + Math.floor(call.host.random() * (high - low + 1));
  },
  'random_id random_string unique_id'(call) {
    const picks = randomBelow(ALPHABET.length, call.optionalInteger(0) ?? 12, call);
    return Buffer.from(picks.map((pick) => ALPHABET.charCodeAt(pick))).toString();
  },
  random_bytes: (call) => randomBelow(256, call.integer(0), call),
  'uuid random_uuid generate_uuid': (call) =>
    Buffer.from(randomBelow(256, 16, call))
      .toString('hex')
      .replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-'),
};

function randomBelow(bound: number, length: number, { host, runtime }: Call): Uint8Array {
  limitText(length);
  runtime.spend(length >> 4);
  return new Uint8Array(length).map(() => Math.floor(host.random() * bound));
}

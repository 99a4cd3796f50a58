import { didYouMean } from '../../diagnostics/nearest.js';
import { Fault } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import { Callable, Dict, EnumValue, HostObject, type Value } from '../../values/value.js';
import { synonyms } from './native.js';
import type { Runtime } from '../runtime.js';
import { dataOf, mismatch } from './collections.js';

const ERROR_TYPE = /(Error|Exception|ErrorInfo)$/;

function isError(value: Value): boolean {
  return (
    (value instanceof Dict || value instanceof HostObject) && ERROR_TYPE.test(value.typeName ?? '')
  );
}

function asFuture(value: Value): Future {
  if (value instanceof Future) return value;
  throw mismatch(value, 'a future');
}

const TYPES = synonyms<(value: Value) => boolean>({
  'String string str Text': (value) => typeof value === 'string',
  // An SDK may give a time as milliseconds (RSC16), and its adapter then makes a Date of it.
  'Number number Num num Numeric numeric': (value) =>
    value instanceof Date || (typeof value === 'number' && !Number.isNaN(value)),
  'Float float Double double Duration': (value) =>
    typeof value === 'number' && !Number.isNaN(value),
  'Int int Integer integer Long long': (value) => Number.isInteger(value),
  'Boolean boolean Bool bool': (value) => typeof value === 'boolean',
  'List list Array array JsonArray Iterable': (value) => Array.isArray(dataOf(value)),
  'Map map Object object Dict dict Dictionary JsonObject JSONObject': (value) =>
    dataOf(value) instanceof Dict,
  Set: (value) => value instanceof Set,
  'Binary binary Bytes bytes ByteArray ArrayBuffer Uint8List Uint8Array Buffer': (value) =>
    value instanceof Uint8Array,
  'DateTime Date Time': (value) => value instanceof Date,
  'Function function Callable callable': (value) => value instanceof Callable,
  'Future Promise Deferred Completer': (value) => value instanceof Future,
  'Error Exception': isError,
  successful: (value) =>
    value instanceof Future
      ? value.outcome?.ok === true
      : value !== null && value !== false && !isError(value),
  'resolved fulfilled': (value) => asFuture(value).outcome?.ok === true,
  pending: (value) => asFuture(value).outcome === null,
  'settled done finished': (value) => asFuture(value).outcome !== null,
  rejected: (value) => asFuture(value).outcome?.ok === false,
  valid: (value) =>
    value !== null &&
    value !== false &&
    !isError(value) &&
    !Number.isNaN(value instanceof Date ? +value : value),
  TimeoutError: (value) => value instanceof Dict && value.typeName === 'TimeoutError',
  'undefined Null': (value) => value === null,
  NaN: (value) => Number.isNaN(value),
  Any: () => true,
});

/** The types that `IS` knows without the library. */
export const GENERAL_TYPE_NAMES: readonly string[] = [...TYPES.keys()];

export function isType(runtime: Runtime, value: Value, written: string): boolean {
  const type = runtime.aliases.get(written) ?? written;
  const answer = TYPES.get(type)?.(value) ?? runtime.globals.isType(value, type);
  if (answer !== undefined) return answer;
  const known = [...GENERAL_TYPE_NAMES, ...runtime.globals.names()];
  throw new Fault('invalid', `unknown type ${type}${didYouMean(type, known)}`);
}

/** `typeof`, in JavaScript's words. */
export function typeOf(value: Value): string {
  if (value === null) return 'undefined';
  if (value instanceof Callable) return 'function';
  return value instanceof EnumValue ? 'string' : typeof value;
}

import { equals } from '../../values/equality.js';
import { Fault } from '../../values/errors.js';
import { Dict, type Value } from '../../values/value.js';
import { callMethod } from '../methods/index.js';
import { asDict } from '../methods/keyed.js';
import { dataOf, keyOf, lengthOf, numbersBetween, toSet } from '../operations/collections.js';
import { getIndex } from '../operations/members.js';
import type { Call, Native } from '../operations/native.js';

/** `name(x, …)` as another way to write `x.name(…)`. */
export function asFunction(method: string): Native {
  return (call) => callMethod(dataOf(call.value(0)), method, call.rest());
}

const ALSO_FUNCTIONS = [
  ...['filter', 'map', 'find', 'find_index', 'index_of', 'any', 'all', 'count', 'contains', 'sum'],
  ...['first', 'last', 'sorted', 'reversed', 'unique', 'distinct', 'flatten', 'join', 'slice'],
  ...['keys', 'values', 'entries', 'copy', 'merge', 'concat', 'append', 'clear'],
  ...['union', 'intersection', 'difference'],
];

/** Of a list, or of several arguments. */
function extreme(method: 'min' | 'max'): Native {
  return (call) => {
    const items = call.values.length > 1 ? call.values : call.items(0);
    return callMethod(items, method, call);
  };
}

export const COLLECTION_FUNCTIONS: Record<string, Native> = {
  ...Object.fromEntries(ALSO_FUNCTIONS.map((name) => [name, asFunction(name)])),
  sort: asFunction('sorted'),
  'length len size': (call) => lengthOf(call.value(0)),
  is_empty: (call) => lengthOf(call.value(0)) === 0,
  'list to_list List': (call) => (call.values.length ? [...call.items(0)] : []),
  as_list: (call) => (Array.isArray(call.value(0)) ? call.value(0) : [call.value(0)]),
  'set to_set Set': (call) => toSet(call.values.length > 1 ? call.values : initialItems(call)),
  'dict Map'({ args }) {
    const [source] = args.positional;
    const entries = Array.isArray(source) ? source.map(toEntry) : source ? asDict(source) : [];
    return new Dict([...entries, ...args.named]);
  },
  'deep_copy deep_clone': (call) => deepCopy(call.value(0), call),
  'deep_equals deep_equal': (call) => equals(call.value(0), call.value(1)),
  same_items(call) {
    const rest = [...call.items(1)];
    const takes = (item: Value) => {
      call.runtime.spendOn(rest);
      const index = rest.findIndex((other) => equals(item, other));
      return index >= 0 && rest.splice(index, 1).length === 1;
    };
    return call.items(0).every(takes) && rest.length === 0;
  },
  count_unique: (call) => toSet(call.items(0)).size,
  enumerate: (call) => call.items(0).map((item, i) => [i, item]),
  zip(call) {
    const [left, right] = [call.items(0), call.items(1)];
    if (left.length === right.length) return left.map((item, i) => [item, right[i] ?? null]);
    // Dropping the rest in silence would leave it unchecked.
    throw new Fault('failed', `cannot zip lists of ${left.length} and ${right.length} items`);
  },
  range(call) {
    if (call.values.length < 2) return numbersBetween(0, call.integer(0));
    return numbersBetween(call.integer(0), call.integer(1), call.optionalInteger(2));
  },
  min: extreme('min'),
  max: extreme('max'),
};

function initialItems(call: Call): Value[] {
  return call.values.length ? call.items(0) : [];
}

function toEntry(pair: Value): [string, Value] {
  return [keyOf(getIndex(pair, 0)), getIndex(pair, 1)];
}

function deepCopy(value: Value, call: Call): Value {
  call.runtime.spend(1);
  if (Array.isArray(value)) return value.map((item) => deepCopy(item, call));
  if (!(value instanceof Dict)) return value instanceof Uint8Array ? Uint8Array.from(value) : value;
  return new Dict(
    [...value].map(([key, item]) => [key, deepCopy(item, call)]),
    value.typeName,
  );
}

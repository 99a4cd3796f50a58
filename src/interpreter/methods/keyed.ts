import { equals } from '../../values/equality.js';
import { Dict, type Value } from '../../values/value.js';
import { apply, type Method } from '../operations/native.js';
import { addToSet, dataOf, keyOf, mismatch, toSet } from '../operations/collections.js';
import { setMember } from '../operations/members.js';
import { contains } from '../operations/relations.js';

export function asDict(value: Value): Dict {
  const data = dataOf(value);
  if (data instanceof Dict) return data;
  throw mismatch(value, 'a map');
}

export const MAP_METHODS: Record<string, Method<Dict>> = {
  'get getOrDefault': (map, call) => map.get(keyOf(call.value(0))) ?? call.values[1] ?? null,
  'set put'(map, call) {
    setMember(map, keyOf(call.value(0)), call.value(1));
    return null;
  },
  'has containsKey hasKey contains': (map, call) => map.has(keyOf(call.value(0))),
  containsValue: (map, call) => contains([...map.values()], call.value(0)),
  'remove delete pop'(map, call) {
    const key = keyOf(call.value(0));
    const removed = map.get(key) ?? null;
    map.delete(key);
    return removed;
  },
  keys: (map) => [...map.keys()],
  values: (map) => [...map.values()],
  'entries items': (map) => [...map],
  'update addAll putAll'(map, call) {
    for (const [key, item] of [...asDict(call.value(0))]) setMember(map, key, item);
    return null;
  },
  'copy clone': (map) => new Dict(map, map.typeName),
  'merge copyWith'(map, { args }) {
    const changes = args.positional.flatMap((other) => [...asDict(other)]);
    return new Dict([...map, ...changes, ...args.named], map.typeName);
  },
  'without omit'(map, call) {
    const keys = call.values.flat().map(keyOf);
    return new Dict(
      [...map].filter(([key]) => !keys.includes(key)),
      map.typeName,
    );
  },
  *forEach(map, call) {
    for (const [key, item] of [...map]) yield* apply(call.callback(0), key, item);
    return null;
  },
  clear(map) {
    map.clear();
    return null;
  },
};

export const SET_METHODS: Record<string, Method<Set<Value>>> = {
  'add append'(set, call) {
    addToSet(set, call.value(0));
    return null;
  },
  'addAll update'(set, call) {
    for (const item of call.items(0)) addToSet(set, item);
    return null;
  },
  'remove delete discard'(set, call) {
    const found = [...set].find((item) => equals(item, call.value(0)));
    return found !== undefined && set.delete(found);
  },
  union: (set, call) => toSet([...set, ...call.items(0)]),
  intersection: (set, call) => new Set([...set].filter((item) => contains(call.items(0), item))),
  difference: (set, call) => new Set([...set].filter((item) => !contains(call.items(0), item))),
  'copy clone': (set) => new Set(set),
  clear(set) {
    set.clear();
    return null;
  },
};

import { equals } from '../../values/equality.js';
import { Fault } from '../../values/errors.js';
import { format } from '../../values/format.js';
import { Future } from '../../values/future.js';
import { Callable, Dict, type Step, type Value } from '../../values/value.js';
import { apply, type Call, type Method } from '../operations/native.js';
import { limitItems } from '../limits.js';
import { calculate } from '../operations/arithmetic.js';
import { append, isTruthy, itemsOf, keyOf, slice, toSet } from '../operations/collections.js';
import { getIndex, ownMember, positionIn, refuseMemberOfNone } from '../operations/members.js';
import { compare, contains, refuseOtherEnum } from '../operations/relations.js';
import { joinText, toText } from '../operations/scalars.js';

/** Methods that only read, which sets and bytes have too. */
export const SEQUENCE_METHODS: Record<string, Method<Value[]>> = {
  'contains includes has': (list, call) => {
    refuseOtherEnum(call.value(0), list);
    return contains(list, call.value(0));
  },
  containsAll: (list, call) => call.items(0).every((item) => contains(list, item)),
  'get at elementAt': (list, call) => getIndex(list, call.value(0)),
  indexOf(list, call) {
    const from = call.optionalInteger(1) ?? 0;
    return list.findIndex((item, i) => i >= from && equals(item, call.value(0)));
  },
  lastIndexOf: (list, call) => list.findLastIndex((item) => equals(item, call.value(0))),
  'findIndex indexWhere': (list, call) => search(list, call, true),
  *'find firstWhere firstWhereOrNull'(list, call) {
    return list[yield* search(list, call, true)] ?? null;
  },
  *'findLast lastWhere'(list, call) {
    return (yield* select(list, call)).at(-1) ?? null;
  },
  *first(list, call) {
    return getIndex(call.has(0) ? yield* select(list, call) : list, 0);
  },
  *last(list, call) {
    return getIndex(call.has(0) ? yield* select(list, call) : list, -1);
  },
  *single(list, call) {
    const found = call.has(0) ? yield* select(list, call) : list;
    if (found.length === 1) return found[0]!;
    throw new Fault('failed', `expected a single item, but found ${found.length}`);
  },
  *groupBy(list, call) {
    const groups = new Dict();
    for (const [i, key] of (yield* transform(list, call)).map(keyOf).entries()) {
      if (!groups.has(key)) groups.set(key, []);
      (groups.get(key) as Value[]).push(list[i]!);
    }
    return groups;
  },
  *'any some'(list, call) {
    return (yield* search(list, call, true, true)) >= 0;
  },
  *none(list, call) {
    return (yield* search(list, call, true, true)) < 0;
  },
  *'every all'(list, call) {
    return (yield* search(list, call, false, true)) < 0;
  },
  'filter where': select,
  *count(list, call) {
    return call.values.length ? (yield* select(list, call)).length : list.length;
  },
  map: transform,
  *'flatMap expand'(list, call) {
    return flatten(yield* transform(list, call));
  },
  'flat flatten': flatten,
  *forEach(list, call) {
    if (call.callback(0).onlyCompares) {
      throw new Fault('invalid', 'forEach drops this answer: to check it, put ASSERT before it');
    }
    yield* transform(list, call);
    return null;
  },
  *reduce(list, call) {
    const seeded = call.values.length > 1;
    let total = seeded ? call.value(1) : getIndex(list, 0);
    for (const item of list.slice(seeded ? 0 : 1))
      total = yield* apply(call.callback(0), total, item);
    return total;
  },
  sum: (list) => list.reduce((total, item) => calculate('+', total, item), 0),
  min: (list) => list.reduce((a, b) => (compare(b, a) < 0 ? b : a), getIndex(list, 0)),
  max: (list) => list.reduce((a, b) => (compare(b, a) > 0 ? b : a), getIndex(list, 0)),
  join: (list, call) => joinText(list.map(toText), call.has(0) ? call.text(0) : ','),
  'slice sublist': (list, call) => slice(list, call.optionalInteger(0), call.optionalInteger(1)),
  take: (list, call) => list.slice(0, call.integer(0)),
  'skip drop': (list, call) => list.slice(call.integer(0)),
  concat: (list, call) => flatten([list, ...call.values]),
  'sorted sortedBy toSorted': sorted,
  reversed: (list) => list.toReversed(),
  'unique distinct': (list) => [...toSet(list)],
  'toList toArray copy clone values': (list) => [...list],
  toSet: (list) => toSet(list),
};

export const LIST_METHODS: Record<string, Method<Value[]>> = {
  ...SEQUENCE_METHODS,
  'append push add'(list, call) {
    call.value(0);
    append(list, call.values);
    return null;
  },
  'extend addAll'(list, call) {
    append(list, call.items(0));
    return null;
  },
  insert: (list, call) => insert(list, call.integer(0), call.value(1)),
  'unshift prepend': (list, call) => insert(list, 0, call.value(0)),
  'pop removeLast': (list, call) => removeAt(list, call.optionalInteger(0) ?? -1),
  'shift removeFirst': (list) => removeAt(list, 0),
  removeAt: (list, call) => removeAt(list, call.integer(0)),
  remove(list, call) {
    const index = list.findIndex((item) => equals(item, call.value(0)));
    if (index >= 0) list.splice(index, 1);
    return index >= 0;
  },
  *removeWhere(list, call) {
    const removed = new Set(yield* select(list, call));
    const kept = list.filter((item) => !removed.has(item));
    return replaceItems(list, kept);
  },
  clear: (list) => replaceItems(list, []),
  reverse: (list) => list.reverse(),
  *'sort sortBy'(list, call) {
    return replaceItems(list, yield* sorted(list, call));
  },
};

/**
 * Takes a predicate, a value to equal or named members; with none, an item is its own answer. Where
 * the answers make a verdict, as in `any`, each must be true, false or null.
 */
function* accepts(call: Call, item: Value, index: number, isVerdict = false): Step<boolean> {
  const [wanted] = call.values;
  if (wanted !== undefined && !(wanted instanceof Callable)) {
    const { named } = call.args;
    if (named.size === 0) return equals(item, wanted);
    return [...named].every(([key, member]) => equals(ownMember(item, key), member));
  }
  let answer = wanted ? yield* apply(wanted, item, index) : item;
  if (answer === null && wanted?.givesValue === false) {
    throw new Fault('invalid', `the function given to ${call.name} needs a RETURN`);
  }
  if (answer instanceof Future) answer = yield* call.host.wait(answer, call.name);
  if (answer === null || typeof answer === 'boolean') return answer === true;
  if (wanted?.givesMask || !(isVerdict || answer === -1)) return isTruthy(answer);
  const message = `${call.name} was given ${format(answer, 60)} for an item`;
  throw new Fault('failed', `${message}, which is neither true nor false; compare it`);
}

/** `filter(knid: 1)` would match nothing. */
function refuseUnknownMembers(list: Value[], { args, values }: Call): void {
  if (values[0] instanceof Callable) return;
  for (const name of args.named.keys()) refuseMemberOfNone(list, name);
}

function* search(list: Value[], call: Call, outcome: boolean, isVerdict = false): Step<number> {
  refuseUnknownMembers(list, call);
  for (const [i, item] of list.entries()) {
    if ((yield* accepts(call, item, i, isVerdict)) === outcome) return i;
  }
  return -1;
}

function* select(list: Value[], call: Call): Step<Value[]> {
  refuseUnknownMembers(list, call);
  const kept: Value[] = [];
  for (const [i, item] of [...list].entries()) if (yield* accepts(call, item, i)) kept.push(item);
  return kept;
}

function* transform(list: Value[], call: Call): Step<Value[]> {
  const callback = call.callback(0);
  const results: Value[] = [];
  for (const [i, item] of [...list].entries()) results.push(yield* apply(callback, item, i));
  return results;
}

function flatten(list: Value[]): Value[] {
  const flat: Value[] = [];
  for (const item of list) append(flat, Array.isArray(item) ? itemsOf(item) : [item]);
  return flat;
}

/** The argument, if any, gives an item's key, or compares two items if it takes two. */
function* sorted(list: Value[], call: Call): Step<Value[]> {
  if (!call.has(0)) return list.toSorted(compare);
  const callback = call.callback(0);
  if (callback.arity !== 2) {
    const keys = yield* transform(list, call);
    const order = [...list.keys()].sort((a, b) => compare(keys[a]!, keys[b]!));
    return order.map((i) => list[i]!);
  }
  // An insertion sort, because Array#sort cannot call a function that may wait.
  const result: Value[] = [];
  for (const item of [...list]) {
    let at = result.length;
    while (at > 0 && compare(yield* apply(callback, result[at - 1]!, item), 0) > 0) at--;
    result.splice(at, 0, item);
  }
  return result;
}

function insert(list: Value[], index: number, item: Value): null {
  limitItems(list.length + 1);
  list.splice(index, 0, item);
  return null;
}

function removeAt(list: Value[], index: number): Value {
  return list.splice(positionIn(list.length, index), 1)[0] ?? null;
}

function replaceItems(list: Value[], items: Value[]): Value[] {
  list.length = 0;
  append(list, items);
  return list;
}

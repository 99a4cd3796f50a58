import { didYouMean, isSlipOf } from '../../diagnostics/nearest.js';
import { foldName } from '../../values/equality.js';
import { Fault } from '../../values/errors.js';
import { format, kindOf } from '../../values/format.js';
import { Future } from '../../values/future.js';
import { Dict, EnumValue, HostObject, type Value } from '../../values/value.js';
import { limitItems } from '../limits.js';
import { dataOf, itemsOf, keyOf, mismatch, sizeOf } from './collections.js';
import { asInteger } from './scalars.js';

/** Names that lead into the SDK's language rather than its API. */
function isForbidden(name: string): boolean {
  return name === 'constructor' || name === 'prototype' || name.startsWith('__');
}

export function refuseForbidden(name: string): void {
  if (isForbidden(name)) throw new Fault('invalid', `a spec cannot use the member ${name}`);
}

/** The usual spelling of each property, for suggestions. */
const PROPERTY_NAMES = [
  ...['length', 'size', 'count', 'first', 'last', 'isEmpty', 'isNotEmpty', 'name', 'value'],
  ...['millisecondsSinceEpoch', 'inMilliseconds', 'inSeconds', 'inMinutes', 'year', 'month', 'day'],
  ...['hour', 'minute', 'second', 'isComplete', 'isPending', 'isResolved', 'isRejected'],
];

/** `target.name`: a member of its own, else a property of its kind. An absent key of a map is null. */
export function getMember(target: Value, name: string, alsoKnown: string[] = []): Value {
  if (target instanceof Dict && target.has(name)) return target.get(name) ?? null;
  if (target instanceof HostObject) {
    return ownMember(target, name) ?? measure(target, name) ?? absent(target, name);
  }
  const value = property(target, name);
  if (value !== undefined || target instanceof Dict) return value ?? absent(target, name);
  // Only a parameter that is there: other text can look like a query, and has no members.
  const parameter =
    typeof target === 'string' && QUERY_STRING.test(target) && getIndex(target, name);
  if (typeof parameter === 'string') return parameter;
  // A constant is most often a variable that was never set and shares its name, such as `error`.
  const holder = target instanceof EnumValue ? `the constant ${format(target)}` : kindOf(target);
  const known = PROPERTY_NAMES.filter((each) => hasProperty(target, each));
  const hint = unparsedHint(target) || didYouMean(name, [...known, ...alsoKnown]);
  throw new Fault('invalid', `${holder} has no member ${name}${hint}`);
}

/** `first` of an empty list is a property too, though it cannot be read. */
function hasProperty(target: Value, name: string): boolean {
  return (
    property(Array.isArray(target) || target instanceof Set ? [0] : target, name) !== undefined
  );
}

function unparsedHint(target: Value): string {
  return typeof target === 'string' && /^[[{]/.test(target)
    ? '; read it with parse_json first'
    : '';
}

/** A near miss of one of these is no key of the data. */
const MEASURES = ['length', 'isEmpty', 'isNotEmpty'];

/** Null, if the target has a member of this name that is unset, or is plain data. */
function absent(target: Value, name: string): null {
  if (target instanceof Dict || target instanceof HostObject) target.requireMember?.(name);
  const meant = MEASURES.find((each) => isSlipOf(name, each));
  if (meant)
    throw new Fault('invalid', `${kindOf(target)} has no member ${name}; did you mean ${meant}?`);
  return null;
}

/** A bare name stands for a member of each item only if one of them has it. */
export function refuseMemberOfNone(items: Value[], name: string, alsoKnown: string[] = []): void {
  if (items.length === 0 || items.some((item) => declares(item, name))) return;
  const hint = didYouMean(name, [...keysOfAny(items), ...alsoKnown]);
  // An item of a known type can also suggest a field that is unset.
  if (hint === '') absent(items[0] ?? null, name);
  throw new Fault('invalid', `unknown name ${name}: no item has such a member${hint}`);
}

export function keysOfAny(items: Value[]): string[] {
  return items.map(dataOf).flatMap((data) => (data instanceof Dict ? [...data.keys()] : []));
}

/** A record of a known type has its unset fields too. */
function declares(item: Value, name: string): boolean {
  if (!(item instanceof Dict || item instanceof HostObject)) return false;
  if (item instanceof Dict && !item.requireMember) return item.has(name) || item.typeName !== null;
  try {
    getMember(item, name);
    return true;
  } catch (error) {
    if (error instanceof Fault && error.status === 'invalid') return false;
    throw error;
  }
}

/** A member that the value itself holds, without the properties of its kind. */
export function ownMember(target: Value, name: string): Value {
  if (target instanceof Dict) return target.get(name) ?? null;
  return target instanceof HostObject && !isForbidden(name) ? target.get(name) : null;
}

/** Undefined if values of this kind have no such property. */
export function property(target: Value, name: string): Value | undefined {
  const folded = foldName(name);
  if (target instanceof Future) return FUTURE_PROPERTIES.get(folded)?.(target);
  if (target instanceof EnumValue) {
    if (folded === 'name') return target.name;
    return ['index', 'value', 'rawvalue'].includes(folded)
      ? (target.code ?? target.name)
      : undefined;
  }
  if (target instanceof Date) return DATE_PROPERTIES.get(folded)?.(target);
  if (typeof target === 'number') return NUMBER_PROPERTIES.get(folded)?.(target);
  if (target instanceof Dict) {
    if (name === 'keys') return [...target.keys()];
    if (name === 'values') return [...target.values()];
  } else if (Array.isArray(target) || target instanceof Set) {
    if (name === 'first') return getIndex(itemsOf(target), 0);
    if (name === 'last') return getIndex(itemsOf(target), -1);
    if (name === 'firstOrNull') return itemsOf(target).at(0) ?? null;
    if (name === 'lastOrNull') return itemsOf(target).at(-1) ?? null;
    if (name === 'count') return sizeOf(target);
  }
  return measure(target, name);
}

const FUTURE_PROPERTIES = new Map<string, (future: Future) => Value>([
  ...[
    'completed',
    'complete',
    'iscompleted',
    'iscomplete',
    'done',
    'isdone',
    'settled',
    'issettled',
  ].map((name) => [name, (future: Future) => future.outcome !== null] as const),
  ['future', (future) => future],
  ['promise', (future) => future],
  ['pending', (future) => future.outcome === null],
  ['ispending', (future) => future.outcome === null],
  ['resolved', (future) => future.outcome?.ok === true],
  ['rejected', (future) => future.outcome?.ok === false],
  ['isresolved', (future) => future.outcome?.ok === true],
  ['isrejected', (future) => future.outcome?.ok === false],
]);

/** Whether this member of a future says how far it has come. */
export function asksForOutcome(name: string): boolean {
  return FUTURE_PROPERTIES.has(foldName(name)) && name !== 'future' && name !== 'promise';
}

const DATE_PROPERTIES = new Map<string, (date: Date) => Value>([
  ['millisecondssinceepoch', (date) => date.getTime()],
  ['year', (date) => date.getUTCFullYear()],
  ['month', (date) => date.getUTCMonth() + 1],
  ['day', (date) => date.getUTCDate()],
  ['hour', (date) => date.getUTCHours()],
  ['minute', (date) => date.getUTCMinutes()],
  ['second', (date) => date.getUTCSeconds()],
  ['millisecond', (date) => date.getUTCMilliseconds()],
]);

/** Durations are numbers, and so are times in some SDKs. */
const NUMBER_PROPERTIES = new Map<string, (ms: number) => Value>([
  ['millisecondssinceepoch', (ms) => ms],
  ['inmilliseconds', (ms) => ms],
  ['inseconds', (ms) => Math.trunc(ms / 1000)],
  ['inminutes', (ms) => Math.trunc(ms / 60_000)],
]);

function measure(target: Value, name: string): Value | undefined {
  if (name === 'length' || name === 'size' || name === 'byteLength') return sizeOf(target);
  const folded = foldName(name);
  if (folded !== 'isempty' && folded !== 'isnotempty') return undefined;
  const size = sizeOf(target);
  return size === undefined ? undefined : (size === 0) === (folded === 'isempty');
}

export function setMember(target: Value, name: string, value: Value): void {
  if (target instanceof Dict) {
    limitItems(target.size + 1);
    target.set(name, value);
  } else if (target instanceof HostObject) {
    refuseForbidden(name);
    target.set(name, value);
  } else {
    throw new Fault('failed', `cannot set ${name} of ${kindOf(target)}`);
  }
}

/** A URL's `query` and a form's body are text, and a spec may look a parameter up in them. */
const QUERY_STRING = /^(?:[\w.%[\]-]+=[^&\s]*(?:&|$))*$/;

/** `target[index]`. A missing key gives null; a position past either end fails. */
export function getIndex(target: Value, index: Value): Value {
  const data = dataOf(target);
  if (typeof data === 'string' && typeof index === 'string' && QUERY_STRING.test(data)) {
    return new URLSearchParams(data).get(index);
  }
  if (typeof data === 'string' || Array.isArray(data) || data instanceof Uint8Array) {
    return data[positionIn(data.length, index)] ?? null;
  }
  if (data instanceof Dict && (data === target || data.has(keyOf(index)))) {
    return data.get(keyOf(index)) ?? null;
  }
  if (target instanceof HostObject) {
    return ownMember(target, keyOf(index)) ?? absent(target, keyOf(index));
  }
  throw mismatch(target, 'a list or a map');
}

export function setIndex(target: Value, index: Value, value: Value): void {
  if (Array.isArray(target)) {
    limitItems(target.length + 1);
    target[index === target.length ? index : positionIn(target.length, index)] = value;
  } else if (target instanceof Uint8Array) {
    target[positionIn(target.length, index)] = asInteger(value);
  } else {
    setMember(target, keyOf(index), value);
  }
}

/** A negative index counts from the end. */
export function positionIn(length: number, index: Value): number {
  const position = asInteger(index);
  if (position >= -length && position < length) return position < 0 ? length + position : position;
  throw new Fault('failed', `there is no item ${position}: the length is ${length}`);
}

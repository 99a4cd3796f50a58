import { Dict, EnumValue, HostObject, type Value } from './value.js';

/** The pairs found equal or being compared further up, so that none is compared twice. */
type OpenPairs = Map<object, Set<object>>;

/** Deep equality without coercion: `1 == 1.0`, but not `"1" == 1`. */
export function equals(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' && typeof b !== 'object') return false;
  return same(a, b, new Map());
}

/** An enum's name without letter case or underscores. */
export function foldName(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

function same(a: Value, b: Value, open: OpenPairs): boolean {
  if (a === b) return true;
  if (a === null || b === null) return false;
  if (a instanceof EnumValue) return enumEquals(a, b);
  if (b instanceof EnumValue) return enumEquals(b, a);
  // SDKs differ in whether a time is a date or a number.
  if (a instanceof Date) return a.getTime() === (b instanceof Date ? b.getTime() : b);
  if (b instanceof Date) return b.getTime() === a;
  if (a instanceof HostObject && b === true) return a.equalsTrue();
  if (b instanceof HostObject && a === true) return b.equalsTrue();
  if (typeof a !== 'object' || typeof b !== 'object') return false;

  const partners = open.get(a) ?? new Set();
  if (partners.has(b)) return true;
  open.set(a, partners.add(b));
  const result = sameStructure(a, b, open);
  if (!result) partners.delete(b);
  return result;
}

function sameStructure(a: Value, b: Value, open: OpenPairs): boolean {
  if (a instanceof HostObject || b instanceof HostObject) {
    const left = a instanceof HostObject ? a.contents() : a;
    const right = b instanceof HostObject ? b.contents() : b;
    return left !== null && right !== null && same(left, right, open);
  }
  if (isSequence(a) && isSequence(b)) {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!same(a[i] ?? null, b[i] ?? null, open)) return false;
    return true;
  }
  if (a instanceof Dict && b instanceof Dict) {
    // A subclass may look keys up more freely, as headers do, so it is the one to ask.
    return a.constructor === Dict ? sameMembers(a, b, open) : sameMembers(b, a, open);
  }
  if (a instanceof Set) return sameAsSet(a, b, open);
  return b instanceof Set && sameAsSet(b, a, open);
}

/** An SDK may hand over a set as a list, and `{}` is also the empty set. */
function sameAsSet(set: Set<Value>, other: Value, open: OpenPairs): boolean {
  if (other instanceof Dict) return set.size === 0 && other.size === 0;
  if (!(other instanceof Set) && !Array.isArray(other)) return false;
  const items = new Set(other);
  return set.size === [...other].length && covers(set, items, open) && covers(items, set, open);
}

function isSequence(value: Value): value is Value[] | Uint8Array {
  return Array.isArray(value) || value instanceof Uint8Array;
}

/** A null member is the same as an absent one. */
function sameMembers(listed: Dict, asked: Dict, open: OpenPairs): boolean {
  let unmatched = 0;
  for (const item of asked.values()) if (item !== null) unmatched++;
  for (const [key, item] of listed) {
    if (!same(item, asked.get(key) ?? null, open)) return false;
    if (item !== null) unmatched--;
  }
  return unmatched === 0;
}

function covers(outer: Set<Value>, inner: Set<Value>, open: OpenPairs): boolean {
  return [...inner].every(
    (item) => outer.has(item) || [...outer].some((other) => same(item, other, open)),
  );
}

function enumEquals(symbol: EnumValue, other: Value): boolean {
  if (typeof other === 'string') {
    return other === symbol.alias || foldName(symbol.name) === foldName(other);
  }
  if (typeof other === 'number') return symbol.code === other;
  if (!(other instanceof EnumValue) || foldName(symbol.name) !== foldName(other.name)) return false;
  return isOfOneEnum(symbol, other);
}

/** A bare name that several enums share may be of any. */
export function isOfOneEnum(symbol: EnumValue, other: EnumValue): boolean {
  if (symbol.type === null || other.type === null) return true;
  return (
    family(symbol.type) === family(other.type) || embeds(symbol, other) || embeds(other, symbol)
  );
}

function embeds({ members: outer }: EnumValue, { members: inner }: EnumValue): boolean {
  return outer !== null && inner !== null && inner.every((name) => outer.includes(name));
}

/** `ChannelState.attached` is also `ChannelEvent.attached`. */
function family(type: string): string {
  return type.replace(/Event$/, 'State');
}

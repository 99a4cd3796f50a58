import { Fault } from '../../src/values/errors.js';
import { Dict, type Value } from '../../src/values/value.js';
import type { Bridge } from './bridge.js';
import type { TypeEntry } from './catalogue.js';
import { enumFromSdk } from './enum-names.js';
import type { Hint } from './mapping.js';
import { isPlain, runSdk, type Native } from './native.js';

const MAX_DEPTH = 200;

export function fromSdk(bridge: Bridge, result: unknown, hint?: Hint): Value {
  const value = visible(bridge, result, hint);
  if (value !== undefined) return value;
  throw new Fault('invalid', 'this reaches into the SDK beyond what the features spec describes');
}

/**
 * Undefined for what a spec may not hold: the SDK's functions, and objects of any class that neither
 * a table nor the IDL accounts for. That keeps Node's own objects out of reach.
 */
export function visible(
  bridge: Bridge,
  result: unknown,
  hint?: Hint,
  depth = 0,
): Value | undefined {
  if (result instanceof Promise) return bridge.future(result, hint);
  if (result === undefined || result === null) return null;
  if (typeof hint === 'function') return hint(result, bridge);
  switch (typeof result) {
    case 'string':
    case 'number':
      return (hint === undefined ? undefined : enumFromSdk(hint, result)) ?? result;
    case 'boolean':
      return result;
    case 'bigint':
      return Number(result);
    case 'function':
      return bridge.callableOf(result);
    case 'object':
      return convertObject(bridge, result as Native, hint, depth);
    default:
      return undefined;
  }
}

function convertObject(
  bridge: Bridge,
  target: Native,
  hint: string | undefined,
  depth: number,
): Value | undefined {
  const known = bridge.typeOf(target);
  if (known) return bridge.host.handle(target, known.name);
  if (target instanceof Error || hint === 'ErrorInfo') bridge.refuseCrash(target);
  if (depth > MAX_DEPTH) throw new Fault('failed', 'the SDK gave a value that contains itself');
  const item = (each: unknown): Value => visible(bridge, each, hint, depth + 1) ?? null;
  if (Array.isArray(target)) return Array.from(target, item);
  if (target instanceof Uint8Array) return new Uint8Array(target);
  if (target instanceof ArrayBuffer) return new Uint8Array(target.slice(0));
  if (target instanceof Date) return target;
  if (target instanceof Set) return new Set([...target].map(item));
  if (target instanceof Map) return new Dict([...target].map(([k, v]) => [String(k), item(v)]));
  if (isPrototype(target)) return undefined;
  if (Symbol.iterator in target && typeof target.next === 'function') {
    return runSdk(() => [...(target as unknown as Iterable<unknown>)]).map(item);
  }
  if (Symbol.asyncIterator in target && typeof target.next === 'function') {
    return asyncIterator(bridge, target, hint);
  }

  const plain = isPlain(target);
  const type =
    (plain ? undefined : bridge.catalogue.classOf(target)) ?? hinted(bridge, target, hint);
  if (type) return bridge.host.handle(bridge.tag(target, type.name), type.name);
  if (!plain) return undefined;

  const dict = new Dict();
  for (const [key, field] of Object.entries(target)) {
    const value = field === undefined ? undefined : visible(bridge, field, undefined, depth + 1);
    if (value !== undefined) dict.set(key, value);
  }
  return dict;
}

/** `hint` is what the iterator's items are. */
function asyncIterator(bridge: Bridge, iterator: Native, hint: string | undefined): Value {
  return bridge.host.handle(bridge.tag({ iterator, hint }, 'AsyncIterator'), 'AsyncIterator');
}

function hinted(bridge: Bridge, target: Native, hint: string | undefined): TypeEntry | undefined {
  if (hint === undefined || bridge.api.enum(hint)) return undefined;
  const type = bridge.catalogue.type(hint);
  return (type.when?.(target) ?? true) ? type : undefined;
}

function isPrototype(target: Native): boolean {
  return Object.hasOwn(target, 'constructor') && typeof target.constructor === 'function';
}

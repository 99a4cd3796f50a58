// Reads, writes and calls members by the tables, and by the same name where they are silent.
import type { Call } from '../../src/adapter/adapter.js';
import { Fault } from '../../src/values/errors.js';
import { Dict, positional, type Value } from '../../src/values/value.js';
import type { Bridge } from './bridge.js';
import { qualified, requireSupport, type TypeEntry } from './catalogue.js';
import { visible } from './from-sdk.js';
import { invoke } from './invoke.js';
import { defines, isObject, isPlain, isReserved, read, runSdk, type Native } from './native.js';
import { fieldToSdk } from './to-sdk.js';

export function getMember(bridge: Bridge, target: Native, type: TypeEntry, name: string): Value {
  requireSupport(type, name);
  const member = type.members.get(name);
  if (type.keyed && !member) return new Dict(type.keyed.entries(target, bridge)).get(name) ?? null;
  if (member?.property) return callMember(bridge, target, type, name, positional());
  const found = member?.call && !member.get ? member.call : lookUp(bridge, target, type, name);
  if (typeof found !== 'function' || bridge.callableOf(found)) {
    return bridge.fromSdk(found, type.holds(name));
  }
  return bridge.callable(qualified(type, name), (args) =>
    callMember(bridge, target, type, name, args),
  );
}

export function setMember(
  bridge: Bridge,
  target: Native,
  type: TypeEntry,
  name: string,
  value: Value,
): void {
  requireSupport(type, name);
  const member = type.members.get(name);
  if (type.keyed && !member) return type.keyed.put(target, name, value, bridge);
  if (member?.set) return member.set(target, value, bridge);
  const steps = member?.path?.split('.') ?? [name];
  const key = steps.pop() ?? name;
  const owner = steps.length > 0 ? read(target, steps.join('.')) : target;
  const hidden = member ? member.get !== undefined : type.closed || isReserved(name);
  if (
    hidden ||
    !isObject(owner) ||
    !Reflect.set(owner, key, fieldToSdk(bridge, type, name, value))
  ) {
    throw new Fault('invalid', `${qualified(type, name)} cannot be assigned`);
  }
}

export function callMember(
  bridge: Bridge,
  target: Native,
  type: TypeEntry,
  name: string,
  args: Call,
): Value {
  requireSupport(type, name);
  const member = type.members.get(name) ?? {};
  if (type.keyed && (name === 'keys' || name === 'values')) {
    return [...new Dict(type.keyed.entries(target, bridge))[name]()];
  }
  const callee = { target, type, name, member, overloads: bridge.api.methods(type.name, name) };
  if (member.call) return invoke(bridge, callee, args);
  const found = lookUp(bridge, target, type, name);
  if (typeof found === 'function') {
    const callable = bridge.callableOf(found);
    if (callable) return bridge.host.invoke(callable, args.positional);
    return invoke(bridge, callee, args);
  }
  // A spec may write a field as a call.
  const isField = found !== undefined || member.get || (!type.closed && defines(target, name));
  if (isField && args.positional.length + args.named.size === 0) {
    return bridge.fromSdk(found, type.holds(name));
  }
  if (callee.overloads.length === 0 && bridge.api.field(type.name, name)) {
    throw new Fault('invalid', `${qualified(type, name)} is a field, so it takes no brackets`);
  }
  throw new Fault('failed', `the SDK has no method ${qualified(type, name)}`);
}

/**
 * JavaScript has classes for some types, and for the others a shape. So an object that is only
 * declared to be of a type is of it if the SDK has no class for the type, and the object has a
 * member of it.
 */
export function isOfType(bridge: Bridge, target: Native, type: TypeEntry, wanted: string): boolean {
  const { api, catalogue } = bridge;
  if (!api.lineage(type.name).includes(wanted)) return false;
  if (!isPlain(target) && catalogue.classOf(target)) return true;
  if (type.classes ?? bridge.exportsClass(type.name)) return false;
  const names = api.memberNames(type.name);
  return names.length === 0 || names.some((name) => defines(target, name));
}

export function contentsOf(bridge: Bridge, target: Native, type: TypeEntry): Dict | Value[] | null {
  if (type.items) return type.items(target, bridge).map((item) => bridge.fromSdk(item));
  if (type.keyed) return new Dict(type.keyed.entries(target, bridge));
  if (!type.isData) return null;
  const names = new Set(type.closed ? [] : Object.keys(target));
  for (const [name, member] of type.members) {
    if (member.path !== undefined) names.delete(member.path);
    if (member.path !== undefined || type.closed) names.add(name);
  }
  const contents = new Dict([], type.name);
  for (const name of names) {
    const member = type.members.get(name);
    if ((member?.get && !member.stored) || member?.call) continue;
    const found = lookUp(bridge, target, type, name);
    const value = found === undefined ? undefined : visible(bridge, found, type.holds(name));
    if (value !== undefined) contents.set(name, value);
  }
  return contents;
}

function lookUp(bridge: Bridge, target: Native, type: TypeEntry, name: string): unknown {
  const member = type.members.get(name);
  if (member?.get) return member.get(target, bridge);
  if (member?.path !== undefined) return read(target, member.path);
  if (type.closed && !member) return undefined;
  return defines(target, name) ? runSdk(() => target[name]) : undefined;
}

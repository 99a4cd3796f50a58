// Reads, writes and calls members by the tables, and by the same name where they are silent.
import { Fault } from '../../src/values/errors.js';
import { Callable, Dict, positional, type Args, type Value } from '../../src/values/value.js';
import { parametersOf, POSITIONAL_FIELDS } from '../../src/adapter/idl.js';
import { inOrder } from '../../src/adapter/arguments.js';
import type { Bridge } from './bridge.js';
import { qualified, requireSupport, type TypeEntry } from './catalogue.js';
import { visible } from './from-sdk.js';
import type { Member } from './mapping.js';
import { apply, defines, isObject, isReserved, read, runSdk, type Native } from './native.js';
import { fieldToSdk, PAYLOAD } from './to-sdk.js';

export function getMember(bridge: Bridge, target: Native, type: TypeEntry, name: string): Value {
  requireSupport(type, name);
  const member = type.members.get(name);
  if (type.keyed && !member) return new Dict(type.keyed.entries(target, bridge)).get(name) ?? null;
  if (member?.property) return callMember(bridge, target, type, name, positional());
  const found = member?.call && !member.get ? member.call : lookUp(bridge, target, type, name);
  if (typeof found !== 'function' || bridge.callableOf(found)) {
    return bridge.fromSdk(found, member?.gives);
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
  if (hidden || !isObject(owner) || !Reflect.set(owner, key, fieldToSdk(bridge, member, value))) {
    throw new Fault('invalid', `${qualified(type, name)} cannot be assigned`);
  }
}

export function callMember(
  bridge: Bridge,
  target: Native,
  type: TypeEntry,
  name: string,
  args: Args,
): Value {
  requireSupport(type, name);
  const member = type.members.get(name) ?? {};
  if (type.keyed && (name === 'keys' || name === 'values')) {
    return [...new Dict(type.keyed.entries(target, bridge))[name]()];
  }
  if (member.call) return invoke(bridge, target, type, name, member, args);
  const found = lookUp(bridge, target, type, name);
  if (typeof found === 'function') {
    const callable = bridge.callableOf(found);
    if (callable) return bridge.host.invoke(callable, args.positional);
    return invoke(bridge, target, type, name, member, args);
  }
  // A spec may write a field as a call.
  const isField = found !== undefined || member.get || (!type.closed && defines(target, name));
  if (isField && args.positional.length + args.named.size === 0) {
    return bridge.fromSdk(found, member.gives);
  }
  throw new Fault('failed', `the SDK has no method ${qualified(type, name)}`);
}

export function callStatic(bridge: Bridge, type: TypeEntry, name: string, args: Args): Value {
  requireSupport(type, name);
  const member = type.statics.get(name);
  if (!member) throw new Fault('failed', `the SDK has no function ${qualified(type, name)}`);
  return invoke(bridge, bridge.sdk.exports, type, name, member, args);
}

export function construct(bridge: Bridge, type: TypeEntry, args: Args): Value | undefined {
  requireSupport(type, 'new');
  if (type.statics.has('new')) return callStatic(bridge, type, 'new', args);
  if (!type.isData) throw new Fault('failed', `the SDK has no constructor for ${type.name}`);
  if (!type.build) return undefined;
  const fields = new Dict(args.named, type.name);
  for (const [place, value] of args.positional.entries()) {
    const name = POSITIONAL_FIELDS.get(type.name)?.[place];
    if (name === undefined) throw new Fault('invalid', `${type.name} is given too many arguments`);
    fields.set(name, value);
  }
  return bridge.fromSdk(bridge.toSdk(fields), type.name);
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
    const value = found === undefined ? undefined : visible(bridge, found, member?.gives);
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

function invoke(
  bridge: Bridge,
  target: Native,
  type: TypeEntry,
  name: string,
  member: Member,
  args: Args,
): Value {
  for (const parameter of args.named.keys()) requireSupport(type, `${name}(${parameter})`);
  const parameters = member.parameters ?? parametersOf(type.name, name, args);
  const natives = inOrder(qualified(type, name), args, parameters).map((value, place) => {
    const takes = member.takes?.[place];
    if (typeof takes === 'function') return takes(value, bridge);
    if (value instanceof Callable) return bridge.listener(value, member.listens);
    const written = parameters?.[place] === PAYLOAD && args.named.has(PAYLOAD);
    if (value === null && (written || args.named.size === 0)) return null;
    return bridge.toSdk(value, takes);
  });
  // ably-js tells some overloads apart by the number of arguments.
  while (natives.length > 0 && natives.at(-1) === undefined) natives.pop();
  const result = member.call
    ? member.call(target, natives, bridge)
    : apply(target, member.path ?? name, natives);
  return bridge.fromSdk(result, member.gives);
}

// Constructors, static members and free functions: by the tables, or else among the SDK's exports.
import type { Call } from '../../src/adapter/adapter.js';
import { Fault } from '../../src/values/errors.js';
import { Dict, type Value } from '../../src/values/value.js';
import type { Bridge } from './bridge.js';
import { qualified, requireSupport, type TypeEntry } from './catalogue.js';
import { invoke } from './invoke.js';
import type { Member } from './mapping.js';
import { instantiate, isReserved, read } from './native.js';

const STATIC = { static: true };

export function callStatic(bridge: Bridge, type: TypeEntry, name: string, args: Call): Value {
  requireSupport(type, name);
  const member = staticOf(bridge, type, name);
  if (!member) throw new Fault('failed', `the SDK has no function ${qualified(type, name)}`);
  const { api, catalogue, sdk } = bridge;
  const field = api.field(type.name, name, STATIC);
  if (field && member.path !== undefined) {
    return bridge.fromSdk(read(sdk.exports, member.path), catalogue.nameOf(field.type));
  }
  const overloads =
    type.name === ''
      ? [api.functions.get(name) ?? []].flat()
      : api.methods(type.name, name === 'new' ? 'constructor' : name, STATIC);
  return invoke(bridge, { target: sdk.exports, type, name, member, overloads }, args);
}

export function construct(bridge: Bridge, type: TypeEntry, args: Call): Value | undefined {
  requireSupport(type, 'new');
  if (type.statics.has('new') || (!type.isData && staticOf(bridge, type, 'new'))) {
    return callStatic(bridge, type, 'new', args);
  }
  if (!type.isData) throw new Fault('failed', `the SDK has no constructor for ${type.name}`);
  if (!type.build && !bridge.exportsClass(type.name)) return undefined;
  const fields = new Dict(args.named, type.name);
  for (const [place, value] of args.positional.entries()) {
    const name = bridge.api.positionalFields(type.name)[place];
    if (name === undefined) throw new Fault('invalid', `${type.name} is given too many arguments`);
    fields.set(name, value);
  }
  return bridge.fromSdk(bridge.toSdk(fields), type.name);
}

/** How to reach `Type.name`. Undefined if the SDK has no such thing. */
export function staticOf(bridge: Bridge, type: TypeEntry, name: string): Member | undefined {
  const { api, sdk } = bridge;
  const listed = type.statics.get(name);
  if (listed || isReserved(name)) return listed;
  if (type.name === '') {
    return api.functions.has(name) && name in sdk.exports ? { path: name } : undefined;
  }
  if (!api.type(type.name)) return undefined;
  // The SDK exports some classes as statics of its clients.
  const home = [type.name, `Realtime.${type.name}`].find((path) => read(sdk.exports, path));
  if (home === undefined) return undefined;
  if (name === 'new')
    return { gives: type.name, call: (all, args) => instantiate(all, home, args) };
  const owner = read(sdk.exports, home) as object;
  const exists = api.member(type.name, name, STATIC) ? name in owner : Object.hasOwn(owner, name);
  return exists ? { path: `${home}.${name}` } : undefined;
}

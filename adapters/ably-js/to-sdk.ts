import { Fault, type Raised } from '../../src/values/errors.js';
import { Future } from '../../src/values/future.js';
import { Callable, Dict, EnumValue, type Value } from '../../src/values/value.js';
import { enumByCode, enumMember } from '../../src/adapter/enums.js';
import { SdkArgument } from '../../src/adapter/sdk.js';
import type { Bridge } from './bridge.js';
import { requireSupport, type TypeEntry } from './catalogue.js';
import { enumToSdk } from './enum-names.js';
import { instantiate, type Native } from './native.js';

/** The name of a field or parameter that takes any value, so that a null there is one too. */
export const PAYLOAD = 'data';

/**
 * `expected` names the type or enum that the receiver takes. A null argument or field is absent,
 * which JavaScript writes as undefined; inside a payload it is JSON's null.
 */
export function toSdk(bridge: Bridge, value: Value, expected?: string): unknown {
  return value === null ? undefined : convert(bridge, value, expected);
}

export function fieldToSdk(bridge: Bridge, type: TypeEntry, name: string, value: Value): unknown {
  if (value === null) return name === PAYLOAD ? null : undefined;
  const convertField = type.members.get(name)?.toSdk;
  if (convertField) return convertField(value, bridge);
  const held = type.holds(name);
  return convert(bridge, value, typeof held === 'string' ? held : undefined);
}

/** What the spec threw, as something for the SDK to catch. */
export function errorToSdk(bridge: Bridge, { value, message }: Raised): unknown {
  bridge.crashes.hear(message);
  const error = toSdk(bridge, value);
  return typeof error === 'object' ? error : new Error(message);
}

function convert(bridge: Bridge, value: Value, expected?: string): unknown {
  if (typeof value === 'string') {
    const member = expected === undefined ? undefined : enumMember(expected, value);
    return member ? enumToSdk(member) : value;
  }
  if (typeof value === 'number' && expected !== undefined) {
    const member = enumByCode(expected, value);
    return member ? enumToSdk(member) : value;
  }
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Dict) {
    const type = value.typeName ?? expected;
    if (type !== undefined) return record(bridge, value, bridge.catalogue.type(type));
    return Object.fromEntries([...value].map(([key, item]) => [key, convert(bridge, item)]));
  }
  if (Array.isArray(value) || value instanceof Set) {
    return [...value].map((item) => convert(bridge, item, expected));
  }
  if (value instanceof EnumValue) return enumToSdk(value, expected);
  if (value instanceof Uint8Array) return Buffer.from(value);
  if (value instanceof Date) return value.getTime();
  if (value instanceof Callable) return bridge.listener(value);
  if (value instanceof Future) return promise(bridge, value);
  // What a callback returns has not been through the runner's own conversion.
  if (value instanceof SdkArgument) return convert(bridge, value.forSdk(), expected);
  const ref = bridge.host.refOf(value);
  if (ref !== undefined) return ref;
  const contents = value.contents();
  if (contents !== null) return convert(bridge, contents, expected);
  throw new Fault('invalid', `a ${value.typeName} cannot be passed to the SDK`);
}

function record(bridge: Bridge, dict: Dict, type: TypeEntry): unknown {
  const entries: [string, unknown][] = [];
  for (const [name, value] of dict) {
    if ((value === null && name !== PAYLOAD) || name === '__proto__') continue;
    requireSupport(type, name);
    const member = type.members.get(name);
    // A dotted path is where the SDK keeps a field once it has taken it under its own name.
    const key = member?.path === undefined || member.path.includes('.') ? name : member.path;
    entries.push([key, fieldToSdk(bridge, type, name, value)]);
  }
  const fields: Native = Object.fromEntries(entries);
  if (type.build) return type.build(fields, bridge);
  if (!dict.typeName || !bridge.exportsClass(type.name)) return fields;
  const leading = bridge.api.positionalFields(type.name).map((name) => fields[name]);
  return Object.assign(instantiate(bridge.sdk.exports, type.name, leading), fields);
}

function promise(bridge: Bridge, future: Future): Promise<unknown> {
  const result = new Promise((resolve, reject) => {
    future.onDone((outcome) => {
      try {
        const value = bridge.enter(() => {
          if (!outcome.ok) throw outcome.error;
          return toSdk(bridge, outcome.value);
        });
        resolve(value);
      } catch (error) {
        reject(error);
      }
    });
  });
  // The SDK drops what a listener returns, and swallows what it throws.
  result.catch(() => {});
  return result;
}

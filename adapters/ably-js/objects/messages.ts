// Object messages, both the SDK's internal ones and those that it gives to listeners.
import { Fault } from '../../../src/values/errors.js';
import { Dict, EnumValue, HostObject, type Value } from '../../../src/values/value.js';
import { enumByCode, enumMember, type EnumType } from '../../../src/adapter/enums.js';
import type { Bridge } from '../bridge.js';
import { enumFromSdk } from '../enum-names.js';
import type { Member, Members, Table } from '../mapping.js';
import { apply, read, type Native } from '../native.js';
import { clientOf, defaultOwner, plugin } from './owner.js';

/** An enum that the SDK holds by its wire code. A name without a code is passed as written. */
export function codeOf(type: EnumType): (value: Value, bridge: Bridge) => unknown {
  return (value, bridge) => {
    const name = value instanceof EnumValue ? value.name : value;
    return (typeof name === 'string' ? enumMember(type, name)?.code : null) ?? bridge.toSdk(value);
  };
}

const coded = (type: EnumType): Member => ({
  toSdk: codeOf(type),
  gives: (held, bridge) =>
    (typeof held === 'number' ? enumByCode(type, held) : enumFromSdk(type, held)) ??
    bridge.fromSdk(held),
});

/** A spec's map of entries, as pairs for the SDK. */
export function entriesToSdk(entries: Value, bridge: Bridge): [string, unknown][] {
  const given = entries instanceof HostObject ? entries.contents() : entries;
  if (!(given instanceof Dict)) throw new Fault('invalid', 'the entries must be given as a map');
  return [...given].map(([key, entry]) => [key, bridge.toSdk(entry, 'ObjectsMapEntry')]);
}

const map: Members = {
  semantics: coded('ObjectsMapSemantics'),
  entries: {
    toSdk: (entries, bridge) => Object.fromEntries(entriesToSdk(entries, bridge)),
    gives: (entries, bridge) =>
      new Dict(
        Object.entries(entries as Native).map(([key, entry]) => [
          key,
          bridge.fromSdk(entry, 'ObjectsMapEntry'),
        ]),
      ),
  },
};

/** Specs write these bytes as base64 (OD2d). */
const bytes: Member = {
  toSdk: (value, bridge) =>
    typeof value === 'string' ? Buffer.from(value, 'base64') : bridge.toSdk(value),
  gives(held, bridge) {
    const value = bridge.fromSdk(held);
    return value instanceof Uint8Array ? Buffer.from(value).toString('base64') : value;
  },
};

const fields = (names: string): Members =>
  Object.fromEntries(names.split(' ').map((name) => [name, {}]));

const envelope = fields(
  'id clientId connectionId timestamp serial serialTimestamp siteCode extras',
);

const payloads = fields(
  'objectId mapCreate mapSet mapRemove mapClear counterCreate counterInc objectDelete',
);

/** The SDK retains a create (RTLCV4g5, RTLMV4j5) inside the payload that it derived from it. */
const retained = (name: string, gives: string): Member => ({
  gives,
  stored: true,
  get: (operation) => operation[name] ?? read(operation, `${name}WithObjectId._derivedFrom`),
});

function buildMessage(values: Native, bridge: Bridge): unknown {
  const { Utils, MessageEncoding } = clientOf(bridge);
  return apply(plugin(bridge), 'ObjectMessage.fromValues', [values, Utils, MessageEncoding]);
}

const fromObjectOperation: Member = {
  takes: ['ObjectOperation'],
  gives: 'PublicObjectOperation',
  // The SDK converts an operation only as part of a message.
  call(_sdk, [operation], bridge) {
    const channel = apply(defaultOwner(bridge), 'getChannel');
    const message = buildMessage({ operation }, bridge);
    return read(apply(message, 'toUserFacingMessage', [channel]), 'operation');
  },
};

const fromObjectMessage: Member = {
  takes: ['ObjectMessage'],
  gives: 'PublicObjectMessage',
  call: (_sdk, [message, channel]) => apply(message, 'toUserFacingMessage', [channel]),
};

export const objectMessages: Table = {
  types: {
    ObjectMessage: {
      closed: true,
      members: { ...envelope, ...fields('operation object') },
      build: buildMessage,
    },
    ObjectOperation: {
      closed: true,
      members: {
        ...payloads,
        action: coded('ObjectOperationAction'),
        mapCreate: retained('mapCreate', 'MapCreate'),
        counterCreate: retained('counterCreate', 'CounterCreate'),
        ...fields('mapCreateWithObjectId counterCreateWithObjectId'),
      },
    },
    ObjectsMap: { members: map },
    MapCreate: { members: map },
    MapCreateWithObjectId: {
      members: { derivedFrom: { path: '_derivedFrom', gives: 'MapCreate' } },
    },
    CounterCreateWithObjectId: {
      members: { derivedFrom: { path: '_derivedFrom', gives: 'CounterCreate' } },
    },
    // These two are closed because the SDK repeats their fields under deprecated names.
    ObjectData: {
      closed: true,
      members: { ...fields('objectId encoding boolean number string json'), bytes },
    },
    PublicObjectOperation: {
      closed: true,
      members: { ...payloads, action: {} },
      statics: { fromObjectOperation, from: fromObjectOperation },
    },
    PublicObjectMessage: {
      statics: { fromObjectMessage, from: fromObjectMessage },
    },
  },
};

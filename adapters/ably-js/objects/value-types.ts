// LiveCounter and LiveMap, the blueprints of new objects, and the IDs that those objects get.
import { Fault } from '../../../src/values/errors.js';
import type { Bridge } from '../bridge.js';
import type { Member, Table } from '../mapping.js';
import { apply, isObject, type Native } from '../native.js';
import { clientOf, defaultOwner, plugin } from './owner.js';

const create = (type: string): Member => ({
  // Here a null is not the same as leaving the argument out (RTLMV4a).
  takes: [(value, bridge) => (value === null ? null : bridge.toSdk(value))],
  call: (_sdk, args, bridge) => apply(plugin(bridge), `${type}.create`, args),
});

function evaluate(_sdk: Native, [blueprint]: unknown[], bridge: Bridge): Promise<unknown> {
  const messagesBy = (method: string): Promise<Native> =>
    apply(plugin(bridge), method, [defaultOwner(bridge), blueprint]) as Promise<Native>;
  switch (isObject(blueprint) && bridge.typeOf(blueprint)?.name) {
    case 'LiveCounter':
      return messagesBy('LiveCounter.createCounterCreateMessage').then((message) => [message]);
    case 'LiveMap':
      // The SDK gives a map's own message apart from those of the objects in it.
      return messagesBy('LiveMap.createMapCreateMessage').then((made) =>
        [made.nestedObjectsCreateMsgs, made.mapCreateMsg].flat(),
      );
    default:
      throw new Fault('failed', 'evaluate needs a LiveCounter or a LiveMap');
  }
}

export const valueTypes: Table = {
  types: {
    LiveCounter: {
      classes: ['LiveCounterValueType'],
      members: { count: { path: '_count' } },
      statics: { create: create('LiveCounter') },
    },
    LiveMap: {
      classes: ['LiveMapValueType'],
      members: { entries: { path: '_entries' } },
      statics: { create: create('LiveMap') },
    },
    // What `some_symbol` stands for: a value of a type that no live map can hold.
    Symbol: { build: () => Symbol('some_symbol') },
  },
  functions: {
    evaluate: { call: evaluate },
    generateObjectId: {
      call(_sdk, args, bridge) {
        const { Platform } = clientOf(bridge);
        const id = apply(plugin(bridge), 'ObjectId.fromInitialValue', [Platform, ...args]);
        return apply(id, 'toString');
      },
    },
  },
};

import type { Bridge } from '../bridge.js';
import type { Members, Table, TypeMapping } from '../mapping.js';
import { apply, read, type Native } from '../native.js';

// `all` is the SDK's public way to see which channels exist.
const all = (collection: Native): Native => read(collection, 'all') as Native;

const collection: TypeMapping = {
  classes: ['Channels'],
  items: (target) => Object.values(all(target)),
  members: {
    exists: { call: (target, [name]) => Object.hasOwn(all(target), String(name)) },
    iterate: { call: (target) => Object.values(all(target)) },
    names: { get: (target) => Object.keys(all(target)) },
  },
};

const channel: Members = {
  options: { path: 'channelOptions', gives: 'ChannelOptions' },
  publish: {
    // A message without a name is `publish(null, data)`.
    call: (target, [first = null, ...rest]) => apply(target, 'publish', [first, ...rest]),
  },
};

const filters = new WeakMap<Bridge, Map<string, Native>>();

/** The SDK knows a filter by its identity, and a spec by its fields. */
function sameFilter(fields: Native, bridge: Bridge): Native {
  const known = filters.get(bridge) ?? new Map<string, Native>();
  const key = JSON.stringify(fields, Object.keys(fields).sort());
  const filter = known.get(key) ?? fields;
  filters.set(bridge, known.set(key, filter));
  return filter;
}

export const channels: Table = {
  types: {
    RestChannels: { ...collection, when: (target) => !('realtime' in target) },
    RealtimeChannels: { ...collection, when: (target) => 'realtime' in target },
    RestChannel: { members: channel },
    RealtimeChannel: {
      members: {
        ...channel,
        // Specs of delta recovery clear the ID that it holds.
        _lastPayload: 'LastPayload',
      },
    },
    MessageFilter: { build: sameFilter },
    ChannelOptions: {
      members: { cipher: 'CipherParams', cipherParams: { path: 'cipher', gives: 'CipherParams' } },
    },
    CipherParams: {
      statics: {
        new: { path: 'Realtime.Crypto.getDefaultParams' },
        fromKey: {
          call: (sdk, [key]) => apply(sdk, 'Realtime.Crypto.getDefaultParams', [{ key }]),
        },
      },
    },
  },
  lacks: {
    'ChannelOptions.withCipherKey': 'its options are plain objects, with `cipher: { key }`',
  },
};

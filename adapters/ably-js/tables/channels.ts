import type { Member, Members, Table, TypeMapping } from '../mapping.js';
import { apply, read, type Native } from '../native.js';

// `all` is the SDK's public way to see which channels exist.
const all = (collection: Native): Native => read(collection, 'all') as Native;

const collection: TypeMapping = {
  classes: ['Channels'],
  items: (target) => Object.values(all(target)),
  members: {
    get: { takes: [undefined, 'ChannelOptions'] },
    getDerived: { takes: [undefined, 'DeriveOptions', 'ChannelOptions'] },
    exists: { call: (target, [name]) => Object.hasOwn(all(target), String(name)) },
    iterate: { call: (target) => Object.values(all(target)) },
    names: { get: (target) => Object.keys(all(target)) },
  },
};

const mutation: Member = { takes: ['Message', 'MessageOperation'], gives: 'UpdateDeleteResult' };

const channel: Members = {
  options: { path: 'channelOptions', gives: 'ChannelOptions' },
  setOptions: { takes: ['ChannelOptions'] },
  publish: {
    gives: 'PublishResult',
    // A message without a name is `publish(null, data)`.
    call: (target, [first = null, ...rest]) => apply(target, 'publish', [first, ...rest]),
  },
  status: 'ChannelDetails',
  updateMessage: mutation,
  deleteMessage: mutation,
  appendMessage: mutation,
};

const annotations: Members = {
  publish: { takes: [undefined, 'Annotation'] },
  delete: { takes: [undefined, 'Annotation'] },
};

const defaultParams: Member = { path: 'Realtime.Crypto.getDefaultParams' };

export const channels: Table = {
  types: {
    RestChannels: { ...collection, when: (target) => !('realtime' in target) },
    RealtimeChannels: { ...collection, when: (target) => 'realtime' in target },
    RestChannel: { classes: ['RestChannel'], members: channel },
    RealtimeChannel: {
      classes: ['RealtimeChannel'],
      members: {
        ...channel,
        errorReason: 'ErrorInfo',
        properties: 'ChannelProperties',
        // Specs of delta recovery clear the ID that it holds.
        _lastPayload: 'LastPayload',
      },
    },
    RestAnnotations: { classes: ['RestAnnotations'], members: annotations },
    RealtimeAnnotations: { classes: ['RealtimeAnnotations'], members: annotations },
    ChannelOptions: {
      members: { cipher: 'CipherParams', cipherParams: { path: 'cipher', gives: 'CipherParams' } },
    },
    CipherParams: {
      classes: ['CipherParams'],
      statics: {
        new: defaultParams,
        fromKey: {
          call: (sdk, [key]) => apply(sdk, 'Realtime.Crypto.getDefaultParams', [{ key }]),
        },
      },
    },
    Crypto: {
      statics: {
        getDefaultParams: defaultParams,
        generateRandomKey: { path: 'Realtime.Crypto.generateRandomKey' },
      },
    },
  },
  lacks: {
    'ChannelOptions.withCipherKey': 'its options are plain objects, with `cipher: { key }`',
  },
};

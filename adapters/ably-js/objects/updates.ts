import type { Member, Members, Table } from '../mapping.js';
import { apply, isObject, read, type Native } from '../native.js';

/** The last update that `object` emits during `action`, which the SDK gives to `notifyUpdated`. */
function emittedBy(object: Native, action: () => void): unknown {
  let emitted: unknown;
  const notify = object.notifyUpdated as (...args: unknown[]) => unknown;
  object.notifyUpdated = (...args: unknown[]): unknown => {
    emitted = args[0];
    return notify.apply(object, args);
  };
  try {
    action();
  } finally {
    delete object.notifyUpdated;
  }
  return emitted;
}

const UPDATE_TYPES = ['LiveMapUpdate', 'LiveCounterUpdate'];

export const asUpdate: Member['gives'] = (update, bridge) => {
  const type = UPDATE_TYPES.find((name) => isObject(update) && update._type === name);
  return bridge.fromSdk(update, type ?? 'LiveObjectUpdate');
};

export const emitting: Members = {
  applyOperation: {
    gives: asUpdate,
    // It answers true (RTLC7g) and emits an update. Specs take its result for either.
    call(object, [message, source]) {
      let applied: unknown;
      const update = emittedBy(object, () => {
        applied = apply(object, 'applyOperation', [read(message, 'operation'), message, source]);
      });
      return applied === true ? (update ?? applied) : applied;
    },
  },
  subscribe: { listens: asUpdate },
};

export const updates: Table = {
  types: {
    LiveObjectUpdate: {
      closed: true,
      members: {
        update: {},
        noop: {},
        tombstone: {},
        // What a listener gets has it under another name.
        objectMessage: { stored: true, get: (update) => update.objectMessage ?? update.message },
      },
    },
    LiveMapUpdate: { closed: true },
    LiveCounterUpdate: { closed: true },
  },
};

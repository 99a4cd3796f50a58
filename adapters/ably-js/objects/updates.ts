// The SDK passes each LiveObjectUpdate to its object's `notifyUpdated`, and from there on keeps it
// to itself. Specs expect it as the result of applying an operation, and in a listener.
import type { Member, Members, Table } from '../mapping.js';
import { apply, isObject, type Native } from '../native.js';

interface Emissions {
  /** The update that listeners are being told of. */
  current?: unknown;
  /** The update whose emission ended last. */
  last?: unknown;
}

const watched = new WeakMap<Native, Emissions>();

/** Notes each update on its way, and changes nothing about it. */
function emissionsOf(object: Native): Emissions {
  const known = watched.get(object);
  if (known) return known;
  const emissions: Emissions = {};
  watched.set(object, emissions);
  const notify = object.notifyUpdated as (...args: unknown[]) => unknown;
  object.notifyUpdated = (...args: unknown[]): unknown => {
    const outer = emissions.current;
    emissions.current = args[0];
    try {
      return notify.apply(object, args);
    } finally {
      Object.assign(emissions, { current: outer, last: args[0] });
    }
  };
  return emissions;
}

const UPDATE_TYPES = ['LiveMapUpdate', 'LiveCounterUpdate'];

export const asUpdate: Member['gives'] = (update, bridge) => {
  const type = UPDATE_TYPES.find((name) => isObject(update) && update._type === name);
  return bridge.fromSdk(update, type ?? 'LiveObjectUpdate');
};

export const emitting: Members = {
  applyOperation: {
    takes: ['ObjectMessage', 'ObjectsOperationSource'],
    gives: asUpdate,
    call(object, [message, source]) {
      const emissions = emissionsOf(object);
      emissions.last = undefined;
      const operation = (message as Native | undefined)?.operation;
      const applied = apply(object, 'applyOperation', [operation, message, source]);
      return applied === true ? (emissions.last ?? applied) : applied;
    },
  },
  subscribe: {
    gives: 'Subscription',
    listens: asUpdate,
    call(object, [listener]) {
      const emissions = emissionsOf(object);
      const relay = typeof listener === 'function' ? () => listener(emissions.current) : listener;
      return apply(object, 'subscribe', [relay]);
    },
  },
};

/** The SDK leaves out a flag that is not set. */
const flag = (name: string): Member => ({ stored: true, get: (update) => update[name] ?? false });

export const updates: Table = {
  types: {
    LiveObjectUpdate: {
      closed: true,
      members: { update: {}, objectMessage: {}, noop: flag('noop'), tombstone: flag('tombstone') },
    },
    LiveMapUpdate: { closed: true },
    LiveCounterUpdate: { closed: true },
  },
};

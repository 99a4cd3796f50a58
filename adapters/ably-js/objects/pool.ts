// Specs give the sync state machine to ObjectsPool. The SDK has it in the pool's RealtimeObject.
import { Fault } from '../../../src/values/errors.js';
import { Dict, type Value } from '../../../src/values/value.js';
import { FLAGS } from '../../../src/idl/wire-codes.js';
import type { Bridge } from '../bridge.js';
import type { Members, Table } from '../mapping.js';
import { apply, read, type Native } from '../native.js';
import { setToSdk } from './live-objects.js';
import { codeOf } from './messages.js';
import { newOwner, poolOf } from './owner.js';

const { HAS_OBJECTS } = FLAGS;
const flagCode = codeOf('ProtocolMessageFlag');

/** The parts of a protocol message that a channel passes on to its RealtimeObject. */
function parts(message: Value, bridge: Bridge): Native {
  if (!(message instanceof Dict)) throw new Fault('invalid', 'expected a ProtocolMessage');
  const flags = message.get('flags') ?? 0;
  const listed = Array.isArray(flags) || flags instanceof Set ? [...flags] : [flags];
  return {
    hasObjects: listed.some((flag) => Number(flagCode(flag, bridge)) & HAS_OBJECTS),
    state: bridge.toSdk(message.get('state') ?? [], 'ObjectMessage'),
    channelSerial: bridge.toSdk(message.get('channelSerial') ?? null),
  };
}

/** The members that specs use on either object. `owner` is the path to the RealtimeObject. */
function syncMembers(owner: string): Members {
  const receives = (method: string, ...names: string[]): Members[string] => ({
    takes: [parts],
    call: (target, [message]) =>
      apply(
        target,
        owner + method,
        names.map((name) => read(message, name)),
      ),
  });
  return {
    syncState: { path: `${owner}_state`, gives: 'ObjectsSyncState' },
    bufferedObjectOperations: { path: `${owner}_bufferedObjectOperations`, gives: 'ObjectMessage' },
    appliedOnAckSerials: { path: `${owner}_appliedOnAckSerials`, toSdk: setToSdk },
    processAttached: receives('onAttached', 'hasObjects'),
    processObjectSync: receives('handleObjectSyncMessages', 'state', 'channelSerial'),
    processObjectMessage: receives('handleObjectMessages', 'state'),
    applyObjectMessages: {
      path: `${owner}_applyObjectMessages`,
    },
  };
}

export const pool: Table = {
  types: {
    ObjectsPool: {
      members: syncMembers('_realtimeObject.'),
      statics: { new: { call: (_sdk, _args, bridge) => poolOf(newOwner(bridge)) } },
      keyed: {
        isKey: (name) => name === 'root' || name.includes(':'),
        entries: (target, bridge) =>
          [...(read(target, '_pool') as Map<string, Native>)].map(([id, object]) => [
            id,
            bridge.fromSdk(object),
          ]),
        put(target, id, value, bridge) {
          const object = bridge.host.refOf(value) as Native | undefined;
          if (!object || !('_realtimeObject' in object)) {
            throw new Fault(
              'invalid',
              `ObjectsPool has no member ${id}, and holds only live objects`,
            );
          }
          // From now on it finds other objects in this pool.
          object._realtimeObject = target._realtimeObject;
          apply(target, 'set', [id, object]);
        },
      },
    },
    RealtimeObject: {
      members: { ...syncMembers(''), objectsPool: { path: '_objectsPool' } },
      statics: {
        new: {
          call: (_sdk, [given], bridge) =>
            given === undefined ? newOwner(bridge) : read(given, '_realtimeObject'),
        },
      },
    },
  },
};

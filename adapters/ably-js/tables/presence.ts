import type { Member, Table } from '../mapping.js';
import { apply, read, type Native } from '../native.js';
import { idleChannel } from './clients.js';

/** The SDK takes extras only in a PresenceMessage, passed in place of the data. */
function withExtras(method: string, dataAt: number): [string, Member] {
  const call: Member['call'] = (target, args, { sdk }) => {
    const [data, extras] = args.slice(dataAt);
    if (extras === undefined) return apply(target, method, args);
    const message = apply(sdk.exports, 'Realtime.PresenceMessage.fromValues', [{ data, extras }]);
    return apply(target, method, [...args.slice(0, dataAt), message]);
  };
  return [method, { call }];
}

/** The presence events that the map's channel emits during `action`. */
function emittedBy(map: Native, action: () => void): unknown[] {
  const events: unknown[] = [];
  const collect = (event: unknown): number => events.push(event);
  apply(map, 'presence.subscriptions.on', [collect]);
  try {
    action();
  } finally {
    apply(map, 'presence.subscriptions.off', [collect]);
  }
  return events;
}

/**
 * The specs' map answers with the message to emit. The SDK's leaves that to its channel, which also
 * picks the method by the action, so the message goes in there.
 */
const emitting = (method: string, ...actions: unknown[]): Member => ({
  call(map, [message]) {
    if (!actions.includes(read(message, 'action'))) return apply(map, method, [message]);
    return emittedBy(map, () => apply(map, 'presence.setPresence', [[message], false]))[0];
  },
});

const mapOfChannel = (type: string, field: string): Member => ({
  call: (_sdk, _args, bridge) =>
    bridge.tag(read(idleChannel(bridge), `presence.${field}`) as Native, type),
});

export const presence: Table = {
  types: {
    RealtimePresence: {
      members: {
        ...Object.fromEntries(
          ['enter', 'update', 'leave'].flatMap((method) => [
            withExtras(method, 0),
            withExtras(`${method}Client`, 1),
          ]),
        ),
      },
    },
    PresenceMap: {
      statics: { new: mapOfChannel('PresenceMap', 'members') },
      members: {
        isSyncInProgress: { path: 'syncInProgress' },
        put: emitting('put', 'enter', 'present', 'update'),
        remove: emitting('remove', 'leave'),
        get: {
          // The map joins the two parts of a member key in an order of its own.
          call(map, [key]) {
            const [connectionId, ...rest] = String(key).split(':');
            const member = { connectionId, clientId: rest.join(':') };
            return apply(map, 'get', [apply(map, 'memberKey', [member])]);
          },
        },
        // The map emits its LEAVE events, where the specs' interface returns them.
        endSync: { call: (map) => emittedBy(map, () => apply(map, 'endSync')) },
      },
    },
    LocalPresenceMap: {
      statics: { new: mapOfChannel('LocalPresenceMap', '_myMembers') },
      members: {
        get: { call: (map, args) => apply(map, 'get', args) },
        put: { call: (map, args) => apply(map, 'put', args) },
        remove: {
          // The SDK decides which LEAVE events reach this map (RTP17b) where it receives them, so
          // the message goes in there, as one of the client's own connection.
          call(map, [message]) {
            const { clientId, connectionId } = message as Native;
            const held = (): boolean => apply(map, 'get', [clientId]) !== undefined;
            const wasHeld = held();
            (read(map, 'presence.channel.connectionManager') as Native).connectionId = connectionId;
            apply(map, 'presence.setPresence', [[message], false]);
            return wasHeld && !held();
          },
        },
      },
    },
  },
};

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

/** The SDK answers whether to emit the message; the specs' interface answers with the message. */
const emitting = (method: string): Member => ({
  takes: ['PresenceMessage'],
  call: (map, [message]) => (apply(map, method, [message]) ? message : null),
});

const mapOfChannel = (type: string, field: string): Member => ({
  call: (_sdk, _args, bridge) =>
    bridge.tag(read(idleChannel(bridge), `presence.${field}`) as Native, type),
});

const byAction: Member = { takes: ['PresenceAction'] };

export const presence: Table = {
  types: {
    RestPresence: { classes: ['RestPresence'] },
    RealtimePresence: {
      classes: ['RealtimePresence'],
      members: {
        subscribe: byAction,
        unsubscribe: byAction,
        ...Object.fromEntries(
          ['enter', 'update', 'leave'].flatMap((method) => [
            withExtras(method, 0),
            withExtras(`${method}Client`, 1),
          ]),
        ),
      },
    },
    PresenceMap: {
      classes: ['PresenceMap'],
      statics: { new: mapOfChannel('PresenceMap', 'members') },
      members: {
        isSyncInProgress: { path: 'syncInProgress' },
        put: emitting('put'),
        remove: emitting('remove'),
        get: {
          // The map joins the two parts of a member key in an order of its own.
          call(map, [key]) {
            const [connectionId, ...rest] = String(key).split(':');
            const member = { connectionId, clientId: rest.join(':') };
            return apply(map, 'get', [apply(map, 'memberKey', [member])]);
          },
        },
        endSync: {
          // The map emits its LEAVE events, where the specs' interface returns them.
          call(map) {
            const leaves: unknown[] = [];
            const collect = (leave: unknown): number => leaves.push(leave);
            apply(map, 'presence.subscriptions.on', [collect]);
            apply(map, 'endSync');
            apply(map, 'presence.subscriptions.off', [collect]);
            return leaves;
          },
        },
      },
    },
    LocalPresenceMap: {
      statics: { new: mapOfChannel('LocalPresenceMap', '_myMembers') },
      members: {
        get: { call: (map, args) => apply(map, 'get', args) },
        remove: {
          // The SDK decides which LEAVE events reach this map (RTP17b) where it receives them, so
          // the message goes in there, as one of the client's own connection.
          takes: ['PresenceMessage'],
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

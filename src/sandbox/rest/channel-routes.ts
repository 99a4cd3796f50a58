import { FLAGS } from '../../../mocks/protocol.js';
import { demand } from '../state/auth/identity.js';
import type { Channel } from '../state/channel/channel.js';
import { forWire } from '../state/channel/payload.js';
import { memberKey } from '../state/channel/presence.js';
import { batchReply, runBatch } from './batch.js';
import { historyPage, matchesQuery, page } from './pagination.js';
import { authenticated, type Request, versionOf } from './route.js';

export const channelRoutes = authenticated({
  'GET /channels'(request) {
    const { app, identity, query } = request;
    demand(identity, 'channel-metadata', '*');
    const prefix = query.get('prefix') ?? '';
    const channels = [...app.channels.values()].filter(({ name }) => name.startsWith(prefix));
    const by = query.get('by') ?? (versionOf(request) >= 3 ? 'id' : 'value');
    return page(request, channels, {
      key: ({ name }) => name,
      show: (channel) => (by === 'id' ? channel.name : details(channel)),
    });
  },

  'GET /channels/*'({ app, identity, args: [name] }) {
    demand(identity, 'channel-metadata', name);
    return { body: details(app.channel(name)) };
  },

  'GET /channels/*/presence'(request) {
    const wanted = members(request, request.args[0]).filter(({ clientId, connectionId }) =>
      matchesQuery(request.query, { clientId, connectionId }),
    );
    return page(request, wanted, { key: memberKey });
  },

  'GET /channels/*/presence/history'(request) {
    const { app, identity, args } = request;
    demand(identity, 'history', args[0]);
    return historyPage(request, app.channel(args[0]).presence.history);
  },

  'GET /presence'(request) {
    const { query } = request;
    const names = query.get('channels')?.split(query.get('separator') ?? ',') ?? [];
    const outcome = runBatch('channel', names, (name) => ({ presence: members(request, name) }));
    return batchReply(request, outcome, 200);
  },
});

function members({ app, identity, format }: Request, name: string) {
  demand(identity, 'subscribe', name);
  return app.channel(name).presence.members.map((member) => forWire(member, format));
}

// CHD2.
function details({ name, subscribers, presence }: Channel) {
  const withMode = (flag: number) => [...subscribers].filter(({ modes }) => modes & flag).length;
  const metrics = {
    connections: subscribers.size,
    publishers: withMode(FLAGS.PUBLISH),
    subscribers: withMode(FLAGS.SUBSCRIBE),
    presenceConnections: withMode(FLAGS.PRESENCE),
    presenceMembers: presence.members.length,
    presenceSubscribers: withMode(FLAGS.PRESENCE_SUBSCRIBE),
    objectPublishers: withMode(FLAGS.OBJECT_PUBLISH),
    objectSubscribers: withMode(FLAGS.OBJECT_SUBSCRIBE),
  };
  return { channelId: name, name, status: { isActive: true, occupancy: { metrics } } };
}

import * as z from 'zod';
import type { Operation } from '../state/auth/capability.js';
import { demand } from '../state/auth/identity.js';
import { annotate } from '../state/channel/annotations.js';
import { forWire } from '../state/channel/payload.js';
import { refuseIfAsked, ServiceError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { asList, dictionary, parse, text } from '../shape.js';
import { batchReply, runBatch } from './batch.js';
import { historyPage, page } from './pagination.js';
import { authenticated, publisherOf, type Request } from './route.js';

const Envelopes = z.array(z.object({ id: text, connectionKey: text })).min(1);

const BatchSpecs = z
  .array(z.object({ channels: z.preprocess(asList, z.array(z.string())), messages: z.unknown() }))
  .min(1)
  .refine(
    (specs) => new Set(specs.flatMap(({ channels }) => channels)).size <= LIMITS.batchSize,
    `a batch may have ${LIMITS.batchSize} distinct channels`,
  );

export const messageRoutes = authenticated({
  'POST /channels/*/messages': publishToChannel,
  'POST /channels/*/publish': publishToChannel,
  'GET /channels/*/messages': history,
  'GET /channels/*/history': history,

  'POST /messages'(request) {
    const outcome = parse(BatchSpecs, asList(request.body), 'batch').map(({ channels, messages }) =>
      runBatch('channel', channels, (channel) => publish(request, channel, asList(messages))),
    );
    return batchReply(request, outcome, 201);
  },

  'GET /channels/*/messages/*': (request) => ({
    body: forWire(record(request, 'history').latest, request.format),
  }),

  'PATCH /channels/*/messages/*'({ app, identity, args: [name, serial], body }) {
    const change = parse(dictionary, body, 'message');
    if (!change.action) throw new ServiceError(40003, 'a change to a message needs an action');
    const { messages } = app.channel(name);
    const [versionSerial] = messages.publish(publisherOf({ app, identity }), [
      { ...change, serial },
    ]);
    return { body: { versionSerial } };
  },

  'GET /channels/*/messages/*/versions': (request) =>
    page(request, record(request, 'history').versions, {
      key: ({ version }) => version.serial,
      show: (message) => forWire(message, request.format),
      direction: 'forwards',
    }),

  'POST /channels/*/messages/*/annotations'({ app, identity, args: [name, serial], body }) {
    const serials = annotate(
      app.channel(name),
      publisherOf({ app, identity }),
      asList(body),
      serial,
    );
    return { status: 201, body: { channel: name, serials } };
  },

  'GET /channels/*/messages/*/annotations': (request) =>
    page(request, record(request, 'annotation-subscribe').annotations, {
      key: ({ serial }) => serial,
      show: (annotation) => forWire(annotation, request.format),
      direction: 'forwards',
    }),
});

function publishToChannel(request: Request) {
  const [channel] = request.args;
  return { status: 201, body: { channel, ...publish(request, channel, asList(request.body)) } };
}

function publish({ app, identity, query }: Request, channel: string, messages: unknown[]) {
  refuseIfAsked(query.get('_forceNack'));
  const { id, connectionKey } = parse(Envelopes, messages, 'messages')[0]!;
  const publisher = publisherOf({ app, identity });
  // TM2h: publishing on behalf of a connection.
  if (connectionKey !== undefined) {
    publisher.connectionId = app.connectionByKey(connectionKey)?.id;
    if (!publisher.connectionId) throw new ServiceError(40006, 'invalid connectionKey');
  }
  const serials = app.channel(channel).messages.publish(publisher, messages);
  return { messageId: id?.replace(/:0$/, '') || publisher.id, serials };
}

function history(request: Request) {
  const { app, identity, args } = request;
  demand(identity, 'history', args[0]);
  const { history } = app.channel(args[0]).messages;
  return historyPage(
    request,
    history.map((event) => ({ serial: event.serial, event })),
  );
}

function record({ app, identity, args: [name, serial] }: Request, operation: Operation) {
  demand(identity, operation, name);
  return app.channel(name).messages.record(serial);
}

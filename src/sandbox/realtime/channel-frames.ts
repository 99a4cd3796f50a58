import * as z from 'zod';
import { ACTIONS } from '../../../mocks/protocol.js';
import { annotate } from '../state/channel/annotations.js';
import type { Channel } from '../state/channel/channel.js';
import type { Publisher } from '../state/channel/feed.js';
import { type Refuse, refuseIfAsked, ServiceError } from '../errors.js';
import { LIMITS, setBounded } from '../limits.js';
import { dictionary, integer, optional, text } from '../shape.js';
import { type Mode, readAttachOptions } from './attach-options.js';
import { Attachment } from './attachment.js';
import type { Connection } from './connection.js';
import type { Transport } from './transport.js';

/** A protocol message from a client. What it publishes is checked by the channel. */
export const Frame = z.looseObject({
  action: z.int(),
  id: text,
  channel: text,
  channelSerial: text,
  msgSerial: integer,
  flags: integer,
  params: optional(dictionary),
  auth: optional(z.object({ accessToken: text })),
});
export type Frame = z.infer<typeof Frame>;

interface Publish {
  mode: Mode;
  /** Messages and annotations may be published without attaching (RTL6c). */
  needsAttachment?: boolean;
  /** Returns the serials for the ACK. */
  run(channel: Channel, publisher: Publisher, frame: Frame): string[];
}

const PUBLISHES: Record<number, Publish> = {
  [ACTIONS.MESSAGE]: {
    mode: 'PUBLISH',
    run(channel, publisher, { messages, params }) {
      refuseIfAsked(params?._forceNack);
      return channel.messages.publish(publisher, messages);
    },
  },
  [ACTIONS.PRESENCE]: {
    mode: 'PRESENCE',
    needsAttachment: true,
    run(channel, publisher, { presence }) {
      channel.presence.publish(publisher, presence);
      return [];
    },
  },
  [ACTIONS.ANNOTATION]: {
    mode: 'ANNOTATION_PUBLISH',
    run: (channel, publisher, { annotations }) => annotate(channel, publisher, annotations),
  },
  [ACTIONS.OBJECT]: {
    mode: 'OBJECT_PUBLISH',
    run: (channel, publisher, { state }) =>
      channel.objects.publish(publisher, state).map(({ serial }) => serial),
  },
};

/** Handles a frame that concerns one channel. What it throws is fatal to the connection. */
export function handleChannelFrame(
  connection: Connection,
  transport: Transport,
  frame: Frame,
  refuse: Refuse,
): void {
  const { action, channel = '' } = frame;
  const kind = PUBLISHES[action];
  if (kind) return connection.send(answer(connection, frame, kind, refuse));
  switch (action) {
    case ACTIONS.ATTACH:
      try {
        return attach(connection, transport, frame);
      } catch (error) {
        return connection.failChannel(channel, refuse(error, connection.app.id));
      }
    case ACTIONS.DETACH:
      connection.detach(channel);
      return connection.send({ action: ACTIONS.DETACHED, channel });
    case ACTIONS.SYNC:
      return connection.attachments.get(channel)?.syncPresence();
    case ACTIONS.OBJECT_SYNC:
      return connection.attachments.get(channel)?.syncObjects();
    default:
      throw new ServiceError(80013, `a client may not send action ${action}`);
  }
}

function attach(connection: Connection, transport: Transport, frame: Frame): void {
  const channel = connection.app.channel(frame.channel ?? '');
  const options = readAttachOptions(frame.flags, frame.params);
  const attachment = new Attachment(channel, connection, transport, options);
  const earlier = connection.attachments.get(channel.name);
  earlier?.stop();
  connection.attachments.set(channel.name, attachment);
  attachment.start(frame.channelSerial, earlier);
}

function answer(connection: Connection, frame: Frame, kind: Publish, refuse: Refuse): object {
  const { msgSerial } = frame;
  if (msgSerial === undefined) throw new ServiceError(80013, 'a publish needs a msgSerial');
  let reply = connection.answers.get(msgSerial);
  if (reply) return reply;
  try {
    const serials = publish(connection, frame, kind);
    reply = { action: ACTIONS.ACK, msgSerial, count: 1, res: [{ serials }] };
  } catch (error) {
    reply = { action: ACTIONS.NACK, msgSerial, count: 1, error: refuse(error, connection.app.id) };
  }
  setBounded(connection.answers, msgSerial, reply, LIMITS.historyPerChannel);
  return reply;
}

function publish(connection: Connection, frame: Frame, kind: Publish): string[] {
  const channel = connection.app.channel(frame.channel ?? '');
  const attachment = connection.attachments.get(channel.name);
  if (!attachment && kind.needsAttachment) {
    throw new ServiceError(91001, `channel ${channel.name} is not attached`);
  }
  if (attachment && !attachment.has(kind.mode)) {
    throw new ServiceError(40160, `the attachment to ${channel.name} lacks the ${kind.mode} mode`);
  }
  const { id: connectionId, identity } = connection;
  const id = `${connectionId}:${frame.msgSerial}`;
  return kind.run(channel, { identity, connectionId, id, via: 'realtime' }, frame);
}

import * as z from 'zod';
import { clientIdFor, demand } from '../auth/identity.js';
import { ServiceError } from '../../errors.js';
import { itemSerial } from '../ids.js';
import { LIMITS } from '../../limits.js';
import { integer, optional, parse, text } from '../../shape.js';
import type { Channel } from './channel.js';
import type { Publisher } from './feed.js';
import type { Annotation } from './items.js';
import { MESSAGE_ACTIONS, type MessageRecord } from './messages.js';
import { checkSize, itemFields, readPayload } from './payload.js';
import { needsClientId, summarise } from './summaries.js';

const Incoming = z.object({
  ...itemFields,
  action: optional(z.literal([0, 1])),
  type: z.string().min(1),
  name: text,
  count: integer,
  messageSerial: text,
});

/** Publishes annotations and returns their serials. Over REST, the path names the message. */
export function annotate(
  channel: Channel,
  publisher: Publisher,
  body: unknown,
  messageSerial?: string,
): string[] {
  const { identity, connectionId } = publisher;
  demand(identity, 'annotation-publish', channel.name);
  const drafts = parse(z.array(Incoming).min(1), body, 'annotations').map((incoming, index) => {
    const record = channel.messages.record(messageSerial ?? incoming.messageSerial);
    const clientId = clientIdFor(identity, incoming.clientId);
    if (clientId === undefined && needsClientId(incoming.type)) {
      throw new ServiceError(40161, `an annotation of type ${incoming.type} needs a clientId`);
    }
    if (record.annotations.length >= LIMITS.recordsPerMessage) {
      throw new ServiceError(40000, `a message may have ${LIMITS.recordsPerMessage} annotations`);
    }
    return {
      ...incoming,
      ...readPayload(incoming),
      id: incoming.id || `${publisher.id}:${index}`,
      action: incoming.action ?? 0,
      messageSerial: record.latest.serial,
      clientId,
      connectionId,
      timestamp: channel.platform.now(),
    };
  });
  checkSize(drafts);

  const serial = channel.timeline.next();
  const annotations: Annotation[] = [];
  const changed = new Set<MessageRecord>();
  const serials = drafts.map((draft, index) => {
    const record = channel.messages.record(draft.messageSerial);
    const earlier = record.annotations.find(({ id }) => id === draft.id);
    if (earlier) return earlier.serial;
    const annotation = { ...draft, serial: itemSerial(serial, index) };
    record.annotations.push(annotation);
    annotations.push(annotation);
    changed.add(record);
    return annotation.serial;
  });
  if (changed.size > 0) channel.emit({ serial, content: { annotations }, origin: connectionId });
  for (const record of changed) publishSummary(channel, record);
  return serials;
}

function publishSummary(channel: Channel, record: MessageRecord): void {
  const summary = summarise(record.annotations);
  if (Object.keys(summary).length === 0) return;
  record.latest = { ...record.latest, annotations: { summary } };
  const { id, name, serial, timestamp, version, annotations } = record.latest;
  const message = {
    id,
    name,
    serial,
    timestamp,
    version,
    annotations,
    action: MESSAGE_ACTIONS.SUMMARY,
  };
  channel.emit({ serial: channel.timeline.next(), content: { messages: [message] } });
}

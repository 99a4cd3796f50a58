import * as z from 'zod';
import { clientIdFor, demand, type Identity, ownClientId } from '../auth/identity.js';
import { ServiceError } from '../../errors.js';
import { itemSerial } from '../ids.js';
import { LIMITS, pushBounded, setBounded } from '../../limits.js';
import { dictionary, integer, optional, parse, text } from '../../shape.js';
import type { Feed, Publisher } from './feed.js';
import type { Annotation, Message } from './items.js';
import { checkSize, itemFields, type Payload, readPayload } from './payload.js';

/** TM5. */
export const MESSAGE_ACTIONS = { CREATE: 0, UPDATE: 1, DELETE: 2, SUMMARY: 4, APPEND: 5 } as const;
const { CREATE, UPDATE, DELETE, APPEND } = MESSAGE_ACTIONS;

const Incoming = z.object({
  ...itemFields,
  name: text,
  action: integer,
  serial: text,
  version: optional(
    z.object({ clientId: text, description: text, metadata: optional(dictionary) }),
  ),
});
type Incoming = z.infer<typeof Incoming>;

export interface MessageRecord {
  latest: Message;
  versions: Message[];
  annotations: Annotation[];
}

/** A channel's messages: publishing, history, and later changes to them. */
export class Messages {
  private readonly records = new Map<string, MessageRecord>();
  private readonly serialsById = new Map<string, string>();

  constructor(private readonly channel: Feed) {}

  /** The latest version of each message, oldest first. */
  get history(): Message[] {
    return [...this.records.values()].map(({ latest }) => latest);
  }

  /** Returns each message's serial or, for a change to a message, that of the new version. */
  publish(publisher: Publisher, body: unknown): string[] {
    const incoming = parse(z.array(Incoming).min(1), body, 'messages');
    if (incoming.some(({ extras }) => extras?.privileged !== undefined)) {
      demand(publisher.identity, 'privileged-headers', this.channel.name);
    }
    if (incoming.every(({ action }) => !action)) return this.create(publisher, incoming);
    if (incoming.length === 1) return [this.change(publisher, incoming[0]!)];
    throw new ServiceError(40000, 'an update, delete or append must be published alone');
  }

  /** Messages can be addressed by serial only in a namespace with mutable messages. */
  record(serial: string | undefined): MessageRecord {
    if (!this.channel.settings.mutableMessages) {
      throw new ServiceError(93002, `${this.channel.name} does not have mutable messages`);
    }
    if (!serial) throw new ServiceError(40003, 'the serial of the message is missing');
    const record = this.records.get(serial);
    if (!record) throw new ServiceError(40400, `no message has the serial ${serial}`);
    return record;
  }

  private create(publisher: Publisher, incoming: Incoming[]): string[] {
    const { identity, connectionId } = publisher;
    demand(identity, 'publish', this.channel.name);
    checkIds(incoming);
    const drafts = incoming.map((message, index) => ({
      id: message.id || `${publisher.id}:${index}`,
      name: message.name,
      clientId: clientIdFor(identity, message.clientId),
      connectionId,
      extras: message.extras,
      ...readPayload(message),
    }));
    const size = checkSize(drafts);

    const serial = this.channel.timeline.next();
    const timestamp = this.channel.platform.now();
    const messages: Message[] = [];
    const serials = drafts.map((draft, index) => {
      const earlier = this.serialsById.get(draft.id);
      if (earlier) return earlier;
      const version = { serial: itemSerial(serial, index), timestamp };
      messages.push(this.store({ ...draft, ...version, action: CREATE, version }));
      return version.serial;
    });
    if (messages.length > 0) {
      this.channel.settings.stats.countPublish(publisher.via, messages.length, size);
      this.channel.emit({ serial, content: { messages }, origin: connectionId });
    }
    for (const { extras } of messages) {
      if (extras?.push) this.channel.settings.push(extras.push, identity);
    }
    return serials;
  }

  private store(message: Message): Message {
    setBounded(this.serialsById, message.id, message.serial, LIMITS.historyPerChannel);
    if (message.extras?.ephemeral !== true) {
      const record = { latest: message, versions: [message], annotations: [] };
      setBounded(this.records, message.serial, record, LIMITS.historyPerChannel);
    }
    return message;
  }

  // Fields that the change leaves empty keep their values.
  private change({ identity, connectionId }: Publisher, change: Incoming): string {
    const { action } = change;
    if (action !== UPDATE && action !== DELETE && action !== APPEND) {
      throw new ServiceError(40003, `a client cannot publish a message with action ${action}`);
    }
    const record = this.record(change.serial);
    const { latest } = record;
    this.demandChange(identity, action === DELETE ? 'delete' : 'update', latest);
    const payload = readPayload(change);
    const patched = {
      ...latest,
      name: change.name ?? latest.name,
      extras: change.extras ?? latest.extras,
      ...(payload.data !== undefined && (action === APPEND ? append(latest, payload) : payload)),
    };
    checkSize([patched]);

    const serial = this.channel.timeline.next();
    const version = {
      ...change.version,
      clientId: change.version?.clientId ?? ownClientId(identity),
      serial: itemSerial(serial, 0),
      timestamp: this.channel.platform.now(),
    };
    record.latest = { ...patched, version, action: action === APPEND ? UPDATE : action };
    pushBounded(record.versions, record.latest, LIMITS.recordsPerMessage);
    // Subscribers get only the appended part; readers of history get the whole.
    const whole = record.latest;
    const content =
      action === APPEND
        ? { messages: [{ ...whole, ...payload, action }], whole }
        : { messages: [whole] };
    this.channel.emit({ serial, content, origin: connectionId });
    return version.serial;
  }

  private demandChange(identity: Identity, verb: 'update' | 'delete', message: Message): void {
    const { name } = this.channel;
    const isOwn = message.clientId !== undefined && message.clientId === identity.clientId;
    if (isOwn && identity.capability.allows(`message-${verb}-own`, name)) return;
    demand(identity, `message-${verb}-any`, name);
  }
}

// RSL1k: messages published together have no IDs, or `base:0`, `base:1` and so on.
function checkIds(messages: Incoming[]): void {
  if (messages.length === 1 || messages.every(({ id }) => !id)) return;
  const base = messages[0]!.id?.replace(/:0$/, '');
  if (messages.every(({ id }, index) => id === `${base}:${index}`)) return;
  throw new ServiceError(40031, 'the IDs of messages published together must be base:0, base:1…');
}

function append({ data, encoding }: Payload, more: Payload): Payload {
  if (data === undefined) return more;
  if (typeof data === 'string' && typeof more.data === 'string') {
    return { data: data + more.data, encoding };
  }
  if (data instanceof Uint8Array && more.data instanceof Uint8Array) {
    return { data: Buffer.concat([data, more.data]), encoding };
  }
  throw new ServiceError(40013, 'text and binary data cannot be appended to each other');
}

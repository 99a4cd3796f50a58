import { ACTIONS, FLAGS } from '../../../mocks/protocol.js';
import type { Client } from '../state/app.js';
import type { Channel } from '../state/channel/channel.js';
import type { ChannelEvent, Subscriber } from '../state/channel/feed.js';
import type { Message } from '../state/channel/items.js';
import { MESSAGE_ACTIONS } from '../state/channel/messages.js';
import { forWire, type Payload } from '../state/channel/payload.js';
import { type ErrorInfo, ServiceError } from '../errors.js';
import { randomId } from '../state/ids.js';
import { LIMITS, setBounded } from '../limits.js';
import { type AttachOptions, grantModes, type Mode, rewound } from './attach-options.js';
import { asDelta } from './deltas.js';
import { objectSyncPages } from './object-sync.js';
import type { Transport } from './transport.js';

/** One connection's attachment to one channel, on the transport that asked for it. */
export class Attachment implements Subscriber {
  modes = 0;
  private lastSent: Message | undefined;
  private serialsSent = new Map<string, true>();

  constructor(
    readonly channel: Channel,
    private readonly connection: Pick<Client, 'id' | 'identity'>,
    private readonly transport: Transport,
    private readonly options: AttachOptions,
  ) {
    this.authorise();
  }

  /** Brings the modes into line with the connection's capability. Throws if none is left. */
  authorise(): void {
    const { capability } = this.connection.identity;
    this.modes = grantModes(this.options.modes, capability, this.channel.name);
  }

  has(mode: Mode): boolean {
    return (this.modes & FLAGS[mode]) !== 0;
  }

  /** Sends ATTACHED, what the client has missed since `from`, and the channel's state. */
  start(from: string | undefined, earlier: Attachment | undefined): void {
    const { channel } = this;
    const missed = from ? channel.eventsAfter(from) : undefined;
    if (missed && earlier) this.serialsSent = earlier.serialsSent;
    const { backlog, error } = missed ? { backlog: missed } : this.rewind();
    const hasPresence = this.visible(channel.presence.members).length > 0;
    const hasBacklog = this.has('SUBSCRIBE') && backlog.some((e) => 'messages' in e.content);
    const lost = from && !missed;
    this.send(ACTIONS.ATTACHED, {
      channelSerial: missed ? from : channel.timeline.current,
      flags:
        this.modes |
        (missed ? FLAGS.RESUMED : 0) |
        (hasBacklog ? FLAGS.HAS_BACKLOG : 0) |
        (hasPresence ? FLAGS.HAS_PRESENCE : 0) |
        (this.has('OBJECT_SUBSCRIBE') ? FLAGS.HAS_OBJECTS : 0),
      params: Object.keys(this.options.params).length > 0 ? this.options.params : undefined,
      error: lost ? new ServiceError(90003, `cannot resume from ${from}`).info : error,
    });
    for (const event of backlog) {
      // The backlog comes whole, so that a client whose decoding failed can get past it.
      this.lastSent = undefined;
      if (!('state' in event.content)) this.deliver(event);
    }
    if (hasPresence) this.syncPresence();
    if (this.has('OBJECT_SUBSCRIBE')) this.syncObjects();
    channel.subscribers.add(this);
  }

  stop(): void {
    this.channel.subscribers.delete(this);
  }

  deliver({ serial: channelSerial, content, origin }: ChannelEvent): void {
    if (origin === this.connection.id && !this.transport.echo) return;
    const send = (action: number, fields: object) =>
      this.send(action, { channelSerial, timestamp: this.channel.platform.now(), ...fields });
    if ('messages' in content) {
      if (!this.has('SUBSCRIBE')) return;
      send(ACTIONS.MESSAGE, {
        messages: this.wire(this.fragmentOrWhole(content).map((m) => this.compress(m))),
      });
    } else if ('presence' in content) {
      const presence = this.wire(this.visible(content.presence));
      if (presence.length > 0) send(ACTIONS.PRESENCE, { presence });
    } else if ('annotations' in content) {
      if (!this.has('ANNOTATION_SUBSCRIBE')) return;
      send(ACTIONS.ANNOTATION, { annotations: this.wire(content.annotations) });
    } else if (this.has('OBJECT_SUBSCRIBE')) {
      send(ACTIONS.OBJECT, content);
    }
  }

  syncPresence(): void {
    const members = this.wire(this.visible(this.channel.presence.members));
    const pages = [members.splice(0, LIMITS.syncPageSize)];
    while (members.length > 0) pages.push(members.splice(0, LIMITS.syncPageSize));
    this.sync(ACTIONS.SYNC, 'presence', pages);
  }

  syncObjects(): void {
    if (!this.has('OBJECT_SUBSCRIBE')) return;
    this.sync(ACTIONS.OBJECT_SYNC, 'state', objectSyncPages(this.channel.objects.pool.all()));
  }

  // Each page's serial is `sequence:cursor`, and the last has an empty cursor.
  private sync(action: number, field: string, pages: object[][]): void {
    const sequence = randomId(this.channel.platform);
    for (const [index, items] of pages.entries()) {
      const cursor = index + 1 < pages.length ? index + 1 : '';
      this.send(action, { channelSerial: `${sequence}:${cursor}`, [field]: items });
    }
  }

  private rewind(): { backlog: ChannelEvent[]; error?: ErrorInfo } {
    const { channel, options } = this;
    const { messages, error } = rewound(channel.messages.history, options, channel.platform.now());
    const event = { serial: channel.timeline.current, content: { messages } };
    return { backlog: messages.length > 0 ? [event] : [], error };
  }

  /** A fragment is of no use to a client that lacks the start of its message. */
  private fragmentOrWhole({
    messages,
    whole,
  }: {
    messages: Message[];
    whole?: Message;
  }): Message[] {
    const sent = whole && !this.serialsSent.has(whole.serial) ? [whole] : messages;
    for (const { serial, action } of sent) {
      if (action !== MESSAGE_ACTIONS.SUMMARY)
        setBounded(this.serialsSent, serial, true, LIMITS.historyPerChannel);
    }
    return sent;
  }

  // A connection always hears of its own members (RTP17a).
  private visible<T extends { connectionId: string }>(members: T[]): T[] {
    if (this.has('PRESENCE_SUBSCRIBE')) return members;
    return members.filter(({ connectionId }) => connectionId === this.connection.id);
  }

  private compress(message: Message): Message {
    if (!this.options.params.delta) return message;
    const previous = this.lastSent;
    this.lastSent = message;
    return asDelta(message, previous);
  }

  private wire<T extends Payload>(items: T[]): T[] {
    return items.map((item) => forWire(item, this.transport.format));
  }

  private send(action: number, fields: object): void {
    this.transport.send({ action, channel: this.channel.name, ...fields });
  }
}

import type { Platform } from '../../../../mocks/platform/platform.js';
import type { Identity } from '../auth/identity.js';
import { Timeline } from '../ids.js';
import { LIMITS, pushBounded } from '../../limits.js';
import type { Stats } from '../stats.js';
import type { Annotation, Member, Message, ObjectMessage } from './items.js';

/** Where one publish comes from. */
export interface Publisher {
  identity: Identity;
  connectionId?: string;
  /** Items without an ID of their own get this one, with their index. */
  id: string;
  via: 'rest' | 'realtime';
}

export type Content =
  /** An append comes with the whole message, for subscribers that have not seen its start. */
  | { messages: Message[]; whole?: Message }
  | { presence: Member[] }
  | { annotations: Annotation[] }
  | { state: ObjectMessage[] };

/** One publish, as attached connections get it. */
export interface ChannelEvent {
  serial: string;
  content: Content;
  /** The publishing connection, which may have asked for no echo. */
  origin?: string;
}

export interface Subscriber {
  readonly modes: number;
  deliver(event: ChannelEvent): void;
}

interface Settings {
  mutableMessages: boolean;
  maxMembers: number;
  stats: Stats;
  /** Sends a message's `extras.push` to the channel's push subscribers. */
  push(payload: unknown, sender: Identity): void;
}

/** A channel's stream of events, into which its messages, presence and objects publish. */
export class Feed {
  readonly timeline: Timeline;
  readonly subscribers = new Set<Subscriber>();
  private readonly log: ChannelEvent[] = [];
  private forgottenUpTo = '';

  constructor(
    readonly name: string,
    readonly settings: Settings,
    readonly platform: Platform,
  ) {
    this.timeline = new Timeline(platform);
  }

  emit(event: ChannelEvent): void {
    const forgotten = pushBounded(this.log, event, LIMITS.historyPerChannel);
    if (forgotten) this.forgottenUpTo = forgotten.serial;
    for (const subscriber of this.subscribers) subscriber.deliver(event);
  }

  /** What a client at `serial` has missed, or nothing if continuity cannot be had. */
  eventsAfter(serial: string): ChannelEvent[] | undefined {
    if (!this.timeline.issued(serial) || serial < this.forgottenUpTo) return undefined;
    return this.log.filter((event) => event.serial > serial);
  }
}

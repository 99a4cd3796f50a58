import * as z from 'zod';
import type { Platform } from '../../../mocks/platform/platform.js';
import { Capability } from './auth/capability.js';
import type { Identity, Key } from './auth/identity.js';
import { Tokens } from './auth/tokens.js';
import { Channel } from './channel/channel.js';
import { type ErrorInfo, NotModelled, ServiceError } from '../errors.js';
import { randomId } from './ids.js';
import { LIMITS } from '../limits.js';
import { PushRegistry, type Recipient } from './push-registry.js';
import { dictionary, integer, optional } from '../shape.js';
import { Stats } from './stats.js';

const flag = optional(z.boolean());

/** The `post_apps` member of test-app-setup.json. */
export const AppSetup = z.object({
  keys: z
    .array(
      z.object({ capability: optional(z.union([z.string(), dictionary])), revocableTokens: flag }),
    )
    .max(LIMITS.keysPerApp)
    .default([{}]),
  namespaces: z
    .array(z.looseObject({ id: z.string(), mutableMessages: flag, pushEnabled: flag }))
    .default([]),
  channels: z
    .array(z.object({ name: z.string(), presence: z.array(z.unknown()).default([]) }))
    .default([]),
  limits: optional(z.object({ presence: optional(z.object({ maxMembers: integer })) })),
});
export type AppSetup = z.infer<typeof AppSetup>;

/** What an app needs of a realtime connection, which may be between transports. */
export interface Client {
  readonly id: string;
  readonly identity: Identity;
  hasKey(connectionKey: string): boolean;
  /** Looks again at when its token ends. */
  watchToken(warnEvenIfLate: boolean): void;
  fail(error: ErrorInfo): void;
}

/** Everything that one provisioned app holds. Apps share nothing. */
export class App {
  readonly id: string;
  readonly keys: Key[];
  readonly tokens: Tokens;
  readonly channels = new Map<string, Channel>();
  readonly connections = new Map<string, Client>();
  readonly push: PushRegistry;
  readonly stats: Stats;
  deleted = false;

  constructor(
    readonly setup: AppSetup,
    readonly platform: Platform,
  ) {
    this.id = randomId(platform, 6);
    this.tokens = new Tokens(platform);
    this.push = new PushRegistry(platform);
    this.stats = new Stats(platform);
    this.keys = setup.keys.map(({ capability, revocableTokens = false }) => {
      const id = randomId(platform, 6);
      return {
        appId: this.id,
        id,
        name: `${this.id}.${id}`,
        secret: randomId(platform, 32),
        capability: Capability.parse(capability ?? { '*': ['*'] }),
        revocableTokens,
      };
    });
    for (const { name, presence } of setup.channels) this.channel(name).presence.seed(presence);
  }

  channel(name: string): Channel {
    const known = this.channels.get(name);
    if (known) return known;
    if (/^\[.+\]/.test(name)) throw new NotModelled(`channels with a qualifier, such as ${name}`);
    if (/^$|^[:[]|[\r\n]/.test(name)) {
      throw new ServiceError(40010, `invalid channel name ${JSON.stringify(name)}`);
    }
    if (this.channels.size >= LIMITS.channelsPerApp) {
      throw new ServiceError(40114, `an app may have ${LIMITS.channelsPerApp} channels`);
    }
    const channel = new Channel(
      name,
      {
        mutableMessages: this.namespaceOf(name)?.mutableMessages ?? false,
        maxMembers: Math.min(
          this.setup.limits?.presence?.maxMembers ?? Infinity,
          LIMITS.membersPerChannel,
        ),
        stats: this.stats,
        push: (payload, { key }) => this.deliverPush(this.push.subscribersOf(name), payload, key),
      },
      this.platform,
    );
    this.channels.set(name, channel);
    return channel;
  }

  namespaceOf(channel: string): AppSetup['namespaces'][number] | undefined {
    return this.setup.namespaces.find(({ id }) => id === channel.split(':')[0]);
  }

  /** Only the `ablyChannel` transport, which exists for tests, leads anywhere. */
  deliverPush(recipients: Recipient[], payload: unknown, key: Key): void {
    const identity = { key, capability: Capability.parse({ '*': ['publish'] }) };
    const message = { name: '__ably_push__', data: JSON.stringify(payload) };
    for (const { transportType, channel } of recipients) {
      if (transportType !== 'ablyChannel') continue;
      const publisher = { identity, id: randomId(this.platform), via: 'rest' } as const;
      try {
        this.channel(String(channel)).messages.publish(publisher, [message]);
      } catch (error) {
        // A push is delivered after it has been accepted, so its sender hears of no failure.
        if (!(error instanceof ServiceError)) throw error;
      }
    }
  }

  connectionByKey(key: string): Client | undefined {
    const connection = this.connections.get(key.split('!')[0]!);
    return connection?.hasKey(key) ? connection : undefined;
  }

  /** Ends every connection, and with them the app's only timers. */
  delete(): void {
    this.deleted = true;
    const error = new ServiceError(40120, 'the app was deleted');
    for (const connection of this.connections.values()) connection.fail(error.info);
  }
}

export type Apps = Map<string, App>;

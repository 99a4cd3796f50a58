import { createServer, type Server } from 'node:http';
import type { OpenPort, Platform } from '../../mocks/platform/platform.js';
import { EventLog } from './event-log.js';
import type { Action } from './faults/index.js';
import { LIMITS } from './limits.js';
import { Refusal } from './refusal.js';
import type { RelayContext } from './relay/context.js';
import type { Link } from './relay/link.js';
import type { PendingExchange } from './relay/pending-exchange.js';
import { PendingHandshake } from './relay/pending-handshake.js';
import { PendingRequest } from './relay/pending-request.js';
import { SessionRequest } from './relay/session-request.js';
import { type Target, Upstream } from './relay/upstream.js';
import { RuleSet, type RuleSpec } from './rules/rule-set.js';
import type { ProxySettings } from './settings.js';

export interface SessionSpec {
  target: Target;
  rules: RuleSpec[];
  timeoutMs: number;
  port: number;
}

/** One test's port, rules and log. Sessions share nothing. */
export class Session implements RelayContext {
  readonly platform: Platform;
  readonly injectsFirst: boolean;
  readonly id: string;
  readonly log: EventLog;
  readonly rules = new RuleSet();
  readonly links = new Set<Link>();
  readonly exchanges = new Set<PendingExchange>();
  readonly upstream: Upstream;
  readonly ready: Promise<OpenPort>;
  readonly #createdAt: string;
  #port = 0;

  constructor(
    readonly spec: SessionSpec,
    { platform, host, goCompatible = false }: ProxySettings,
  ) {
    this.platform = platform;
    this.injectsFirst = goCompatible;
    this.id = uuidOf(platform.randomBytes(16));
    this.log = new EventLog(platform);
    this.#createdAt = new Date(platform.now()).toISOString();
    this.rules.add(spec.rules);
    this.upstream = new Upstream(spec.target, platform);
    this.ready = platform
      .listen(() => this.#createServer(), spec.port, host)
      .then((listener) => {
        this.#port = listener.port;
        return listener;
      });
  }

  address(): object {
    return { sessionId: this.id, proxy: { host: `localhost:${this.#port}`, port: this.#port } };
  }

  describe(): object {
    return {
      ...this.address(),
      port: this.#port,
      target: this.spec.target,
      timeoutMs: this.spec.timeoutMs,
      createdAt: this.#createdAt,
      rules: this.rules,
      ruleCount: this.rules.size,
      eventCount: this.log.size,
      openWebSockets: this.#openLinks().length,
    };
  }

  /** Acts on the newest open WebSocket. */
  trigger(action: Action): void {
    const link = this.#openLinks().at(-1);
    if (!link) throw new Refusal(409, 'the session has no open WebSocket');
    link.apply(action);
  }

  async close(): Promise<void> {
    const listener = await this.ready.catch(() => undefined);
    for (const exchange of this.exchanges) exchange.abandon();
    for (const link of this.links) link.destroy();
    this.upstream.close();
    await listener?.close();
  }

  #openLinks(): Link[] {
    return [...this.links].filter((link) => link.isOpen);
  }

  #createServer(): Server {
    const server = createServer({ IncomingMessage: SessionRequest });
    // Room above the limit, so that a client past it can still be told why.
    server.maxConnections = 2 * LIMITS.exchanges;
    // Closing an idle connection could race with the next request: a fault that no rule asked for.
    server.keepAliveTimeout = 0;
    // A response that waits behind another on its connection is never told of the close.
    server.on('connection', (socket) =>
      socket.on('close', () => {
        for (const exchange of this.exchanges) {
          if (exchange.request.socket === socket) exchange.abandon();
        }
      }),
    );
    server.on('request', (request, response) => {
      void new PendingRequest(this, request, response).run();
    });
    server.on('upgrade', (request, _socket, head) => {
      void new PendingHandshake(this, request, head).run();
    });
    return server as Server;
  }
}

/** In the form of version 4. */
function uuidOf(bytes: Buffer): string {
  return bytes.toString('hex').replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
}

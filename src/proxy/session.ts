import { randomUUID } from 'node:crypto';
import { createServer, type Server } from 'node:http';
import { EventLog } from './event-log.js';
import type { Action } from './faults/index.js';
import { LIMITS } from './limits.js';
import { listen } from '../../mocks/platform/listen.js';
import type { OpenPort } from '../../mocks/platform/platform.js';
import { Refusal } from './refusal.js';
import type { RelayContext } from './relay/context.js';
import type { Link } from './relay/link.js';
import type { PendingExchange } from './relay/pending-exchange.js';
import { PendingHandshake } from './relay/pending-handshake.js';
import { PendingRequest } from './relay/pending-request.js';
import { SessionRequest } from './relay/session-request.js';
import { type Target, Upstream } from './relay/upstream.js';
import { RuleSet, type RuleSpec } from './rules/rule-set.js';

export interface SessionSpec {
  target: Target;
  rules: RuleSpec[];
  timeoutMs: number;
  port: number;
}

/** One test's port, rules and log. Sessions share nothing. */
export class Session implements RelayContext {
  readonly id = randomUUID();
  readonly log = new EventLog();
  readonly rules = new RuleSet();
  readonly links = new Set<Link>();
  readonly exchanges = new Set<PendingExchange>();
  readonly upstream: Upstream;
  readonly ready: Promise<OpenPort>;
  readonly #createdAt = new Date().toISOString();
  #port = 0;

  constructor(
    private readonly spec: SessionSpec,
    host: string | undefined,
  ) {
    this.rules.add(spec.rules);
    this.upstream = new Upstream(spec.target);
    this.ready = listen(() => this.#createServer(), spec.port, host).then((listener) => {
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
    await Promise.all([listener?.close(), this.upstream.close()]);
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

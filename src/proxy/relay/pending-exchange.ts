import type { IncomingMessage, ServerResponse } from 'node:http';
import { causeOf } from '../../../mocks/platform/http-client.js';
import { sleep } from '../../../mocks/platform/platform.js';
import type { Initiator, LogEvent } from '../event-log.js';
import type { Exchange, Reply } from '../faults/fault.js';
import { type Action, PASSTHROUGH } from '../faults/index.js';
import { LIMITS } from '../limits.js';
import { endResponse } from '../read-body.js';
import { Refusal } from '../refusal.js';
import type { Traffic } from '../rules/matches.js';
import type { RelayContext } from './context.js';
import { forLog, type HeaderList, valueOf } from './headers.js';
import { renderReply } from './reply.js';
import type { UpstreamResponse } from './upstream.js';

/** What HTTP requests and WebSocket handshakes share: the rule, the log, and HTTP answers. */
export abstract class PendingExchange implements Exchange {
  protected readonly traffic: Required<Omit<Traffic, 'message'>>;
  protected ruleMatched: string | undefined;
  readonly #abandoned = new AbortController();
  protected readonly signal = this.#abandoned.signal;

  constructor(
    protected readonly context: RelayContext,
    readonly request: IncomingMessage,
    protected readonly response: ServerResponse,
  ) {
    const [, path = '', search] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    this.traffic = { method: request.method ?? '', path, query: new URLSearchParams(search) };
  }

  protected abstract readonly type: 'http_request' | 'ws_connect';
  protected abstract apply(action: Action): void | Promise<void>;
  protected abstract logOutcome(outcome: Omit<LogEvent, 'type'>): void;
  abstract forward(): Promise<void>;

  async run(): Promise<void> {
    const { context, request, traffic, type } = this;
    const refusal = this.#refusal();
    const rule = refusal ? undefined : context.rules.fireFirst(type, traffic);
    this.ruleMatched = rule?.label;
    context.exchanges.add(this);
    this.response.on('close', () => this.abandon());
    context.log.add({
      type,
      ruleMatched: this.ruleMatched,
      method: traffic.method,
      url: `${type === 'ws_connect' ? 'ws' : 'http'}://${request.headers.host}${request.url}`,
      path: traffic.path,
      queryParams: Object.fromEntries(traffic.query),
      headers: request.headers,
    });
    if (refusal) return this.fail(refusal);
    try {
      await this.apply(rule?.action ?? PASSTHROUGH);
    } catch (error) {
      this.fail(error);
    }
  }

  hold(delayMs: number): Promise<void> {
    return sleep(this.context.platform, delayMs, this.signal);
  }

  respond(reply: Reply, outcome: Omit<LogEvent, 'type'> = {}): void {
    const { headers, body } = renderReply(reply, this.request.headers.accept);
    this.#writeHead(reply.status, headers, { initiator: 'proxy', ...outcome });
    endResponse(this.response, body);
  }

  abstract drop(): void;

  /** Stops whatever is still being done for a client that is gone, or has its answer. */
  abandon(): void {
    if (this.context.exchanges.delete(this)) this.#abandoned.abort();
  }

  protected relay({ status, headers, body }: UpstreamResponse, host: string): void {
    body.on('error', (error) => this.fail(upstreamFault(host, error)));
    this.#writeHead(status, headers, { initiator: 'server' });
    body.pipe(this.response);
  }

  protected fail(error: unknown): void {
    if (this.signal.aborted) return;
    const status = error instanceof Refusal ? error.status : 502;
    const initiator: Initiator = status === 502 ? 'server' : 'proxy';
    const message = causeOf(error);
    if (this.response.headersSent) {
      this.context.log.add({ type: 'action', action: 'response_cut', initiator, error: message });
      this.response.destroy();
    } else {
      // In Ably's shape, so that an SDK shows the cause.
      const info = { message: `uts-runner proxy: ${message}`, statusCode: status };
      const body = { error: { ...info, code: status * 100 } };
      this.respond({ status, body }, { initiator, error: message });
    }
  }

  #writeHead(status: number, headers: HeaderList, outcome: Omit<LogEvent, 'type'>): void {
    // Node would take the date from the wall clock.
    const date = new Date(this.context.platform.now()).toUTCString();
    this.response.writeHead(status, [
      ...headers.flat(),
      ...(valueOf(headers, 'date') ? [] : ['Date', date]),
    ]);
    this.logOutcome({ status, headers: forLog(headers), ...outcome });
  }

  #refusal(): Refusal | undefined {
    if (!this.traffic.path.startsWith('/')) {
      return new Refusal(400, 'expected a path: connect to this port as if it were the server');
    }
    if (this.context.exchanges.size + this.context.links.size >= LIMITS.exchanges) {
      return new Refusal(429, `the limit of ${LIMITS.exchanges} open requests is reached`);
    }
    return undefined;
  }
}

export function upstreamFault(host: string, error: unknown): Refusal {
  return new Refusal(502, `upstream ${host} failed: ${causeOf(error)}`);
}

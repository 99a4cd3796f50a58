import { finished } from 'node:stream/promises';
import type { LogEvent } from '../event-log.js';
import type { HttpExchange, Reply } from '../faults/fault.js';
import { type Action, FAULTS } from '../faults/index.js';
import { LIMITS } from '../limits.js';
import { readBody } from '../read-body.js';
import { PendingExchange, upstreamFault } from './pending-exchange.js';
import type { UpstreamResponse } from './upstream.js';

/** A plain HTTP request on a session's port. */
export class PendingRequest extends PendingExchange implements HttpExchange {
  protected readonly type = 'http_request';
  readonly #host = this.context.upstream.target.restHost;
  #body: Buffer = Buffer.alloc(0);

  async forward(): Promise<void> {
    const response = await this.#ask().catch((error) => this.#blameUpstream(error));
    this.relay(response, this.#host);
    // A stream's first bytes may be long in coming.
    if (response.body.readableLength === 0) this.response.flushHeaders();
  }

  async forwardAndRespond(reply: Reply): Promise<void> {
    try {
      const { status, body } = await this.#ask();
      await finished(body.resume());
      this.respond(reply, { upstreamStatus: status });
    } catch (error) {
      this.#blameUpstream(error);
    }
  }

  drop(): void {
    const { ruleMatched } = this;
    this.context.log.add({ type: 'action', ruleMatched, action: 'http_drop', initiator: 'proxy' });
    this.response.destroy();
  }

  protected async apply(action: Action): Promise<void> {
    this.#body = await readBody(this.request, LIMITS.requestBodyBytes);
    await FAULTS[action.type].onRequest?.(this, action);
  }

  protected logOutcome(outcome: Omit<LogEvent, 'type'>): void {
    const { method, path } = this.traffic;
    const { ruleMatched } = this;
    this.context.log.add({ type: 'http_response', ruleMatched, method, path, ...outcome });
  }

  #ask(): Promise<UpstreamResponse> {
    return this.context.upstream.request(this.request, this.#body, this.signal);
  }

  #blameUpstream(error: unknown): never {
    throw upstreamFault(this.#host, error);
  }
}

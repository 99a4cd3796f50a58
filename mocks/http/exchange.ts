import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Dial, DialFailure } from '../network.js';
import type { Trace } from '../trace.js';
import { describeBody } from './describe.js';
import { Target } from './target.js';

export interface HttpAnswer {
  status: number;
  /** Names are in lower case. */
  headers: Record<string, string | string[]>;
  body: Uint8Array;
  /** Sends the body with chunked transfer encoding, this many bytes to a chunk. */
  chunkSize?: number;
}

/** One HTTP request that has been read to its end, and the means to answer it once. */
export class HttpExchange {
  readonly target: Target;
  readonly method: string;
  private answered = false;

  constructor(
    private readonly dial: Dial,
    readonly request: IncomingMessage,
    readonly body: Buffer,
    private readonly response: ServerResponse,
    private readonly trace: Trace,
  ) {
    this.target = new Target(dial.address.tls ? 'https' : 'http', dial.address, request.url ?? '/');
    this.method = request.method ?? 'GET';
  }

  /** Whether the client still waits for an answer that nobody has given. */
  get pending(): boolean {
    return !this.answered && !this.response.destroyed;
  }

  get summary(): string {
    return `${this.method} ${this.target.authority}${this.target.pathAndQuery}`;
  }

  traceRequest(): void {
    const type = this.request.headers['content-type'];
    this.trace('out', () => `${this.summary} ${describeBody(this.body, type)}`.trimEnd());
  }

  respond({ status, headers, body, chunkSize }: HttpAnswer): void {
    if (!this.pending) return;
    // A connection that was kept alive would hide the next attempt from a test that counts them.
    // HTTP gives these statuses no body, so Node sends none, and a length would promise one.
    const unsized = status === 204 || status === 304 || chunkSize !== undefined;
    const length = unsized ? {} : { 'content-length': body.length };
    const framing = { connection: 'close', ...length };
    this.response.writeHead(status, { ...headers, ...framing });
    let sent = 0;
    for (; chunkSize && sent + chunkSize < body.length; sent += chunkSize) {
      this.response.write(body.subarray(sent, sent + chunkSize));
    }
    this.response.end(body.subarray(sent));
    this.answered = true;
    const type = String(headers['content-type']);
    this.trace('in', () => `${status} ${describeBody(body, type)}`.trimEnd());
  }

  /** Never answers, which leaves the client's own timeout to end the request. */
  ignore(): void {
    this.answered = true;
    this.trace('in', () => '(no answer)');
  }

  fail(reason: DialFailure | 'reset'): void {
    if (!this.pending) return;
    this.answered = true;
    failDial(this.dial, reason, this.trace);
  }
}

const FAILURES = {
  refused: 'connection refused',
  dns: 'host not found',
  timeout: 'connection timed out',
  reset: 'connection reset',
};

export function failDial(dial: Dial, reason: DialFailure | 'reset', trace: Trace): void {
  trace('in', () => `${FAILURES[reason]}: ${dial.address.host}`);
  dial.fail(reason);
}

import { setMaxListeners } from 'node:events';
import { Agent, type IncomingMessage } from 'node:http';
import type { Duplex, Readable } from 'node:stream';
import { WebSocket } from 'ws';
import { addressOf, dial, responseTo } from '../../../mocks/platform/http-client.js';
import type { Platform } from '../../../mocks/platform/platform.js';
import { LIMITS } from '../limits.js';
import { endToEnd, type HeaderList, valueOf } from './headers.js';

export interface Target {
  realtimeHost: string;
  restHost: string;
  insecure: boolean;
}

export interface UpstreamResponse {
  status: number;
  headers: HeaderList;
  body: Readable;
}

/** Both sides of a link pass pings, pongs and bytes on as they are. */
export const SOCKET_OPTIONS = {
  autoPong: false,
  perMessageDeflate: false,
  skipUTF8Validation: true,
  maxPayload: LIMITS.frameBytes,
  closeTimeout: 5000,
};

/** Shorter than a server's usual 5 s, so that a request does not race with its closing. */
const IDLE_SOCKET_MS = 4000;

/** Dials a session's target, and nothing else, whatever a request's path or headers say. */
export class Upstream {
  readonly #agent = new Agent({ keepAlive: true, timeout: IDLE_SOCKET_MS });
  readonly #closed = new AbortController();

  constructor(
    readonly target: Target,
    private readonly platform: Platform,
  ) {
    Object.assign(this.#agent, { createConnection: this.#connector(target.restHost) });
    setMaxListeners(0, this.#closed.signal);
  }

  /** How long to wait for an answer is the client's decision. */
  async request(
    { method = 'GET', url: path, rawHeaders }: IncomingMessage,
    body: Buffer,
    signal: AbortSignal,
  ): Promise<UpstreamResponse> {
    const headers: HeaderList = [
      ['Host', this.#urlOf(this.target.restHost).host],
      ...endToEnd(rawHeaders),
    ];
    const hasBody = body.length > 0 || !['GET', 'HEAD', 'DELETE', 'OPTIONS'].includes(method);
    if (hasBody && !valueOf(headers, 'content-length')) {
      headers.push(['Content-Length', String(body.length)]);
    }
    const options = { agent: this.#agent, method, path, headers: headers.flat(), signal };
    const response = await responseTo(options, body);
    const status = response.statusCode ?? 502;
    return { status, headers: endToEnd(response.rawHeaders), body: response };
  }

  openWebSocket(request: IncomingMessage): WebSocket {
    const { insecure, realtimeHost } = this.target;
    const protocols = request.headers['sec-websocket-protocol']?.split(/\s*,\s*/);
    return new WebSocket(`${insecure ? 'ws' : 'wss'}://${realtimeHost}`, protocols, {
      ...SOCKET_OPTIONS,
      createConnection: this.#connector(realtimeHost) as never,
      handshakeTimeout: LIMITS.upstreamConnectMs,
      finishRequest(outgoing) {
        // Set here, as a URL would be normalised.
        outgoing.path = request.url ?? '/';
        for (const [name, value] of endToEnd(request.rawHeaders))
          outgoing.appendHeader(name, value);
        outgoing.end();
      },
    });
  }

  close(): void {
    this.#closed.abort();
    this.#agent.destroy();
  }

  #urlOf(host: string): URL {
    return new URL(`${this.target.insecure ? 'http' : 'https'}://${host}`);
  }

  /** A `createConnection` for Node's HTTP client. The platform does the TLS. */
  #connector(host: string) {
    const address = addressOf(this.#urlOf(host));
    return (_options: unknown, done: (error: Error | null, socket?: Duplex) => void): void => {
      dial(this.platform, address, LIMITS.upstreamConnectMs, this.#closed.signal).then(
        (socket) => done(null, socket),
        done,
      );
    };
  }
}

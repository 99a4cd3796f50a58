import { setMaxListeners } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { Pool } from 'undici';
import { WebSocket } from 'ws';
import { LIMITS } from '../limits.js';
import { endToEnd, type HeaderList } from './headers.js';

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

/** Dials a session's target, and nothing else, whatever a request's path or headers say. */
export class Upstream {
  readonly #pool: Pool;
  readonly #closed = new AbortController();

  constructor(readonly target: Target) {
    this.#pool = new Pool(`${target.insecure ? 'http' : 'https'}://${target.restHost}`, {
      // The signal ends a dial in progress, which destroying the pool would leave to time out.
      connect: { timeout: LIMITS.upstreamConnectMs, signal: this.#closed.signal },
      autoSelectFamily: true,
      // How long to wait for an answer is the client's decision.
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    setMaxListeners(0, this.#closed.signal);
  }

  async request(
    request: IncomingMessage,
    body: Buffer,
    signal: AbortSignal,
  ): Promise<UpstreamResponse> {
    const response = await this.#pool.request({
      method: request.method ?? 'GET',
      path: request.url ?? '/',
      headers: endToEnd(request.rawHeaders).flat(),
      body: body.length > 0 ? body : undefined,
      responseHeaders: 'raw',
      signal,
    });
    const headers = endToEnd(response.headers as unknown as string[]);
    return { status: response.statusCode, headers, body: response.body };
  }

  openWebSocket(request: IncomingMessage): WebSocket {
    const { insecure, realtimeHost } = this.target;
    const protocols = request.headers['sec-websocket-protocol']?.split(/\s*,\s*/);
    return new WebSocket(`${insecure ? 'ws' : 'wss'}://${realtimeHost}`, protocols, {
      ...SOCKET_OPTIONS,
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

  async close(): Promise<void> {
    const destroyed = this.#pool.destroy();
    this.#closed.abort();
    await destroyed;
  }
}

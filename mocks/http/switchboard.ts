import type { Duplex } from 'node:stream';
import type { Address, Dial, DialFailure } from '../network.js';
import type { Trace } from '../trace.js';
import { WebSocketLink } from '../websocket/link.js';
import { failDial, HttpExchange } from './exchange.js';
import { serve } from './server.js';

/** An attempt to open a connection for HTTP. */
export interface HttpAttempt {
  readonly address: Address;
  accept(): void;
  fail(reason: DialFailure): void;
}

export interface HttpEndpoint {
  attempted(attempt: HttpAttempt): void;
  requested(exchange: HttpExchange): void;
}

export interface WebSocketEndpoint {
  attempted(link: WebSocketLink): void;
  /** The SDK asks whether WebSockets work at all, at a host that is not the service. */
  probed(link: WebSocketLink): void;
}

/** Takes the SDK's dials, and leads each to the HTTP or the WebSocket mock. */
export class Switchboard {
  http: HttpEndpoint | null = null;
  webSocket: WebSocketEndpoint | null = null;
  private readonly sockets: Duplex[] = [];
  private closed = false;

  constructor(
    private readonly trace: Trace,
    /** Told of a request that no mock is there to answer. */
    private readonly unmocked: (exchange: HttpExchange) => void,
  ) {}

  take(dial: Dial): void {
    const { http } = this;
    // Only the first bytes tell HTTP from WebSocket, so where both may come the answer must wait.
    if (!http || this.webSocket) return this.read(dial, (exchange) => this.admit(dial, exchange));
    this.offer(dial, http, () => this.read(dial, (exchange) => this.hand(exchange, http)));
  }

  close(): void {
    this.closed = true;
    for (const socket of this.sockets.splice(0)) socket.destroy();
  }

  private read(dial: Dial, onRequest: (exchange: HttpExchange) => void): void {
    const socket = dial.accept();
    this.sockets.push(socket);
    socket.on('error', () => socket.destroy());
    serve(socket, {
      request: (request, body, response) => {
        if (!this.closed) onRequest(new HttpExchange(dial, request, body, response, this.trace));
      },
      upgrade: (request, head) => {
        if (!this.closed) this.upgrade(new WebSocketLink(dial, request, head, this.trace));
      },
    });
  }

  private admit(dial: Dial, exchange: HttpExchange): void {
    const { http } = this;
    if (http) return this.offer(dial, http, () => this.hand(exchange, http));
    exchange.traceRequest();
    if (!isConnectivityCheck(dial.address)) return this.unmocked(exchange);
    const headers = { 'content-type': 'text/plain' };
    exchange.respond({ status: 200, headers, body: Buffer.from('yes\n') });
  }

  private offer(dial: Dial, http: HttpEndpoint, proceed: () => void): void {
    let state: 'pending' | 'accepted' | 'failed' = 'pending';
    http.attempted({
      address: dial.address,
      accept: () => {
        if (state !== 'pending') return;
        state = 'accepted';
        proceed();
      },
      fail: (reason) => {
        if (state !== 'failed') failDial(dial, reason, this.trace);
        state = 'failed';
      },
    });
  }

  private hand(exchange: HttpExchange, http: HttpEndpoint): void {
    exchange.traceRequest();
    http.requested(exchange);
  }

  private upgrade(link: WebSocketLink): void {
    const isProbe = isConnectivityCheck(link.target.address);
    if (this.webSocket) this.webSocket[isProbe ? 'probed' : 'attempted'](link);
    else if (isProbe) link.accept();
    else this.trace('in', () => '(no answer: no WebSocket mock is installed)');
  }
}

/** Ably's hosts for asking whether the internet is up, which are not the service itself. */
function isConnectivityCheck({ host }: Address): boolean {
  return /^(internet|ws)-up\.ably-realtime\.com$/.test(host);
}

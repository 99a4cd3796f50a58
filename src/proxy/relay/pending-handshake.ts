import { type IncomingMessage, ServerResponse } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import type { LogEvent } from '../event-log.js';
import type { Connection, Handshake } from '../faults/fault.js';
import { type Action, FAULTS } from '../faults/index.js';
import { Refusal } from '../refusal.js';
import type { RelayContext } from './context.js';
import { endToEnd, type HeaderList } from './headers.js';
import { ABNORMAL_CLOSURE, Link } from './link.js';
import { PendingExchange, upstreamFault } from './pending-exchange.js';
import { SOCKET_OPTIONS } from './upstream.js';

/** A WebSocket handshake. The client's is completed only once the upstream's has been. */
export class PendingHandshake extends PendingExchange implements Handshake {
  protected readonly type = 'ws_connect';
  readonly #onClientEnd = () => this.request.socket.destroy();
  #outcomeKnown = false;

  constructor(
    context: RelayContext,
    request: IncomingMessage,
    private readonly head: Buffer,
  ) {
    super(context, request, responseTo(request));
    request.socket.on('end', this.#onClientEnd);
    request.socket.on('close', () => this.logOutcome({ initiator: 'client' }));
  }

  async forward(opened?: (connection: Connection) => void): Promise<void> {
    const host = this.context.upstream.target.realtimeHost;
    const server = this.context.upstream.openWebSocket(this.request);
    const hangUp = () => server.terminate();
    const onError = (error: Error) => this.fail(upstreamFault(host, error));
    let headers: HeaderList = [];
    this.signal.addEventListener('abort', hangUp);
    server.on('error', onError);
    server.on('upgrade', (response) => (headers = endToEnd(response.rawHeaders)));
    server.on('unexpected-response', (_request, body) => {
      const status = body.statusCode ?? 502;
      if (status < 200) return onError(new Error(`unexpected status ${status}`));
      this.relay({ status, headers: endToEnd(body.rawHeaders), body }, host);
    });
    server.on('open', () =>
      this.#accept(server.protocol, headers, (client) => {
        this.#outcomeKnown = true;
        this.signal.removeEventListener('abort', hangUp);
        this.abandon();
        const link = new Link(this.context, client, server, this.traffic.query);
        opened?.(link.connectionFor(this.ruleMatched));
      }),
    );
  }

  acceptAndClose(closeCode: number): void {
    const offered = this.request.headers['sec-websocket-protocol']?.split(',')[0]?.trim();
    this.#accept(offered, [], (client) => {
      this.logOutcome({ initiator: 'proxy', closeCode });
      client.on('error', () => client.terminate()).close(closeCode);
    });
  }

  drop(): void {
    this.logOutcome({ initiator: 'proxy' });
    this.request.socket.destroy();
  }

  override abandon(): void {
    if (!this.request.socket.destroyed) this.logOutcome({ initiator: 'proxy' });
    super.abandon();
  }

  protected apply(action: Action): void | Promise<void> {
    return FAULTS[action.type].onHandshake?.(this, action);
  }

  protected logOutcome(outcome: Omit<LogEvent, 'type'>): void {
    if (this.#outcomeKnown) return;
    this.#outcomeKnown = true;
    const { ruleMatched } = this;
    const closeCode = ABNORMAL_CLOSURE;
    this.context.log.add({ type: 'ws_disconnect', ruleMatched, closeCode, ...outcome });
  }

  #accept(protocol: string | undefined, headers: HeaderList, done: (client: WebSocket) => void) {
    const { socket } = this.request;
    const options = { ...SOCKET_OPTIONS, noServer: true, handleProtocols: () => protocol || false };
    new WebSocketServer(options)
      .on('headers', (lines) => lines.push(...headers.map((header) => header.join(': '))))
      .on('wsClientError', (error) => this.fail(new Refusal(400, error.message)))
      .handleUpgrade(this.request, socket, this.head, (client) => {
        socket.off('end', this.#onClientEnd);
        done(client);
      });
  }
}

// Node makes no response for an upgrade, but a handshake can be answered like any request.
function responseTo(request: IncomingMessage): ServerResponse {
  const { socket } = request;
  const response = new ServerResponse(request);
  response.shouldKeepAlive = false;
  socket.on('error', () => socket.destroy());
  try {
    response.assignSocket(socket);
  } catch {
    // The client sent its handshake behind a request that is not yet answered.
    socket.destroy();
  }
  socket.on('drain', () => response.emit('drain'));
  return response.on('finish', () => socket.destroySoon());
}

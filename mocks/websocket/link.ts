import type { IncomingMessage } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import { describeData } from '../http/describe.js';
import { failDial } from '../http/exchange.js';
import { Target } from '../http/target.js';
import type { Dial, DialFailure } from '../network.js';
import { actionName, decode, encode, type Format } from '../protocol.js';
import type { Trace } from '../trace.js';

export interface Frame {
  bytes: Buffer;
  binary: boolean;
  /** Undefined if the frame is not in the connection's format. */
  message: unknown;
}

export interface LinkListener {
  frame(frame: Frame): void;
  /** The client ended the connection. A dropped socket has no code. */
  clientClosed(code: number | null, reason: string | null): void;
  /** The client answered the server's close frame with its own. */
  closeAnswered(code: number | null): void;
}

const NORMAL_CLOSURE = 1000;
const NO_CLOSE_FRAME = 1006;
const NO_CODE = [1005, NO_CLOSE_FRAME];
const server = new WebSocketServer({ noServer: true, clientTracking: false });

/** The server's end of one WebSocket, from the client's handshake request onwards. */
export class WebSocketLink {
  readonly target: Target;
  /** The encoding that the client asked for. */
  readonly format: Format;
  state: 'pending' | 'ignored' | 'open' | 'closed' = 'pending';
  private sentClose = false;
  private socket: WebSocket | null = null;

  constructor(
    private readonly dial: Dial,
    readonly request: IncomingMessage,
    private readonly head: Buffer,
    private readonly trace: Trace,
  ) {
    this.target = new Target(dial.address.tls ? 'wss' : 'ws', dial.address, request.url ?? '/');
    this.format = this.target.params.get('format') === 'msgpack' ? 'msgpack' : 'json';
    trace('out', () => `WebSocket ${this.target.authority}${this.target.pathAndQuery}`);
  }

  /** Whether the client still waits for the answer to its handshake. */
  get pending(): boolean {
    return this.state === 'pending' && this.request.socket.readable;
  }

  /** Completes the handshake. False if the client has given up, or it was answered before. */
  accept(listener?: LinkListener): boolean {
    if (!this.pending) return false;
    this.state = 'closed';
    server.handleUpgrade(this.request, this.request.socket, this.head, (socket) => {
      this.state = 'open';
      this.socket = socket;
      socket.on('error', (error) => this.trace('out', () => `bad frame: ${error.message}`));
      if (listener) this.listen(socket, listener);
    });
    return this.socket !== null;
  }

  fail(reason: DialFailure): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    failDial(this.dial, reason, this.trace);
  }

  /** Never answers the handshake, which leaves the client's own timeout to end the attempt. */
  ignore(): void {
    if (this.state === 'pending') this.state = 'ignored';
    this.trace('in', () => '(no answer)');
  }

  send(message: unknown): void {
    this.write(encode(message, this.format), this.format === 'msgpack', () => describe(message));
  }

  /** Sends a frame's payload as it is. */
  sendFrame(payload: string | Uint8Array): void {
    const binary = typeof payload !== 'string';
    this.write(payload, binary, () => (binary ? `<${payload.length} bytes>` : payload));
  }

  ping(): void {
    if (this.state !== 'open') return;
    this.trace('in', () => 'ping');
    this.socket?.ping();
  }

  close(code = NORMAL_CLOSURE, reason?: string): void {
    if (this.state !== 'open') return;
    this.socket?.close(code, reason);
    this.sentClose = true;
    this.state = 'closed';
    this.trace('in', () => `close ${code}`);
  }

  /** Ends the connection with no close frame, after what was already sent. */
  drop(): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    this.trace('in', () => 'connection dropped');
    this.request.socket.end();
  }

  private write(payload: string | Uint8Array, binary: boolean, text: () => string): void {
    if (this.state !== 'open') return this.trace('in', () => `(lost: connection closed) ${text()}`);
    this.trace('in', text);
    this.socket?.send(payload, { binary });
  }

  private listen(socket: WebSocket, listener: LinkListener): void {
    socket.on('message', (bytes: Buffer, binary) => {
      if (this.state !== 'open') return;
      const message = decodeOrUndefined(bytes, this.format);
      this.trace('out', () =>
        message === undefined ? `<${bytes.length} bytes>` : describe(message),
      );
      listener.frame({ bytes, binary, message });
    });
    socket.on('close', (code, reason) => {
      const given = NO_CODE.includes(code) ? null : code;
      if (this.sentClose && code !== NO_CLOSE_FRAME) listener.closeAnswered(given);
      if (this.state !== 'open') return;
      this.state = 'closed';
      this.trace('out', () => `close ${given ?? ''}`.trimEnd());
      listener.clientClosed(given, reason.length ? reason.toString() : null);
    });
  }
}

function decodeOrUndefined(bytes: Buffer, format: Format): unknown {
  try {
    return decode(bytes, format);
  } catch {
    return undefined;
  }
}

function describe(message: unknown): string {
  const { action, ...fields } = Object(message) as { action?: unknown };
  const name = actionName(action);
  if (!name) return describeData(message);
  return Object.keys(fields).length ? `${name} ${describeData(fields)}` : name;
}

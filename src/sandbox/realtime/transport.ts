import type { WebSocket } from 'ws';
import { ACTIONS, encode, type Format } from '../../../mocks/protocol.js';
import { LIMITS } from '../limits.js';

const MAX_IDLE_INTERVAL = 15_000;
const REMAIN_PRESENT_FOR = 15_000;
export const CONNECTION_STATE_TTL = 120_000;

/** One WebSocket, with the settings that its URL asked for. */
export class Transport {
  readonly format: Format;
  readonly echo: boolean;
  readonly maxIdleInterval: number;
  /** How long the connection's members stay present after this transport is lost. */
  readonly remainPresentFor: number;
  private readonly idle: NodeJS.Timeout;

  constructor(
    private readonly socket: WebSocket,
    query: URLSearchParams,
  ) {
    const duration = (name: string, standard: number) =>
      Math.min(Math.max(Number(query.get(name)) || standard, 100), CONNECTION_STATE_TTL);
    this.format = query.get('format') === 'msgpack' ? 'msgpack' : 'json';
    this.echo = query.get('echo') !== 'false';
    this.maxIdleInterval = duration('heartbeatInterval', MAX_IDLE_INTERVAL);
    this.remainPresentFor = duration('remainPresentFor', REMAIN_PRESENT_FOR);
    // RTN23b: a client that cannot see WebSocket pings asks for protocol messages.
    const inBand = query.get('heartbeats') === 'true';
    const beat = () => (inBand ? this.send({ action: ACTIONS.HEARTBEAT }) : socket.ping());
    this.idle = setInterval(beat, this.maxIdleInterval);
    socket.on('close', () => clearInterval(this.idle));
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  send(message: object): void {
    if (!this.isOpen) return;
    if (this.socket.bufferedAmount > LIMITS.unsentPerSocket) return this.socket.terminate();
    this.socket.send(encode(message, this.format), { binary: this.format === 'msgpack' });
    this.idle.refresh();
  }

  /** Sends a last message and closes the socket. */
  end(message: object): void {
    this.send(message);
    this.socket.close(1000);
  }
}

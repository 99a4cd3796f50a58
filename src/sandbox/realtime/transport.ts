import type { WebSocket } from 'ws';
import type { Platform } from '../../../mocks/platform/platform.js';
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
  private readonly inBandHeartbeats: boolean;
  private cancelHeartbeat: (() => void) | undefined;

  constructor(
    private readonly socket: WebSocket,
    query: URLSearchParams,
    private readonly platform: Platform,
  ) {
    const duration = (name: string, standard: number) =>
      Math.min(Math.max(Number(query.get(name)) || standard, 100), CONNECTION_STATE_TTL);
    this.format = query.get('format') === 'msgpack' ? 'msgpack' : 'json';
    this.echo = query.get('echo') !== 'false';
    this.maxIdleInterval = duration('heartbeatInterval', MAX_IDLE_INTERVAL);
    this.remainPresentFor = duration('remainPresentFor', REMAIN_PRESENT_FOR);
    // RTN23b: a client that cannot see WebSocket pings asks for protocol messages.
    this.inBandHeartbeats = query.get('heartbeats') === 'true';
    this.awaitIdle();
    socket.on('close', () => this.cancelHeartbeat?.());
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  send(message: object): void {
    if (!this.isOpen) return;
    if (this.socket.bufferedAmount > LIMITS.unsentPerSocket) return this.socket.terminate();
    this.socket.send(encode(message, this.format), { binary: this.format === 'msgpack' });
    this.awaitIdle();
  }

  /** Sends a last message and closes the socket. */
  end(message: object): void {
    this.send(message);
    this.socket.close(1000);
  }

  private awaitIdle(): void {
    this.cancelHeartbeat?.();
    this.cancelHeartbeat = this.platform.after(this.maxIdleInterval, () => {
      if (this.inBandHeartbeats) return this.send({ action: ACTIONS.HEARTBEAT });
      this.socket.ping();
      this.awaitIdle();
    });
  }
}

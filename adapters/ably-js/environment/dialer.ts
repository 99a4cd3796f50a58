import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import tls from 'node:tls';
import type { AdapterHost, SocketEvent } from '../../../src/adapter/adapter.js';
import { SdkSocket } from './socket.js';

interface ConnectOptions {
  host?: string | null;
  port?: number | string | null;
}

/** Replaces each way that Node code opens a connection with a dial to the runner. */
export class Dialer {
  host: AdapterHost | null = null;
  private readonly sockets = new Map<number, SdkSocket>();
  private lastId = 0;

  install(): void {
    const plain = (options: ConnectOptions): SdkSocket => this.dial(options, false);
    const secure = (options: ConnectOptions): SdkSocket => this.dial(options, true);
    Object.assign(net, { connect: plain, createConnection: plain });
    Object.assign(tls, { connect: secure });
    Object.assign(http.Agent.prototype, { createConnection: plain });
    Object.assign(https.Agent.prototype, { createConnection: secure });
    net.Socket.prototype.connect = () => {
      throw new Error('The SDK tried to open a real socket');
    };
  }

  receive(id: number, event: SocketEvent): void {
    this.sockets.get(id)?.receive(event);
  }

  /** Destroys every socket, which also empties the SDK's pooled agents. Says if there were any. */
  dropSockets(): boolean {
    const open = [...this.sockets.values()];
    this.sockets.clear();
    // An error with no code, so that the SDK tries no fallback host.
    for (const socket of open) socket.on('error', () => {}).destroy(new Error('The test ended'));
    return open.length > 0;
  }

  private dial(options: ConnectOptions, secure: boolean): SdkSocket {
    const { host } = this;
    const id = ++this.lastId;
    const address = { host: options.host ?? 'localhost', port: Number(options.port), tls: secure };
    let closed = false;
    const socket = new SdkSocket(address, {
      write: (bytes) => host?.write(id, bytes),
      close: () => {
        if (!closed) host?.close(id);
        closed = true;
      },
    });
    this.sockets.set(id, socket);
    socket.once('close', () => this.sockets.delete(id));
    host?.dial(id, address);
    return socket;
  }
}

import { Duplex } from 'node:stream';
import type { Address, SocketEvent } from '../../../src/adapter/adapter.js';

const ERRORS = {
  refused: ['connect', 'ECONNREFUSED'],
  dns: ['getaddrinfo', 'ENOTFOUND'],
  timeout: ['connect', 'ETIMEDOUT'],
  reset: ['read', 'ECONNRESET'],
} as const;

export interface Peer {
  write(bytes: Uint8Array): void;
  close(): void;
}

/** As much of a `net.Socket` as Node's HTTP client and `ws` use, with the runner at its far end. */
export class SdkSocket extends Duplex {
  connecting = true;
  readonly encrypted: boolean;
  readonly authorized = true;

  constructor(
    private readonly remote: Address,
    private readonly peer: Peer,
  ) {
    super({ allowHalfOpen: false });
    this.encrypted = remote.tls;
  }

  receive(event: SocketEvent): void {
    if (event.type === 'open') {
      this.connecting = false;
      this.emit('connect');
      if (this.encrypted) this.emit('secureConnect');
    } else if (event.type === 'error') {
      const [syscall, code] = ERRORS[event.reason];
      const error = new Error(`${syscall} ${code} ${this.remote.host}:${this.remote.port}`);
      this.destroy(Object.assign(error, { code, syscall }));
    } else {
      this.push(event.type === 'data' ? event.bytes : null);
    }
  }

  override _read(): void {}

  override _writev(chunks: { chunk: Buffer }[], done: () => void): void {
    this.peer.write(Buffer.concat(chunks.map(({ chunk }) => chunk)));
    done();
  }

  override _final(done: () => void): void {
    this.peer.close();
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.peer.close();
    done(error);
  }

  destroySoon(): void {
    this.end(() => this.destroy());
  }

  address(): object {
    return {};
  }
}

for (const tuning of ['setTimeout', 'setNoDelay', 'setKeepAlive', 'ref', 'unref']) {
  Object.assign(SdkSocket.prototype, {
    [tuning](this: SdkSocket): SdkSocket {
      return this;
    },
  });
}

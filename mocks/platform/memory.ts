import type { Server } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Clock } from '../clock.js';
import type { Address } from '../network.js';
import { MemorySocket } from './memory-socket.js';
import type { OpenPort, Platform } from './platform.js';

/** Time passes on every hop, as on a real network: a reply is later than its request. */
const LATENCY_MS = 1;
const FIRST_FREE_PORT = 49152;

/** One test's machine: its virtual clock, seeded randomness, and a loopback that is in memory. */
export class MemoryPlatform implements Platform {
  private readonly servers = new Map<number, (socket: Duplex) => void>();
  private readonly sockets = new Set<Duplex>();
  private readonly everOpen = new Set<number>();
  private nextPort = FIRST_FREE_PORT;
  private shutDown = false;

  constructor(
    private readonly clock: Clock,
    private readonly random: () => number,
    /** Told of a dial to a port that no server in memory has had. */
    private readonly onStrangePort: (address: Address) => void,
  ) {}

  now(): number {
    return this.clock.now;
  }

  after(ms: number, action: () => void): () => void {
    return this.clock.after(ms, action);
  }

  randomBytes(size: number): Buffer {
    return Buffer.from(Array.from({ length: size }, () => this.random() * 256));
  }

  async listen(createServer: () => Server, wanted: number): Promise<OpenPort> {
    while (this.servers.has(this.nextPort)) this.nextPort++;
    const port = wanted || this.nextPort++;
    if (this.servers.has(port)) throw systemError('listen', 'EADDRINUSE', port);
    const server = createServer();
    const accepted: Duplex[] = [];
    this.everOpen.add(port);
    this.servers.set(port, (socket) => {
      accepted.push(socket);
      server.emit('connection', socket);
    });
    const close = async (): Promise<void> => {
      this.servers.delete(port);
      for (const socket of accepted) socket.destroy();
    };
    return { port, close };
  }

  connect(address: Address, done: (result: Duplex | Error) => void): Duplex {
    const { port } = address;
    if (!this.everOpen.has(port)) this.onStrangePort(address);
    const client: Duplex = this.newSocket(false, () => server).once('error', done);
    let server: Duplex | undefined;
    const refuse = (): void => void client.destroy(systemError('connect', 'ECONNREFUSED', port));
    if (this.shutDown) refuse();
    this.after(LATENCY_MS, () => {
      const accept = this.servers.get(port);
      if (!accept || client.destroyed) return refuse();
      accept((server = this.newSocket(true, () => client)));
      done(client.off('error', done));
    });
    return client;
  }

  /** The clock has stopped for good, so whatever still waits for a socket must fail now. */
  shutdown(): void {
    this.shutDown = true;
    for (const socket of this.sockets) socket.destroy(new Error('the test ended'));
  }

  private newSocket(allowHalfOpen: boolean, peer: () => Duplex | undefined): Duplex {
    const socket = new PipeEnd(allowHalfOpen, (bytes) =>
      this.after(LATENCY_MS, () => peer()?.push(bytes)),
    );
    this.sockets.add(socket);
    return socket.once('close', () => this.sockets.delete(socket));
  }
}

class PipeEnd extends MemorySocket {
  constructor(
    allowHalfOpen: boolean,
    protected readonly transmit: (bytes: Buffer | null) => void,
  ) {
    super(allowHalfOpen);
  }
}

function systemError(call: string, code: string, port: number): Error {
  return Object.assign(new Error(`${call} ${code} 127.0.0.1:${port}`), { code });
}

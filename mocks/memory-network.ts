import type { Address, Dial, Listener } from './network.js';
import { MemorySocket } from './platform/memory-socket.js';

export type SdkEvent =
  | { type: 'open' }
  | { type: 'error'; reason: Parameters<Dial['fail']>[0] }
  | { type: 'data'; bytes: Uint8Array }
  | { type: 'end' };

export type Side = 'sdk' | 'server';

interface Delivery {
  to: Side;
  deliver(): void;
}

/**
 * The connections of one test. Nothing moves until `deliverNext` is called, so the order of events
 * is the same on every run, and for an SDK in any process.
 */
export class MemoryNetwork {
  listener: Listener = (dial) => dial.fail('refused');
  private readonly queue: Delivery[] = [];
  private readonly sockets = new Map<number, ServerSocket>();
  private readonly closedBySdk = new Set<number>();
  private shutDown = false;

  constructor(
    private readonly toSdk: (id: number, event: SdkEvent) => void,
    private readonly onQueued: () => void,
  ) {}

  dial(id: number, address: Address): void {
    const send = (event: SdkEvent): void => this.enqueue('sdk', () => this.toSdk(id, event));
    const socket = new ServerSocket(send);
    this.sockets.set(id, socket);
    const dial: Dial = {
      address,
      accept: () => {
        if (!this.closedBySdk.has(id)) send({ type: 'open' });
        return socket;
      },
      fail: (reason) => {
        send({ type: 'error', reason });
        socket.destroy();
      },
    };
    this.enqueue('server', () => this.listener(dial));
  }

  write(id: number, bytes: Uint8Array): void {
    this.enqueue('server', () => this.sockets.get(id)?.push(bytes));
  }

  close(id: number): void {
    if (this.closedBySdk.has(id)) return;
    this.closedBySdk.add(id);
    this.enqueue('server', () => this.sockets.get(id)?.push(null));
  }

  hasPending(to: Side): boolean {
    return this.queue.some((delivery) => delivery.to === to);
  }

  /** Delivers the oldest event, or the oldest for one side. Says which side got it. */
  deliverNext(only?: Side): Side | null {
    const index = only ? this.queue.findIndex(({ to }) => to === only) : 0;
    const [delivery] = index < 0 ? [] : this.queue.splice(index, 1);
    delivery?.deliver();
    return delivery?.to ?? null;
  }

  shutdown(): void {
    this.shutDown = true;
    this.queue.length = 0;
    for (const socket of this.sockets.values()) socket.destroy();
  }

  private enqueue(to: Side, deliver: () => void): void {
    if (this.shutDown) return;
    this.queue.push({ to, deliver });
    this.onQueued();
  }
}

/** The end of a connection that a mock server reads and writes. */
class ServerSocket extends MemorySocket {
  constructor(private readonly send: (event: SdkEvent) => void) {
    super(false);
  }

  protected transmit(bytes: Buffer | null): void {
    this.send(bytes ? { type: 'data', bytes } : { type: 'end' });
  }
}

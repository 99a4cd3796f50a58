import { clearImmediate, setImmediate } from 'node:timers';
import type { Adapter, AdapterHost, Settled, SocketEvent } from '../../../src/adapter/adapter.js';
import { SdkClock } from './clock.js';
import { Dialer } from './dialer.js';
import { installRandomness } from './randomness.js';

/** Turns of the event loop that one `settle` may take before the SDK counts as spinning. */
const MAX_TURNS = 100_000;
const MAX_CLOSING_TURNS = 100;

export type Environment = Pick<
  Adapter,
  'begin' | 'end' | 'receive' | 'advance' | 'settle' | 'pause'
>;

let installed: Environment | undefined;

/** Puts this thread's clock, randomness and network under the runner. Call before the SDK loads. */
export function installEnvironment(): Environment {
  return (installed ??= new NodeEnvironment());
}

class NodeEnvironment implements Environment {
  private readonly clock = new SdkClock();
  private readonly dialer = new Dialer();
  private readonly seed = installRandomness();
  private readonly immediates = new Set<NodeJS.Immediate>();
  private paused = false;
  private endTurn: (() => void) | null = null;

  constructor() {
    this.clock.install();
    this.dialer.install();
    this.countImmediates();
    process.on('uncaughtException', (error) => this.crashed(error));
    process.on('unhandledRejection', (error) => this.crashed(error));
  }

  begin(host: AdapterHost, { seed, now }: { seed: number; now: number }): void {
    this.dialer.host = host;
    this.seed(seed);
    this.clock.dropTimers();
    this.clock.set(now);
  }

  async end(): Promise<void> {
    this.dialer.host = null;
    this.dialer.dropSockets();
    for (let turns = 0; turns < MAX_CLOSING_TURNS; turns++) {
      await new Promise(setImmediate);
      if (!this.dialer.dropSockets() && this.immediates.size === 0) break;
    }
    for (const immediate of this.immediates) clearImmediate(immediate);
    this.immediates.clear();
    this.clock.dropTimers();
  }

  receive(id: number, event: SocketEvent): void {
    // In a tick of its own, as from a real socket, and so only once `settle` is under way.
    process.nextTick(() => this.dialer.receive(id, event));
  }

  advance(now: number): void {
    this.clock.set(now);
  }

  async settle(): Promise<Settled> {
    this.paused = false;
    for (let turns = 0; turns < MAX_TURNS; turns++) {
      await new Promise<void>((resolve) => setImmediate((this.endTurn = resolve)));
      if (this.paused) return { idle: false, nextTimer: this.clock.nextTimer() };
      if (this.immediates.size > 0) continue;
      const timer = this.clock.takeDue();
      if (!timer) return { idle: true, nextTimer: this.clock.nextTimer() };
      process.nextTick(timer);
    }
    this.dialer.host?.crashed(`The SDK was still busy after ${MAX_TURNS} turns of its event loop`);
    return { idle: false, nextTimer: null };
  }

  pause(): void {
    this.paused = true;
    this.endTurn?.();
  }

  private countImmediates(): void {
    Object.assign(globalThis, {
      setImmediate: (callback: (...args: unknown[]) => void, ...args: unknown[]) => {
        const immediate = setImmediate(() => {
          this.immediates.delete(immediate);
          callback(...args);
        });
        this.immediates.add(immediate);
        return immediate;
      },
      clearImmediate: (immediate: NodeJS.Immediate) => {
        this.immediates.delete(immediate);
        clearImmediate(immediate);
      },
    });
  }

  private crashed(error: unknown): void {
    const text = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
    this.dialer.host?.crashed(`The SDK threw where nothing could catch it: ${text}`);
  }
}

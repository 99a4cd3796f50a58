import type { WebSocket } from 'ws';
import type { Platform } from '../../../mocks/platform/platform.js';
import { LIMITS } from '../limits.js';

export type FrameKind = 'text' | 'binary' | 'ping' | 'pong';

interface Step {
  dueAt: number;
  weight: number;
  run(): void;
}

// So that a flood of empty frames weighs something too.
const FRAME_OVERHEAD = 128;

/** One direction of a WebSocket. It keeps order, and pauses the source while too much waits. */
export class Lane {
  #steps: Step[] = [];
  #cancelTimer: (() => void) | undefined;
  #waiting = 0;
  #unflushed = 0;
  #whenFlushed: (() => void) | undefined;
  #ended = false;

  constructor(
    readonly source: WebSocket,
    private readonly sink: WebSocket,
    private readonly platform: Platform,
  ) {}

  /** Sends a frame behind all earlier ones, and no sooner than `delayMs` from now. */
  send(kind: FrameKind, data: Buffer, delayMs = 0): void {
    this.inTurn(() => this.sendNow(kind, data), delayMs, data.length);
  }

  /** Sends a frame ahead of any that are held. */
  sendNow(kind: FrameKind, data: Buffer): void {
    if (this.#ended) return;
    const weight = data.length + FRAME_OVERHEAD;
    const flushed = () => {
      this.#unflushed -= weight;
      this.#regulate();
    };
    this.#unflushed += weight;
    if (kind === 'ping' || kind === 'pong') this.sink[kind](data, undefined, flushed);
    else this.sink.send(data, { binary: kind === 'binary' }, flushed);
    this.#regulate();
  }

  inTurn(run: () => void, delayMs = 0, bytes = 0): void {
    if (this.#ended) return;
    if (delayMs === 0 && this.#steps.length === 0) return run();
    const weight = bytes + FRAME_OVERHEAD;
    this.#waiting += weight;
    this.#steps.push({ dueAt: this.platform.now() + delayMs, weight, run });
    if (this.#steps.length === 1) this.#advance();
    this.#regulate();
  }

  /** Drops what is held, and calls `finish` once what was sent has left the process. */
  end(finish: () => void): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#whenFlushed = finish;
    this.#steps = [];
    this.#cancelTimer?.();
    this.#regulate();
  }

  #advance(): void {
    for (let step = this.#steps[0]; step; step = this.#steps[0]) {
      const wait = step.dueAt - this.platform.now();
      if (wait > 0) {
        this.#cancelTimer = this.platform.after(wait, () => this.#advance());
        break;
      }
      this.#steps.shift();
      this.#waiting -= step.weight;
      step.run();
    }
    this.#regulate();
  }

  #regulate(): void {
    // An ended lane reads on, or the source's close frame would never be seen.
    const full = !this.#ended && this.#waiting + this.#unflushed > LIMITS.backlogBytes;
    if (full && !this.source.isPaused) this.source.pause();
    if (!full && this.source.isPaused) this.source.resume();
    const finish = this.#whenFlushed;
    if (finish && this.#unflushed === 0) {
      this.#whenFlushed = undefined;
      finish();
    }
  }
}

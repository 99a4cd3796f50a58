import type { Location } from '../../diagnostics/diagnostic.js';
import type { Host } from '../../interpreter/host.js';
import { Fault } from '../../values/errors.js';
import { Future, type Outcome } from '../../values/future.js';
import { positional, type Callable, type Step, type Value } from '../../values/value.js';
import { LIMITS } from '../limits.js';
import type { Pump } from './pump.js';

/** What a spec's waits and checks mean, in terms of the pump. */
export class TestHost implements Host {
  /** The spec called the SDK, and has not let it run since. */
  private called = false;
  /** The spec sent something through a mock that may not have arrived. */
  private sent = false;

  constructor(
    private readonly pump: Pump,
    readonly random: () => number,
    readonly sourceText: (location: Location) => string,
  ) {}

  noteSdkCall(): void {
    this.called = true;
    this.pump.sdkCalled();
  }

  noteSent(): void {
    this.sent = true;
  }

  now(): number {
    return this.pump.clock.now;
  }

  invoke(callback: Callable, args: Value[]): Value {
    const result = this.spawn(callback.call(positional(...args)));
    return result.outcome ? unwrap(result.outcome) : result;
  }

  spawn(step: Step): Future {
    return this.pump.fibers.start(step);
  }

  fail(fault: Fault): void {
    this.pump.fail(fault);
  }

  *wait(future: Future, what: string, timeoutMs?: number): Step {
    const began = this.now();
    yield* this.finishes(future, timeoutMs);
    if (future.outcome) return unwrap(future.outcome);
    const why = this.pump.frozen
      ? 'timers are frozen, and nothing else can happen'
      : `waited ${this.now() - began} ms`;
    throw new Fault('failed', `${what} did not finish: ${why}`);
  }

  *finishes(future: Future, timeoutMs?: number): Step<boolean> {
    if (future.outcome) return true;
    const { inMain } = this.pump.fibers;
    const over = new Future();
    const end = (): void => over.resolve();
    // A callback may wait for ever on purpose; only the test's own flow needs a default deadline.
    const limit =
      timeoutMs ?? (inMain ? LIMITS.awaitMs[this.pump.online ? 'online' : 'unit'] : Infinity);
    const cancel = this.after(limit, end);
    future.onDone(end);
    if (inMain) this.pump.onStalled = end;
    yield over;
    cancel();
    if (inMain) {
      this.pump.onStalled = null;
      // The spec goes on at this very instant, unless something that it sent is still under way.
      this.called = false;
      this.sent &&= this.pump.network.hasPending('sdk');
    }
    return future.outcome !== null;
  }

  *sleep(ms: number): Step<void> {
    if (!(this.pump.frozen && this.pump.fibers.inMain)) {
      const over = new Future();
      this.after(ms, () => over.resolve());
      yield over;
    }
    yield* this.settle();
  }

  after(ms: number, action: () => void): () => void {
    return this.pump.clock.after(ms, action);
  }

  *settle(): Step<void> {
    yield this.pump.idle();
    if (this.pump.fibers.inMain) this.called = this.sent = false;
  }

  *deliver(): Step<void> {
    if (this.pump.fault) throw this.pump.fault;
    if (!this.pump.fibers.inMain) return;
    if (this.sent) return yield* this.settle();
    if (!this.called) return;
    // The SDK's requests reach the mocks, but a spec that has not awaited an operation can still
    // see it pending, as in `connect()` followed by a check for CONNECTING.
    this.pump.holdingReplies = true;
    yield* this.settle();
    this.pump.holdingReplies = false;
  }

  *drain(): Step<void> {
    if (this.pump.fibers.inMain) yield* this.settle();
  }

  /** Otherwise the SDK could be through a brief state before the spec came to wait for it. */
  *sending(step: Step): Step {
    if (!this.pump.fibers.inMain) return yield* step;
    this.pump.holdingReplies = true;
    try {
      return yield* step;
    } finally {
      this.pump.holdingReplies = false;
      this.noteSent();
    }
  }

  *deliverSent(): Step<void> {
    if (this.sent) yield* this.deliver();
  }

  hasUndelivered(): boolean {
    return this.sent;
  }

  freezeTime(): void {
    // Traffic to a sandbox takes time, so there the clock cannot stand still.
    this.pump.frozen = !this.pump.online;
  }

  *advance(ms: number): Step<void> {
    yield* this.settle();
    const target = this.now() + ms;
    while (this.now() < target) {
      this.pump.skipTo(Math.min(this.pump.nextTimer(), target));
      yield* this.settle();
    }
  }
}

function unwrap(outcome: Outcome): Value {
  if (outcome.ok) return outcome.value;
  throw outcome.error;
}

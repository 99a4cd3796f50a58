import { Clock } from '../../../mocks/clock.js';
import { MemoryNetwork } from '../../../mocks/memory-network.js';
import type { Adapter, Address } from '../../adapter/adapter.js';
import { Fault } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import type { Step, Value } from '../../values/value.js';
import { LIMITS } from '../limits.js';
import { asFault, Fibers } from './fibers.js';

/** Virtual time starts at a fixed date, so that a run does not depend on the day. */
const VIRTUAL_EPOCH = Date.UTC(2026, 0, 1);

const realNow = (): number => Math.floor(performance.timeOrigin + performance.now());

/**
 * Decides what runs next: the spec, then the SDK, then the network, and the clock only when all of
 * them are idle. On the wall clock it paces the same virtual time by real time, so an adapter needs
 * just one mode.
 */
export class Pump {
  readonly clock: Clock;
  /** The same time, with the timers of a sandbox and a proxy in memory. They cannot wake the SDK. */
  readonly serviceClock: Clock;
  readonly network: MemoryNetwork;
  readonly fibers: Fibers;
  fault: Fault | null = null;
  /** Only `ADVANCE_TIME` moves the clock. */
  frozen = false;
  /** While set, what the mocks answer stays on the wire. */
  holdingReplies = false;
  /** Ends the main flow's wait when nothing can happen any more. */
  onStalled: (() => void) | null = null;

  private sdkHasWork = false;
  private sdkTimer = Infinity;
  private idleWaiters: Future[] = [];
  private externalWork = 0;
  private aheadOfRealTime = 0;
  private dialsAtOnce = 0;
  private wake: (() => void) | null = null;

  constructor(
    private readonly adapter: Adapter,
    readonly pace: 'virtual' | 'wall',
    /** Whether the SDK talks to a sandbox, and not to the unit tier's mocks. */
    readonly online: boolean,
    private readonly limitMs: number = LIMITS.scenarioMs[pace],
  ) {
    this.clock = new Clock(pace === 'wall' ? realNow() : VIRTUAL_EPOCH);
    this.serviceClock = new Clock(this.clock.now);
    this.network = new MemoryNetwork(
      (id, event) => adapter.receive(id, event),
      () => this.wake?.(),
    );
    this.fibers = new Fibers(
      () => this.interrupt(),
      (fault) => this.fail(fault),
    );
  }

  /** Runs `step` as the main flow, to its end or to the first fault, which it returns. */
  async run(step: Step<unknown>): Promise<Fault | null> {
    this.fault = this.onStalled = null;
    this.holdingReplies = false;
    const result = this.fibers.startMain(step);
    const deadline = performance.now() + this.limitMs;
    try {
      for (let events = 0; !result.outcome && !this.fault; events++) {
        if (this.pace === 'virtual' && events > LIMITS.events) {
          throw new Fault('failed', `the test was still busy after ${LIMITS.events} events`);
        }
        if (performance.now() > deadline) {
          const limit = `${this.limitMs / 1000} s of real time; --timeout sets this limit`;
          throw new Fault('failed', `the test was still running after ${limit}`);
        }
        const pending = this.next();
        if (pending) await pending;
      }
    } catch (error) {
      this.fail(asFault(error));
    }
    if (result.outcome?.ok === false) this.fail(asFault(result.outcome.error));
    return this.fault;
  }

  fail(fault: Fault): void {
    this.fault ??= fault;
    this.interrupt();
  }

  /** An SDK that retries for ever with no pause would otherwise use up the test's real time. */
  dial(id: number, address: Address): void {
    if (this.online || ++this.dialsAtOnce <= LIMITS.dialsAtOnce) {
      return this.network.dial(id, address);
    }
    const message = `the SDK opened more than ${LIMITS.dialsAtOnce} connections with no time passing`;
    this.fail(new Fault('failed', message));
  }

  sdkCalled(): void {
    this.sdkHasWork = true;
  }

  /** Finishes when nothing is left to do at the present time. */
  idle(): Future {
    const future = new Future();
    this.idleWaiters.push(future);
    return future;
  }

  /** Work on Node's own event loop. The virtual clock stands still until it is done. */
  external(work: Promise<Value>): Future {
    this.externalWork++;
    const future = this.futureOf(work);
    future.onDone(() => this.externalWork--);
    return future;
  }

  /** An answer of the sandbox or the proxy. In memory, it needs the clock to go on. */
  fromBackend(work: Promise<Value>): Future {
    // A turn, in which the work gets as far as its first timer.
    this.serviceClock.after(0, () => {});
    return this.futureOf(work);
  }

  nextTimer(): number {
    return Math.min(this.sdkTimer, this.clock.nextTimer(), this.serviceClock.nextTimer());
  }

  /** Moves the clock ahead of its pace. */
  skipTo(time: number): void {
    this.aheadOfRealTime += Math.max(0, time - this.clock.now);
    this.moveTo(time);
  }

  private futureOf(work: Promise<Value>): Future {
    const future = new Future();
    void work
      .then(
        (value) => future.resolve(value),
        (error: unknown) => future.reject(error),
      )
      .finally(() => this.wake?.());
    return future;
  }

  private next(): Promise<void> | void {
    if (this.fibers.resumeNext()) return this.sdkCalled();
    if (this.sdkHasWork) return this.settleSdk();
    if (this.pace === 'wall') this.catchUp();

    const reached = this.network.deliverNext(this.holdingReplies ? 'server' : undefined);
    if (reached === 'sdk') return this.settleSdk();
    // A turn of the event loop, in which the servers' streams and promises do all that follows.
    if (reached === 'server' || this.serviceClock.runDue()) {
      return new Promise<void>((resolve) => setImmediate(resolve));
    }

    if (this.sdkTimer <= this.clock.now) return this.settleSdk();
    if (this.clock.runDue()) return this.sdkCalled();
    if (this.pace === 'virtual' && this.externalWork > 0) return this.sleep(100);
    if (this.idleWaiters.length > 0) return this.idleWaiters.shift()?.resolve();
    if (this.pace === 'wall') return this.sleep(Math.min(this.nextTimer() - this.clock.now, 1000));
    if (!this.frozen && this.nextTimer() < Infinity) return this.moveTo(this.nextTimer());
    this.stall();
  }

  private async settleSdk(): Promise<void> {
    this.sdkHasWork = false;
    const { idle, nextTimer } = await this.adapter.settle();
    this.sdkHasWork ||= !idle;
    this.sdkTimer = nextTimer ?? Infinity;
  }

  private catchUp(): void {
    this.moveTo(Math.min(realNow() + this.aheadOfRealTime, this.nextTimer()));
  }

  private moveTo(time: number): void {
    if (time <= this.clock.now) return;
    this.clock.now = this.serviceClock.now = time;
    this.dialsAtOnce = 0;
    this.adapter.advance(time);
  }

  private stall(): void {
    const { onStalled } = this;
    this.onStalled = null;
    if (!onStalled) throw new Fault('failed', 'the test waits, but nothing can happen any more');
    onStalled();
  }

  private sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.wake?.(), ms);
      this.wake = () => {
        clearTimeout(timer);
        this.wake = null;
        // A turn later, so that the streams behind whatever woke us have finished their work.
        setImmediate(resolve);
      };
    });
  }

  private interrupt(): void {
    this.adapter.pause();
    this.wake?.();
  }
}

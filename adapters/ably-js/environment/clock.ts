import FakeTimers from '@sinonjs/fake-timers';

type Callback = (...args: unknown[]) => void;

/** The SDK's timers and `Date`. They must be in place before it loads, since it captures them. */
export class SdkClock {
  private readonly clock = FakeTimers.createClock();
  private fired: (() => void) | null = null;

  install(): void {
    // The callback runs outside the fake clock's tick, which would delay a nested 0 ms timer.
    const deferring =
      (schedule: (callback: () => void, ms: number) => unknown) =>
      (callback: Callback, ms = 0, ...args: unknown[]): unknown =>
        schedule(() => (this.fired = () => callback(...args)), ms);
    Object.assign(globalThis, {
      setTimeout: deferring(this.clock.setTimeout),
      setInterval: deferring(this.clock.setInterval),
      clearTimeout: this.clock.clearTimeout,
      clearInterval: this.clock.clearInterval,
      Date: this.clock.Date,
    });
  }

  set(now: number): void {
    this.clock.now = now;
  }

  dropTimers(): void {
    this.clock.reset();
  }

  nextTimer(): number | null {
    const { timers } = this.clock as { timers?: Map<number, { callAt?: number }> };
    let next = Infinity;
    for (const { callAt = Infinity } of timers?.values() ?? []) next = Math.min(next, callAt);
    return next === Infinity ? null : Math.ceil(next);
  }

  /** Takes the first timer that is due, if any, and gives its callback. */
  takeDue(): (() => void) | null {
    const { now } = this.clock;
    if ((this.nextTimer() ?? Infinity) > now) return null;
    this.clock.next();
    this.clock.now = now;
    return this.fired;
  }
}

interface Timer {
  dueAt: number;
  action: () => void;
}

/** A test's own time: it moves only when told to, and runs a timer only when asked. */
export class Clock {
  private readonly timers: Timer[] = [];

  constructor(public now: number) {}

  /** Returns the function that cancels the timer. */
  after(ms: number, action: () => void): () => void {
    const timer = { dueAt: this.now + Math.max(0, ms || 0), action };
    this.timers.splice(
      this.timers.findLastIndex(({ dueAt }) => dueAt <= timer.dueAt) + 1,
      0,
      timer,
    );
    return () => {
      const index = this.timers.indexOf(timer);
      if (index >= 0) this.timers.splice(index, 1);
    };
  }

  nextTimer(): number {
    return this.timers[0]?.dueAt ?? Infinity;
  }

  /** Runs the first timer that is due. Says whether there was one. */
  runDue(): boolean {
    if (this.nextTimer() > this.now) return false;
    this.timers.shift()?.action();
    return true;
  }
}

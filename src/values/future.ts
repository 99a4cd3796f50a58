import type { Value } from './value.js';

export type Outcome = { ok: true; value: Value } | { ok: false; error: unknown };

/** The result of an operation that has already started. Unlike a Promise, it can be inspected. */
export class Future {
  outcome: Outcome | null = null;
  private listeners: ((outcome: Outcome) => void)[] = [];

  resolve(value: Value = null): void {
    this.finish({ ok: true, value });
  }

  /** `error` is a Raised or a Fault. */
  reject(error: unknown): void {
    this.finish({ ok: false, error });
  }

  /** Calls `listener` synchronously when it finishes, or now if it has. */
  onDone(listener: (outcome: Outcome) => void): void {
    if (this.outcome) listener(this.outcome);
    else this.listeners.push(listener);
  }

  finish(outcome: Outcome): void {
    if (this.outcome) return;
    this.outcome = outcome;
    for (const listener of this.listeners.splice(0)) listener(outcome);
  }
}

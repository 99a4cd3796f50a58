import { Fault, Raised } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import type { Step } from '../../values/value.js';

interface Fiber {
  step: Step<unknown>;
  result: Future;
}

/** Runs generators side by side: the test's own flow, and callbacks that had to wait. */
export class Fibers {
  private readonly runnable: Fiber[] = [];
  private current: Fiber | null = null;
  private main: Fiber | null = null;

  constructor(
    private readonly onRunnable: () => void,
    private readonly onFault: (fault: Fault) => void,
  ) {}

  /** Whether the running code is the test's own flow, and not a callback. */
  get inMain(): boolean {
    return this.current === this.main;
  }

  /** Queues a new main flow. Whatever the last one was waiting for is abandoned. */
  startMain(step: Step<unknown>): Future {
    this.main = { step, result: new Future() };
    this.runnable.splice(0, Infinity, this.main);
    return this.main.result;
  }

  /** Runs `step` now, as far as it gets without waiting. */
  start(step: Step): Future {
    const fiber = { step, result: new Future() };
    this.drive(fiber);
    return fiber.result;
  }

  /** Resumes one fiber whose wait is over. Says whether there was one. */
  resumeNext(): boolean {
    const fiber = this.runnable.shift();
    if (fiber) this.drive(fiber);
    return fiber !== undefined;
  }

  private drive(fiber: Fiber): void {
    const outer = this.current;
    this.current = fiber;
    try {
      let next = fiber.step.next();
      while (!next.done && next.value.outcome) next = fiber.step.next();
      if (next.done) fiber.result.resolve((next.value as never) ?? null);
      else this.resumeAfter(next.value, fiber);
    } catch (thrown) {
      const error = thrown instanceof Raised ? thrown : asFault(thrown);
      if (error instanceof Fault) this.onFault(error);
      fiber.result.reject(error);
    } finally {
      this.current = outer;
    }
  }

  private resumeAfter(future: Future, fiber: Fiber): void {
    const main = this.main;
    future.onDone(() => {
      if (fiber === main && fiber !== this.main) return;
      this.runnable.push(fiber);
      this.onRunnable();
    });
  }
}

export function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  if (error instanceof Raised) {
    return Object.assign(new Fault('failed', `unexpected error: ${error.message}`), {
      location: error.location,
    });
  }
  const text = error instanceof Error ? error.message : String(error);
  return new Fault('failed', `internal error of the runner: ${text}`);
}

import { Fault } from './errors.js';
import type { Future } from './future.js';
import type { Step, Value } from './value.js';

/**
 * Thrown by a synchronous member of a threaded SDK that has not returned yet, as when it waits for
 * a lock. `unblocked` waits for it. Where nothing can wait, as in a comparison, it fails the test.
 */
export class Blocked extends Fault {
  constructor(
    what: string,
    readonly result: Future,
  ) {
    super('failed', `${what} blocked in the SDK, at a place where the test cannot wait for it`);
  }
}

/** The value of `action`, waited for if the SDK blocks in it. */
export function* unblocked<T>(action: () => T): Step<T | Value> {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Blocked)) throw error;
    const { result } = error;
    while (!result.outcome) yield result;
    if (!result.outcome.ok) throw result.outcome.error;
    return result.outcome.value;
  }
}

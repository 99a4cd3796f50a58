import { Fault } from '../../values/errors.js';
import type { Step, Value } from '../../values/value.js';
import type { Backend, LibraryContext } from '../context.js';

/** Each request has a shorter limit of its own; this leaves room to try one again. */
const ANSWER_TIMEOUT_MS = 150_000;

export function backendOf({ backend }: LibraryContext, what: string): Backend {
  if (backend) return backend;
  throw new Fault('skipped', `${what} needs a backend, and the unit tier has none`);
}

/** Waits for a service's answer. Its failure is not the SDK's, so a spec cannot catch it. */
export function ask(context: LibraryContext, what: string, work: Promise<Value>): Step {
  const answer = work.catch((error: Error) => {
    throw error instanceof Fault ? error : new Fault('failed', `${what}: ${error.message}`);
  });
  return context.host.wait(context.fromBackend(answer), what, ANSWER_TIMEOUT_MS);
}

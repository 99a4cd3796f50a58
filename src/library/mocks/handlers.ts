import type { Host } from '../../interpreter/host.js';
import { Fault, Raised } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import type { Callable, Value } from '../../values/value.js';

/** Runs a spec's handler, then `use` with its result. No caller can catch what goes wrong here. */
export function runHandler(
  host: Host,
  handler: Callable,
  args: Value[],
  use?: (result: Value) => void,
): void {
  guarded(host, () => {
    const result = host.invoke(handler, args);
    if (!(result instanceof Future)) return use?.(result);
    result.onDone((outcome) =>
      guarded(host, () => {
        if (!outcome.ok) throw outcome.error;
        use?.(outcome.value);
      }),
    );
  });
}

/** Does work that no statement of the spec waits on, so that an error in it fails the test. */
export function guarded(host: Host, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof Fault) return host.fail(error);
    const fault = new Fault('failed', `a mock's handler raised: ${(error as Error).message}`);
    if (error instanceof Raised) fault.location = error.location;
    host.fail(fault);
  }
}

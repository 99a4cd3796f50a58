import { Raised } from '../../src/values/errors.js';
import { Future, type Outcome } from '../../src/values/future.js';
import { Callable, type Value } from '../../src/values/value.js';
import type { Bridge } from './bridge.js';
import { isObject, isPlain, runSdk } from './native.js';
import { errorToSdk } from './to-sdk.js';

/**
 * For a callback that ably-js calls as `(subject, done)` and that answers through `done(error,
 * result)`. A spec's callback takes the subject, of the type `hint`, and returns or throws.
 */
export function answering(hint: string): (callable: Value, bridge: Bridge) => unknown {
  return (callable, bridge) => {
    if (!(callable instanceof Callable)) return bridge.toSdk(callable);
    return bridge.callback(callable, ([subject, done]) => {
      const reply = (error: unknown, result: Value): void => {
        const native = bridge.toSdk(result);
        runSdk(() => (done as (...args: unknown[]) => void)(error, native));
      };
      const finish = (outcome: Outcome): void => {
        if (!outcome.ok) {
          if (!(outcome.error instanceof Raised)) throw outcome.error;
          reply(errorToSdk(bridge, outcome.error), null);
        } else if (outcome.value instanceof Future) {
          outcome.value.onDone((next) => bridge.enter(() => finish(next)));
        } else reply(null, outcome.value);
      };
      // A copy, as the SDK goes on to change the token parameters that it passes.
      const given = isObject(subject) && isPlain(subject) ? { ...subject } : subject;
      const args = [bridge.fromSdk(given, hint)];
      let outcome: Outcome;
      try {
        outcome = { ok: true, value: bridge.host.invoke(callable, args) };
      } catch (error) {
        outcome = { ok: false, error };
      }
      finish(outcome);
    });
  };
}

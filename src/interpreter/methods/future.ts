import { Fault, Raised } from '../../values/errors.js';
import { Future, type Outcome } from '../../values/future.js';
import type { Callable, Step, Value } from '../../values/value.js';
import { apply, type Call, type Method } from '../operations/native.js';
import { raise } from '../operations/raise.js';

export const FUTURE_METHODS: Record<string, Method<Future>> = {
  then: (future, call) => chain(future, call, handler(call, 0), handler(call, 1)),
  'catch catchError onError': (future, call) => chain(future, call, null, call.callback(0)),
  'finally whenComplete': (future, call) =>
    afterwards(future, call, function* (outcome) {
      yield* apply(call.callback(0));
      return unwrap(outcome);
    }),
  // These two are for a future that the spec made itself, with `Completer()`.
  'complete resolve succeed fulfil fulfill'(future, call) {
    ownFuture(future).resolve(call.values[0]);
    return null;
  },
  'completeError reject fail completeWithError completeExceptionally'(future, call) {
    ownFuture(future).reject(raise(call.value(0)));
    return null;
  },
};

/** A future that only the spec finishes. */
export class Completer extends Future {}

function ownFuture(future: Future): Future {
  if (future instanceof Completer) return future;
  throw new Fault('invalid', 'only a future made by Completer() can be finished by the spec');
}

function handler(call: Call, index: number): Callable | null {
  return call.has(index) ? call.callback(index) : null;
}

function unwrap(outcome: Outcome): Value {
  if (outcome.ok) return outcome.value;
  throw outcome.error;
}

function chain(
  future: Future,
  call: Call,
  onValue: Callable | null,
  onError: Callable | null,
): Future {
  const { callLog, caught } = call.runtime;
  return afterwards(future, call, function* (outcome) {
    // Of two handlers, one is a branch not taken.
    if (outcome.ok || onError) callLog.note(outcome.ok ? onError : onValue, { optional: true });
    if (outcome.ok) return onValue ? yield* apply(onValue, outcome.value) : outcome.value;
    if (!onError || !(outcome.error instanceof Raised)) return unwrap(outcome);
    caught.add(outcome.error.value);
    return yield* apply(onError, outcome.error.value);
  });
}

function afterwards(future: Future, call: Call, next: (outcome: Outcome) => Step): Future {
  const { host, runtime } = call;
  const result = new Future();
  runtime.continuations.set(result, call.values);
  const adopt = (outcome: Outcome): void => {
    if (outcome.ok && outcome.value instanceof Future) outcome.value.onDone(adopt);
    else result.finish(outcome);
  };
  future.onDone((outcome) => {
    runtime.continuations.delete(result);
    host.spawn(next(outcome)).onDone(adopt);
  });
  return result;
}

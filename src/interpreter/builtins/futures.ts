import { Future } from '../../values/future.js';
import type { Value } from '../../values/value.js';
import { Completer } from '../methods/future.js';
import { raise } from '../operations/raise.js';
import type { NamespaceDefinition } from './namespace.js';
import { delayed } from './time.js';

export const FUTURE: NamespaceDefinition = {
  construct: () => new Completer(),
  functions: {
    delayed,
    'all wait': (call) => allOf(call.items(0)),
    *'race any'(call) {
      // A race with a value that is already there asks whether the others are still pending.
      if (call.items(0).some((item) => toFuture(item).outcome)) yield* call.host.drain();
      const first = new Future();
      for (const item of call.items(0)) toFuture(item).onDone((outcome) => first.finish(outcome));
      return first;
    },
    'value resolve resolved completed': (call) => toFuture(call.values[0] ?? null),
    'error reject rejected failed'(call) {
      const future = new Future();
      future.reject(raise(call.value(0)));
      return future;
    },
    never: () => new Future(),
  },
};

/** Gives the list of all their results, or the first error. */
export function allOf(items: Value[]): Future {
  const all = new Future();
  const results: Value[] = items.map(() => null);
  let pending = items.length;
  if (pending === 0) all.resolve(results);
  items.forEach((item, i) =>
    toFuture(item).onDone((outcome) => {
      if (!outcome.ok) return all.finish(outcome);
      results[i] = outcome.value;
      if (--pending === 0) all.resolve(results);
    }),
  );
  return all;
}

function toFuture(value: Value): Future {
  if (value instanceof Future) return value;
  const future = new Future();
  future.resolve(value);
  return future;
}

// A spec's auth callback returns or throws, unless it names a second parameter: then it answers by
// calling that with `(error, result)`. An adapter sees only the first kind.
import { Raised } from '../../values/errors.js';
import { format } from '../../values/format.js';
import { Future } from '../../values/future.js';
import { Callable, positional, type Value } from '../../values/value.js';

const returningForms = new WeakMap<Callable, Callable>();
const writtenForms = new WeakMap<Callable, Callable>();

/** What an adapter gets for the field or named argument `name`. */
export function withReturningCallback(name: string, value: Value): Value {
  if (name !== 'authCallback' || !(value instanceof Callable) || value.arity !== 2) return value;
  let returning = returningForms.get(value);
  if (!returning) {
    returningForms.set(value, (returning = returningForm(value)));
    writtenForms.set(returning, value);
  }
  return returning;
}

/** The spec's own function, when it reads one back from the SDK. */
export function withWrittenCallback(value: Value): Value {
  return (value instanceof Callable && writtenForms.get(value)) || value;
}

function returningForm(callback: Callable): Callable {
  return new Callable(
    callback.name,
    function* ({ positional: [params = null] }) {
      const answered = new Future();
      const answer = new Callable('callback', function* ({ positional: given }) {
        const [error = null, result = null] = given;
        if (error === null) answered.resolve(result);
        else answered.reject(new Raised(error, typeof error === 'string' ? error : format(error)));
        return null;
      });
      yield* callback.call(positional(params, answer));
      while (!answered.outcome) yield answered;
      if (!answered.outcome.ok) throw answered.outcome.error;
      return answered.outcome.value;
    },
    1,
  );
}

import type { NodeOf } from '../../language/ast.js';
import { Future } from '../../values/future.js';
import { Callable, type Step } from '../../values/value.js';
import { evaluateAs } from '../evaluate.js';
import { waitFor } from '../expressions/await.js';
import { evaluateForNull } from '../expressions/predicates.js';
import { isTruthy } from '../operations/collections.js';
import { toText } from '../operations/scalars.js';
import { faultAt, quote, type Frame } from '../runtime.js';
import { explain } from './explain.js';

export function* assertion({ condition, message }: NodeOf<'assert'>, frame: Frame): Step {
  yield* frame.runtime.host.deliver();
  const watched: Frame = { ...frame, seen: new Map() };
  let value = yield* evaluateForNull(condition, watched);
  // A future or a function would count as true whatever it came to.
  if (value instanceof Future) {
    value = yield* waitFor(value, condition, frame);
    watched.seen?.set(condition, value);
  }
  if (value instanceof Callable) {
    const text = `${quote(frame, condition)} is a function; call it`;
    throw faultAt(frame, condition, 'invalid', text);
  }
  if (isTruthy(value)) return null;
  const fault = explain(condition, watched);
  if (message) fault.message = `${yield* evaluateAs(toText, message, frame)}: ${fault.message}`;
  throw fault;
}

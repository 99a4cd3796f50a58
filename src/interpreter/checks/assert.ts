import type { NodeOf } from '../../language/ast.js';
import type { Step } from '../../values/value.js';
import { evaluateAs } from '../evaluator.js';
import { reportValues } from '../observer.js';
import { toText } from '../operations/scalars.js';
import { watching, type Frame } from '../runtime.js';
import { holds } from './condition.js';
import { explain } from './explain.js';
import { asksIfPending } from './pending.js';

export function* assertion({ condition, message }: NodeOf<'assert'>, frame: Frame): Step {
  yield* frame.runtime.host.deliver();
  if (asksIfPending(condition, frame)) yield* frame.runtime.host.drain();
  const watched = watching(frame, 'assert');
  if (yield* holds(condition, watched)) {
    reportValues(condition, watched);
    return null;
  }
  const fault = explain(condition, watched);
  if (message) fault.message = `${yield* evaluateAs(toText, message, frame)}: ${fault.message}`;
  throw fault;
}

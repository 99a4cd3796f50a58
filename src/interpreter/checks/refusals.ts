// Values that a check cannot be about, since it would hold whatever the SDK did.
import type { Expression } from '../../language/ast.js';
import { Callable, type Value } from '../../values/value.js';
import { faultAt, quote, type Frame } from '../runtime.js';

/** A function would count as true, and differ from every value, whatever it came to. */
export function refuseFunction(value: Value, node: Expression, frame: Frame): void {
  if (!(value instanceof Callable)) return;
  throw faultAt(frame, node, 'invalid', `${quote(frame, node)} is a function; call it`);
}

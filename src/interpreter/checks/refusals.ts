// Values that a check cannot be about, since it would hold whatever the SDK did.
import type { Expression } from '../../language/ast.js';
import type { Fault } from '../../values/errors.js';
import { format } from '../../values/format.js';
import { Callable, type Value } from '../../values/value.js';
import { faultAt, quote, type Frame } from '../runtime.js';

/** A function would count as true, and differ from every value, whatever it came to. */
export function refuseFunction(value: Value, node: Expression, frame: Frame): void {
  if (!(value instanceof Callable)) return;
  throw faultAt(frame, node, 'invalid', `${quote(frame, node)} is a function; call it`);
}

/** `indexOf` gives -1 for "not found", which would count as true. */
export function refuseNotFound(value: Value, node: Expression, frame: Frame): void {
  if (value === -1 && node.kind === 'call') throw notACondition(value, node, frame);
}

export function notACondition(value: Value, node: Expression, frame: Frame): Fault {
  const label = `is ${format(value, 60)}`;
  const message = `${quote(frame, node)} ${label}, which is neither true nor false; compare it`;
  return faultAt(frame, node, 'failed', message, label);
}

import { didYouMean } from '../../diagnostics/nearest.js';
import type { Node } from '../../language/ast.js';
import { foldName } from '../../values/equality.js';
import { EnumValue, type Value } from '../../values/value.js';
import { faultAt, type Frame } from '../runtime.js';

/**
 * Text that is compared with a constant, or a list of them, must name a member of that enum. Else
 * `state != "conected"` would always hold. Only text that stands in the spec is the spec's mistake.
 */
export function refuseUnknownConstants(value: Value, written: Node, frame: Frame): void {
  if (written.kind === 'list') {
    for (const item of written.items) refuseUnknownConstants(value, item, frame);
  }
  if (written.kind !== 'literal' || typeof written.value !== 'string') return;
  const constants = [value].flat();
  if (constants.length === 0 || !constants.every(hasKnownEnum)) return;
  const text = written.value;
  const names = constants.flatMap(({ members }) => members ?? []);
  if (names.some((name) => foldName(name) === foldName(text.replaceAll('.', '')))) return;
  const spelt = text === text.toUpperCase() ? names : names.map((name) => name.toLowerCase());
  const message = `${constants[0]?.type} has no member ${text}${didYouMean(text, spelt)}`;
  throw faultAt(frame, written, 'invalid', message);
}

function hasKnownEnum(value: Value): value is EnumValue {
  return value instanceof EnumValue && value.members !== null;
}

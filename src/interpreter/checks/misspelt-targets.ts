import { isSlipOf } from '../../diagnostics/nearest.js';
import { definedNames, type NameAt } from '../../language/names.js';
import { walk } from '../../language/walk.js';
import type { Definition } from '../call-log.js';
import { faultAt, type Frame } from '../runtime.js';

const known = new WeakMap<Definition, NameAt[]>();

/** `recieved = true` in a callback would make a variable that nothing reads, and leave `received`. */
export function refuseMisspeltTargets(definition: Definition, frame: Frame): void {
  if (!known.has(definition)) known.set(definition, neverRead(definition));
  for (const target of known.get(definition)!) {
    if (frame.scope.get(target.name) !== undefined) continue;
    const meant = frame.scope.names().find((name) => isSlipOf(target.name, name));
    if (meant === undefined) continue;
    throw faultAt(frame, target, 'invalid', `nothing reads ${target.name}; did you mean ${meant}?`);
  }
}

function neverRead({ body }: Definition): NameAt[] {
  const read = new Set<string>();
  const assigned = new Set<object>();
  walk(body, (node) => {
    if (node.kind === 'assign' && !node.op) assigned.add(node.target.at);
    else if (node.kind === 'name' && !assigned.has(node.at)) read.add(node.name);
  });
  return definedNames(body).filter(({ name, at }) => assigned.has(at) && !read.has(name));
}

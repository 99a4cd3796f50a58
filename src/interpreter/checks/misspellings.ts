// Misspelt names that no statement would trip over.
import { isSlipOf } from '../../diagnostics/nearest.js';
import type { Program } from '../../language/ast.js';
import { definedNames, freeNames, type NameAt } from '../../language/names.js';
import { walk } from '../../language/walk.js';
import type { Fault } from '../../values/errors.js';
import { BUILTIN_NAMES } from '../builtins/index.js';
import type { Definition } from '../call-log.js';
import { lookUp } from '../expressions/name.js';
import { faultAt, type Frame } from '../runtime.js';

const CONSTANTS = ['true', 'false', 'null'];
/** Shorter variables often differ by one letter on purpose. */
const SHORTEST_TARGET = 5;
const known = new WeakMap<Definition, NameAt[]>();

/** `recieved = true` in a callback would make a variable that nothing reads, and leave `received`. */
export function refuseMisspeltTargets(definition: Definition, frame: Frame): void {
  if (!known.has(definition)) known.set(definition, neverRead(definition));
  for (const target of known.get(definition)!) {
    if (frame.scope.get(target.name) !== undefined) continue;
    const meant = frame.scope
      .names()
      .find((name) => name.length >= SHORTEST_TARGET && isSlipOf(target.name, name));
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
  if (assigned.size === 0) return [];
  return definedNames(body).filter(({ name, at }) => assigned.has(at) && !read.has(name));
}

/** For a test that has reached its end: a slip in code that did not run, such as a branch not taken. */
export function slipsIn(body: Program[], frame: Frame): Fault[] {
  const isKnown = (name: string): boolean =>
    lookUp(name, frame) !== undefined || BUILTIN_NAMES.includes(name);
  if (body.every(({ free }) => free?.every(isKnown))) return [];
  const statements = body.flatMap((program) => program.statements);
  const unknown = freeNames(statements).filter(({ name }) => !isKnown(name));
  if (unknown.length === 0) return [];
  const names = [
    ...frame.scope.names(),
    ...frame.runtime.globals.names(),
    ...BUILTIN_NAMES,
    ...CONSTANTS,
  ];
  return unknown.flatMap((each) => {
    const meant = names.find((name) => isSlipOf(each.name, name));
    // `error` in a list of log levels is ERROR, and `connection` in AWAIT_STATE is the client's.
    if (
      meant === undefined ||
      names.includes(each.name.toUpperCase()) ||
      each.name === 'connection'
    )
      return [];
    return faultAt(frame, each, 'invalid', `unknown name ${each.name}; did you mean ${meant}?`);
  });
}

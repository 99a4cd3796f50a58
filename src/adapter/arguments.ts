import { Fault } from '../values/errors.js';
import { Dict, type Args, type Value } from '../values/value.js';

/**
 * Puts named arguments in their places, and positional ones in the places that are left.
 * `parameters` are written as in idl.ts; without them, the named arguments form a last record.
 */
export function inOrder(
  callee: string,
  { positional, named }: Args,
  parameters: readonly string[] | undefined,
): Value[] {
  if (named.size === 0) return positional;
  if (!parameters) return [...positional, named];

  const names = parameters.map((parameter) => parameter.replace('...', '').split('|'));
  const collector = parameters.findIndex((parameter) => parameter.endsWith('...'));
  const placed = new Map<number, Value>();
  const collected = new Dict();
  for (const [name, value] of named) {
    const place = names.findIndex((synonyms) => synonyms.includes(name));
    if (place >= 0) placed.set(place, value);
    else if (collector < 0) throw new Fault('invalid', `${callee} has no parameter "${name}"`);
    else if (value !== null) collected.set(name, value);
  }
  if (collected.size > 0) {
    if (placed.has(collector)) {
      throw new Fault('invalid', `${callee} is given "${names[collector]?.[0]}" twice`);
    }
    placed.set(collector, collected);
  }

  const rest = [...positional];
  const ordered = names.map((_, place) => (placed.has(place) ? placed.get(place) : rest.shift()));
  if (rest.length > 0) throw new Fault('invalid', `${callee} is given too many arguments`);
  return ordered.map((value) => value ?? null);
}

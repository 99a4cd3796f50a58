// Whether a name that a spec uses means something in the API, and what was meant if not.
import { distance } from 'fastest-levenshtein';
import { didYouMean } from '../diagnostics/nearest.js';
import { perApi, type Api } from './api.js';
import type { EnumDefinition, Type } from './model.js';
import { remembered } from './remembered.js';
import { mapType, namesIn, soleNameIn } from './types.js';

/** A name that the IDL lacks. */
export interface UnknownName {
  name: string;
  /** `ClientOptions has no field cilentId; did you mean clientId?` */
  message: string;
  /** Whether it is so close to a name that exists as to be a slip. */
  isSlip: boolean;
}

export function unknownName(
  owner: string,
  kind: 'member' | 'field' | 'static member' | 'parameter',
  name: string,
  known: readonly string[],
): UnknownName {
  const message = `${owner} has no ${kind} ${name}${didYouMean(name, known)}`;
  return { name, message, isSlip: isSlip(name, known) };
}

/** Whether `name` is a known one but for letter case, swapped letters, or an edit or two. */
export function isSlip(name: string, known: readonly string[]): boolean {
  const written = name.toLowerCase();
  const letters = (word: string): string => [...word].sort().join('');
  const reach = name.length > 5 ? 2 : 1;
  return known.some((each) => {
    const other = each.toLowerCase();
    const gap = distance(written, other);
    return gap <= reach || (gap === 2 && letters(written) === letters(other));
  });
}

/** Records that stand for each other, as a batch's success and failure do. */
const alternatives = perApi((api) => {
  const found = new Map<string, string[]>();
  const note = (type: Type): Type => {
    const names = type.kind === 'union' ? namesIn(type) : [];
    if (names.every((name) => api.type(name) && api.isData(name))) {
      for (const name of names)
        found.set(name, [...new Set([...(found.get(name) ?? []), ...names])]);
    }
    return type;
  };
  for (const member of api.model.types.flatMap(({ members }) => members)) {
    if (member.kind === 'method' && member.returns) mapType(member.returns, note);
  }
  return found;
});

/**
 * The names that may be read from a value of one of these types. A test tells a result from its
 * alternative by a field that only the other has, so those count too.
 */
export function readableNames(api: Api, types: readonly string[]): string[] {
  const all = types.flatMap((type) => alternatives(api).get(type) ?? [type]);
  return all.flatMap((type) => api.memberNames(type));
}

/** The enum that a value of this type, or each item of it, must belong to. */
export function enumOf(api: Api, type: Type | null | undefined): string | null {
  const name = soleNameIn(type);
  return name !== undefined && api.enum(name) ? name : null;
}

/** An enum member's name, without letter case, dots or underscores. */
export function foldConstant(name: string): string {
  return name.replace(/[_.]/g, '').toUpperCase();
}

const foldedMembers = remembered(
  ({ members }: EnumDefinition) => new Set(members.map(({ name }) => foldConstant(name))),
);

/** Null if `text` names a member of the enum. */
export function unknownConstant(api: Api, type: string, text: string): UnknownName | null {
  const definition = api.enum(type);
  if (definition && foldedMembers(definition).has(foldConstant(text))) return null;
  const names = definition?.members.map(({ name }) => name) ?? [];
  const spelt = text === text.toUpperCase() ? names : names.map((name) => name.toLowerCase());
  return unknownName(type, 'member', text, spelt);
}

// What may follow a dot.
import { CompletionItemKind } from 'vscode-languageserver';
import { describe, settled, type Inference, type Inferred } from '../../checker/inference/index.js';
import { SAMPLES } from '../../checker/value-names.js';
import type { Api } from '../../idl/api.js';
import type { Member } from '../../idl/model.js';
import { showSignature, showType } from '../../idl/types.js';
import { methodNames } from '../../interpreter/methods/index.js';
import { property } from '../../interpreter/operations/members.js';
import { lineOf, type Entry } from './entry.js';

const PROPERTIES = ['length', 'isEmpty', 'isNotEmpty', 'first', 'last'];

export function memberEntries(of: Inferred | null, inference: Inference): Entry[] {
  const { api } = inference;
  const owner = settled(of);
  if (owner?.kind === 'enum') return constantEntries(api, owner.name, spellingOf(owner.name));
  if (owner?.kind === 'map') {
    return [...owner.entries].map(([name, value]) => ({
      name,
      kind: CompletionItemKind.Field,
      declaration: `${name}: ${describe(inference.typeOf(value))}`,
    }));
  }
  const plain = SAMPLES.get(owner?.kind);
  if (plain) return valueEntries(plain);
  const types = owner?.kind === 'object' ? owner.types.map(({ name }) => name) : [describe(owner)];
  return [...inference.membersOf(owner)]
    .filter(([name]) => name !== 'constructor')
    .map(([, members]) => memberEntry(api, types, members));
}

/** A field, or a method with its overloads. `owners` is empty for a function. */
export function memberEntry(api: Api, owners: string[], members: readonly Member[]): Entry {
  const first = members[0]!;
  const { name } = first;
  const declaring = owners
    .flatMap((owner) => api.lineage(owner))
    .map((type) => api.type(type))
    .find((type) => type?.members.some((member) => member.name === name));
  const owner = owners.length > 1 ? declaring?.name : owners[0];
  return {
    name,
    kind: first.kind === 'field' ? CompletionItemKind.Field : CompletionItemKind.Method,
    declaration: members.map((each) => (owner ? `${owner}.` : '') + declarationOf(each)).join('\n'),
    about: 'about' in first ? [String(first.about)] : [],
    points: members.flatMap(({ points }) => points),
    location: first.supplement ? undefined : lineOf(declaring?.file, first.line),
  };
}

function declarationOf(member: Member): string {
  // The library's parameters mostly have no type, and read better bare.
  if (member.kind === 'method') return member.name + showSignature(member).replaceAll(': any', '');
  const fallback = member.default === undefined ? '' : ` default ${member.default}`;
  return `${member.name}: ${showType(member.type)}${fallback}`;
}

export function constantEntries(api: Api, type: string, spell: (name: string) => string): Entry[] {
  const { members = [], file, points: ofEnum = [] } = api.enum(type) ?? {};
  return members.map(({ name, code, points, line }) => ({
    name: spell(name),
    kind: CompletionItemKind.EnumMember,
    declaration: `${type}.${spell(name)}${code === null ? '' : ` = ${code}`}`,
    points: points.length > 0 ? points : ofEnum,
    location: lineOf(file, line),
  }));
}

/** Either case runs. By custom, specs write states and events in lower case. */
export function spellingOf(type: string): (name: string) => string {
  return /(State|Event|Level)$/.test(type) ? (name) => name.toLowerCase() : (name) => name;
}

function valueEntries({ sample, called }: { sample: string | number[]; called: string }): Entry[] {
  const entry = (kind: CompletionItemKind, what: string) => (name: string) => ({
    name,
    kind,
    declaration: `${name}: ${what} of ${called}`,
  });
  return [
    ...PROPERTIES.filter((name) => property(sample, name) !== undefined).map(
      entry(CompletionItemKind.Property, 'a property'),
    ),
    ...methodNames(sample).map(entry(CompletionItemKind.Method, 'a method')),
  ];
}

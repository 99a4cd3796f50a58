// Joins what the user's features specs, the snapshot and the supplement declare into one Model.
import type { EnumDefinition, Member, Model, Type, TypeDefinition } from './model.js';
import { canonicalName } from './synonyms.js';
import { constantName, mapSignature, mapType, UNKNOWN } from './types.js';

/** TB2d: the channel modes are the flags from this one up. */
const LOWEST_MODE = 2 ** 16;

/** A type in the documents takes the place of the snapshot's. The supplement only fills gaps. */
export function combine(
  snapshot: Model | null,
  documents: readonly Model[],
  supplement: Model,
): Model {
  const types = new Map([...typesOf(snapshot ? [snapshot] : []), ...typesOf(documents)]);
  const enums = new Map(snapshot?.enums.map((each) => [each.name, each]));
  for (const [name, each] of merged(documents.flatMap((document) => document.enums))) {
    enums.set(name, withCodesOf(enums.get(name), each));
  }
  for (const extra of supplement.types) {
    types.set(extra.name, supplemented(types.get(extra.name), extra));
  }
  for (const extra of supplement.enums) {
    const stated = enums.get(extra.name);
    enums.set(extra.name, stated ? withMembers(withCodesOf(extra, stated), extra) : extra);
  }
  addModes(enums);
  for (const [name, each] of enums) enums.set(name, withEmbedded(each, enums));
  const resolved = [...types.values()].map((type) => resolveNames(type, enums));
  return {
    types: resolved,
    enums: [...enums.values()],
    functions: [supplement, ...documents].flatMap(({ functions }) => functions),
    warnings: documents.flatMap(({ warnings }) => warnings),
  };
}

function typesOf(documents: readonly Model[]): Map<string, TypeDefinition> {
  const declared = documents
    .flatMap(({ types }) => types)
    // RestClientInterface is another name for RestClient, and declares nothing of its own.
    .filter(({ name, members }) => name === canonicalName(name) || members.length > 0);
  return merged(declared.map((type) => ({ ...type, name: canonicalName(type.name) })));
}

/** A second declaration of a name adds members, so that a product's spec cannot hide the core's. */
function merged<T extends TypeDefinition | EnumDefinition>(definitions: T[]): Map<string, T> {
  const byName = new Map<string, T>();
  for (const each of definitions) {
    const earlier = byName.get(each.name);
    byName.set(each.name, earlier ? withMembers(earlier, each) : each);
  }
  return byName;
}

function supplemented(stated: TypeDefinition | undefined, extra: TypeDefinition): TypeDefinition {
  if (!stated) return extra;
  const namesake = (a: Member) => (b: Member) => a.name === b.name && a.static === b.static;
  const kept = stated.members.filter(
    (member) => !extra.members.filter(namesake(member)).some((each) => 'replaces' in each),
  );
  // A method is a further overload. A field only stands in for a missing one, or gives a type.
  const typed = kept.map((member) => {
    const given = extra.members.find(namesake(member));
    const isUntyped = member.kind === 'field' && member.type.kind === 'unknown';
    return isUntyped && given?.kind === 'field' ? { ...member, type: given.type } : member;
  });
  const added = extra.members.filter(
    (member) =>
      !kept.some((each) => namesake(member)(each) && [member.kind, each.kind].includes('field')),
  );
  const supertypes = [...stated.supertypes, ...extra.supertypes];
  return { ...stated, supertypes, members: [...typed, ...added] };
}

function withCodesOf(
  source: EnumDefinition | undefined,
  definition: EnumDefinition,
): EnumDefinition {
  const members = definition.members.map((member) => ({
    ...member,
    code: member.code ?? source?.members.find(({ name }) => name === member.name)?.code ?? null,
  }));
  return { ...definition, members };
}

function withMembers<T extends { members: { name: string }[] }>(
  definition: T,
  { members }: Pick<T, 'members'>,
): T {
  const added = members.filter(({ name }) => !definition.members.some((m) => m.name === name));
  return { ...definition, members: [...definition.members, ...added] };
}

function withEmbedded(
  definition: EnumDefinition,
  enums: ReadonlyMap<string, EnumDefinition>,
): EnumDefinition {
  const members = definition.embeds.flatMap((name) => enums.get(name)?.members ?? []);
  return withMembers({ ...definition, members }, definition);
}

function addModes(enums: Map<string, EnumDefinition>): void {
  const [modes, flags] = [enums.get('ChannelMode'), enums.get('ProtocolMessageFlag')];
  if (!modes || !flags) return;
  const members = flags.members.filter(({ code }) => (code ?? 0) >= LOWEST_MODE);
  enums.set(modes.name, withMembers(withCodesOf(flags, modes), { members }));
}

/** Spells each type's name one way, and gives a name to each enum that is written in place. */
function resolveNames(owner: TypeDefinition, enums: Map<string, EnumDefinition>): TypeDefinition {
  const resolve = (type: Type, enumName: () => string): Type =>
    mapType(type, (part) => {
      if (part.kind === 'named') {
        return part.name === 'any' ? UNKNOWN : { ...part, name: canonicalName(part.name) };
      }
      if (part.kind !== 'union') return part;
      const symbols = part.options.flatMap((each) => (each.kind === 'symbol' ? [each.name] : []));
      if (symbols.length < part.options.length) return part;
      const name = enumOf(symbols.map(constantName), enumName(), enums);
      return { kind: 'named', name, ...(part.nullable && { nullable: true }) };
    });

  const members = owner.members.map((member): Member => {
    if (member.kind === 'field') {
      return { ...member, type: resolve(member.type, () => fieldEnumName(owner, member)) };
    }
    return mapSignature(member, (type) => {
      const parameter = member.parameters.find((each) => each.type === type);
      return resolve(type, () => capitalised(parameter?.name ?? member.name));
    });
  });
  return { ...owner, members };
}

/** `AuthOptions.authMethod` holds an AuthMethod, and `DevicePushDetails.state` a DevicePushState. */
function fieldEnumName(owner: TypeDefinition, field: Member): string {
  const stem = owner.name.replace(/(Options|Details|Params)$/, '');
  const name = capitalised(field.name);
  return name.startsWith(stem) ? name : stem + name;
}

/** The enum with just these members, which is declared if there is none. */
function enumOf(names: string[], wanted: string, enums: Map<string, EnumDefinition>): string {
  const same = [...enums.values()].find(
    ({ members }) => members.map(({ name }) => name).join() === names.join(),
  );
  if (same) return same.name;
  let name = wanted;
  for (let n = 2; enums.has(name); n++) name = wanted + n;
  const members = names.map((each) => ({ name: each, code: null, points: [] }));
  enums.set(name, { name, points: [], embeds: [], members });
  return name;
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

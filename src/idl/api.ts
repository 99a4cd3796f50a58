import type {
  EnumDefinition,
  Field,
  Member,
  Method,
  Model,
  NamedType,
  Type,
  TypeDefinition,
} from './model.js';
import { remembered } from './remembered.js';
import { canonicalName } from './synonyms.js';
import { mapSignature, mapType, showType, UNKNOWN } from './types.js';

/** A type's name, or a use of it that fills in its type parameters: `PaginatedResult<Message>`. */
export type Owner = string | NamedType;

interface Side {
  /** Members of the type itself, not of its instances. */
  static?: boolean;
}

/** Answers questions about a Model. A type may be asked for by any of its names. */
export class Api {
  readonly functions: ReadonlyMap<string, Method>;
  private readonly types: ReadonlyMap<string, TypeDefinition>;
  private readonly enums: ReadonlyMap<string, EnumDefinition>;
  private readonly ancestries = new Map<string, NamedType[]>();
  private readonly dataTypes = new Map<string, boolean>();
  private readonly instanceTables = new Map<string, Map<string, Member[]>>();
  private readonly staticTables = new Map<string, Map<string, Member[]>>();

  constructor(readonly model: Model) {
    const byName = <T extends { name: string }>(all: T[]): Map<string, T> =>
      new Map(all.map((each) => [each.name, each]));
    this.types = byName(model.types);
    this.enums = byName(model.enums);
    this.functions = byName(model.functions);
  }

  canonical(name: string): string {
    return canonicalName(name);
  }

  type(name: string): TypeDefinition | undefined {
    return this.types.get(name) ?? this.types.get(canonicalName(name));
  }

  enum(name: string): EnumDefinition | undefined {
    return this.enums.get(name) ?? this.enums.get(canonicalName(name));
  }

  /** The type itself, then those that it extends or embeds. */
  lineage(name: string): string[] {
    return this.ancestry(name).map((each) => each.name);
  }

  /**
   * Whether the type is a record, whose fields are its value. It is, unless it has behaviour: a
   * method that does more than compute a value from the fields, or no public field to compute from.
   * A type that the model lacks counts as a record.
   */
  isData(name: string): boolean {
    let isData = this.dataTypes.get(name);
    if (isData === undefined) this.dataTypes.set(name, (isData = this.lacksBehaviour(name)));
    return isData;
  }

  /** Each name's field or overloads, inherited ones included. */
  members(owner: Owner, side: Side = {}): ReadonlyMap<string, readonly Member[]> {
    const tables = side.static ? this.staticTables : this.instanceTables;
    const key = keyOf(owner);
    let table = tables.get(key);
    if (!table) tables.set(key, (table = this.collect(owner, side)));
    return table;
  }

  memberNames(owner: Owner, side?: Side): string[] {
    return [...this.members(owner, side).keys()].filter((name) => name !== 'constructor');
  }

  /** The field, or the first overload. */
  member(owner: Owner, name: string, side?: Side): Member | undefined {
    return this.members(owner, side).get(name)?.[0];
  }

  field(owner: Owner, name: string, side?: Side): Field | undefined {
    const member = this.member(owner, name, side);
    return member?.kind === 'field' ? member : undefined;
  }

  methods(owner: Owner, name: string, side?: Side): readonly Method[] {
    const members = this.members(owner, side).get(name);
    return members ? methodsAmong(members) : [];
  }

  /** The fields that a record's arguments fill when they have no names. */
  positionalFields(type: string): string[] {
    const lists = this.methods(type, 'constructor', { static: true }).map(({ parameters }) =>
      parameters.map(({ name }) => name ?? ''),
    );
    return lists.sort((a, b) => b.length - a.length)[0] ?? [];
  }

  private lacksBehaviour(name: string): boolean {
    const own = [...this.members(name).values()].flat();
    const statics = [...this.members(name, { static: true }).values()].flat();
    // `toJson` and `toMap` only write the fields out.
    const methods = own
      .filter((member) => member.kind === 'method')
      .filter(({ name }) => !/^to[A-Z]/.test(name));
    if (methods.some((each) => each.async || !each.returns || each.parameters.length > 0)) {
      return false;
    }
    const isBuilt = statics.some((member) => member.name === 'constructor');
    if (isBuilt && methods.length > 0) return false;
    const hasFields = own.some((member) => member.kind === 'field' && !member.internal);
    return hasFields || methods.length + statics.length === 0;
  }

  private collect(owner: Owner, side: Side): Map<string, Member[]> {
    const table = new Map<string, Member[]>();
    for (const ancestor of this.ancestry(owner)) {
      const definition = this.types.get(ancestor.name);
      const hidden = new Set(table.keys());
      for (const member of definition?.members ?? []) {
        if (Boolean(member.static) !== Boolean(side.static) || hidden.has(member.name)) continue;
        const fill = (type: Type): Type => this.fillIn(type, ancestor);
        const filled =
          member.kind === 'field'
            ? { ...member, type: fill(member.type) }
            : mapSignature(member, fill);
        table.set(member.name, [...(table.get(member.name) ?? []), filled]);
      }
    }
    return table;
  }

  private ancestry(owner: Owner): NamedType[] {
    const key = keyOf(owner);
    let found = this.ancestries.get(key);
    if (found) return found;
    found = [typeof owner === 'string' ? { kind: 'named', name: canonicalName(owner) } : owner];
    // The loop reaches what it adds.
    for (const each of found) {
      for (const supertype of this.types.get(each.name)?.supertypes ?? []) {
        const name = canonicalName(supertype.name);
        if (found.some((seen) => seen.name === name)) continue;
        found.push({ ...(this.fillIn(supertype, each) as NamedType), name });
      }
    }
    this.ancestries.set(key, found);
    return found;
  }

  /** Puts the type arguments of `use` in the place of its type's parameters. */
  private fillIn(type: Type, use: NamedType): Type {
    const parameters = this.types.get(use.name)?.typeParameters ?? [];
    if (parameters.length === 0) return type;
    return mapType(type, (part) => {
      const place = part.kind === 'named' ? parameters.indexOf(part.name) : -1;
      return place < 0 ? part : (use.arguments?.[place] ?? UNKNOWN);
    });
  }
}

const shown = remembered(showType);
const keyOf = (owner: Owner): string => (typeof owner === 'string' ? owner : shown(owner));

const methodsAmong = remembered((members: readonly Member[]) =>
  members.filter((member) => member.kind === 'method'),
);

/** Makes `derive` run once for each Api. */
export function perApi<T>(derive: (api: Api) => T): (api: Api) => T {
  return remembered(derive);
}

/** Makes `derive` run once for each part of each Api's model. */
export function perPart<Part extends object, T>(
  derive: (api: Api, part: Part) => T,
): (api: Api, part: Part) => T {
  const ofApi = perApi((api) => remembered((part: Part) => derive(api, part)));
  return (api, part) => ofApi(api)(part);
}

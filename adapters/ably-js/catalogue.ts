import { Fault } from '../../src/values/errors.js';
import { currentApi } from '../../src/idl/current.js';
import { canonicalType, lineage, MEMBER_KINDS, STATEFUL_TYPES } from '../../src/adapter/idl.js';
import type { Member, Members, Table, TypeMapping } from './mapping.js';
import type { Native } from './native.js';

/** A type's mapping, joined with those of its supertypes and with the IDL's enums. */
export interface TypeEntry extends Omit<TypeMapping, 'members' | 'statics'> {
  name: string;
  /** Whether its fields are its value, as opposed to an object with identity. */
  isData: boolean;
  members: ReadonlyMap<string, Member>;
  statics: ReadonlyMap<string, Member>;
  /** Reasons, by `member` or `member(parameter)`; the empty key is the type itself. */
  lacks: ReadonlyMap<string, string>;
}

/** The tables, indexed for look-up. */
export class Catalogue {
  readonly lacks: Record<string, string> = {};
  /** The free functions, as the statics of a type without a name. */
  readonly functions: TypeEntry;
  private readonly mappings = new Map<string, TypeMapping>();
  private readonly entries = new Map<string, TypeEntry>();
  private readonly byPrototype = new WeakMap<object, TypeEntry[]>();

  constructor(tables: readonly Table[]) {
    for (const table of tables) {
      Object.assign(this.lacks, table.lacks);
      this.add('', { statics: table.functions });
      for (const [name, mapping] of Object.entries(table.types ?? {})) this.add(name, mapping);
    }
    this.functions = this.type('');
  }

  type(name: string): TypeEntry {
    let entry = this.entries.get(name);
    if (!entry) this.entries.set(name, (entry = this.join(canonicalType(name))));
    return entry;
  }

  /** The type of an instance of one of the SDK's classes. */
  classOf(target: Native): TypeEntry | undefined {
    const prototype = Object.getPrototypeOf(target) as object;
    let candidates = this.byPrototype.get(prototype);
    if (!candidates) this.byPrototype.set(prototype, (candidates = this.candidates(prototype)));
    return candidates.find((entry) => entry.when?.(target) ?? true);
  }

  private add(name: string, mapping: TypeMapping): void {
    const earlier = this.mappings.get(name);
    this.mappings.set(name, {
      ...earlier,
      ...mapping,
      members: { ...earlier?.members, ...mapping.members },
      statics: { ...earlier?.statics, ...mapping.statics },
    });
  }

  private candidates(prototype: object | null): TypeEntry[] {
    if (prototype === null) return [];
    // The SDK's bundler writes `_Message` and `Channels2`.
    const className = String(prototype.constructor?.name).replace(/^_+|\d+$/g, '');
    const own = [...this.mappings].filter(([, mapping]) => mapping.classes?.includes(className));
    const inherited = this.candidates(Object.getPrototypeOf(prototype) as object | null);
    return [...own.map(([name]) => this.type(name)), ...inherited];
  }

  private join(name: string): TypeEntry {
    const members = new Map<string, Member>();
    const lacks = new Map<string, string>();
    for (const type of lineage(name).toReversed()) {
      for (const [member, kind] of Object.entries(MEMBER_KINDS[type] ?? {})) {
        if (currentApi().enum(kind)) members.set(member, { gives: kind });
      }
      for (const [member, mapping] of expand(this.mappings.get(type)?.members)) {
        members.set(member, { ...members.get(member), ...mapping });
      }
      for (const [key, reason] of Object.entries(this.lacks)) {
        if (key === type) lacks.set('', reason);
        else if (type === '') lacks.set(key, reason);
        else if (key.startsWith(`${type}.`)) lacks.set(key.slice(type.length + 1), reason);
      }
    }
    const mapping = this.mappings.get(name);
    const statics = new Map(expand(mapping?.statics));
    return { ...mapping, name, isData: !STATEFUL_TYPES.has(name), members, statics, lacks };
  }
}

/** Ends the test as `unsupported` if the SDK is declared to lack the member, or its whole type. */
export function requireSupport(type: TypeEntry, member: string): void {
  if (type.lacks.size === 0) return;
  const whole = type.lacks.get('');
  const reason = whole ?? type.lacks.get(member);
  if (reason === undefined) return;
  const name = whole === undefined ? qualified(type, member) : type.name;
  throw new Fault('unsupported', `ably-js lacks ${name}: ${reason}`);
}

export function qualified(type: TypeEntry, member: string): string {
  return type.name === '' ? member : `${type.name}.${member}`;
}

function expand(members: Members = {}): [string, Member][] {
  return Object.entries(members).map(([name, member]) => [
    name,
    typeof member === 'string' ? { gives: member } : member,
  ]);
}

import type { Api } from '../../src/idl/api.js';
import type { Type } from '../../src/idl/model.js';
import { soleNameIn } from '../../src/idl/types.js';
import { Fault } from '../../src/values/errors.js';
import type { Hint, Member, Members, Table, TypeMapping } from './mapping.js';
import type { Native } from './native.js';

/** A type's mapping, joined with those of its supertypes. */
export interface TypeEntry extends Omit<TypeMapping, 'members' | 'statics'> {
  name: string;
  /** Whether its fields are its value, as opposed to an object with identity. */
  isData: boolean;
  members: ReadonlyMap<string, Member>;
  statics: ReadonlyMap<string, Member>;
  /** What a field holds: as the tables say, or else as the IDL declares. */
  holds(field: string): Hint | undefined;
  /** Reasons, by `member` or `member(parameter)`; the empty key is the type itself. */
  lacks: ReadonlyMap<string, string>;
}

/** The SDK's transports extend it, and so do Node's sockets. Neither is for a spec to hold. */
const NOT_KNOWN_BY_NAME = 'EventEmitter';

/** The tables and one model of the API, indexed for look-up. */
export class Catalogue {
  private readonly lacks: Record<string, string>;
  private readonly mappings = new Map<string, TypeMapping>();
  private readonly entries = new Map<string, TypeEntry>();
  private readonly byPrototype = new WeakMap<object, TypeEntry[]>();

  constructor(
    tables: readonly Table[],
    readonly api: Api,
  ) {
    this.lacks = lacksOf(tables);
    for (const table of tables) {
      this.add('', { statics: table.functions });
      for (const [name, mapping] of Object.entries(table.types ?? {})) this.add(name, mapping);
    }
  }

  /** The free functions are the statics of the type whose name is empty. */
  type(name: string): TypeEntry {
    let entry = this.entries.get(name);
    if (!entry) this.entries.set(name, (entry = this.join(this.api.canonical(name))));
    return entry;
  }

  /** The type of an instance of one of the SDK's classes. */
  classOf(target: Native): TypeEntry | undefined {
    const prototype = Object.getPrototypeOf(target) as object;
    let candidates = this.byPrototype.get(prototype);
    if (!candidates) this.byPrototype.set(prototype, (candidates = this.candidates(prototype)));
    return candidates.find((entry) => entry.when?.(target) ?? true);
  }

  /** The one type or enum of the API that a value declared so, or each item of it, has. */
  nameOf(declared: Type | null | undefined): string | undefined {
    const name = soleNameIn(declared);
    return name && (this.api.type(name) ?? this.api.enum(name))?.name;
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

  /** A class is of the types that claim it, or else of the IDL's type of its name. */
  private candidates(prototype: object | null): TypeEntry[] {
    if (prototype === null) return [];
    // The SDK's bundler writes `_Message` and `Channels2`.
    const className = String(prototype.constructor?.name).replace(/^_+|\d+$/g, '');
    const claims = [...this.mappings].filter(([, { classes }]) => classes?.includes(className));
    const names = claims.map(([name]) => name);
    const isDeclared = this.api.type(className)?.name === className;
    if (names.length === 0 && isDeclared && className !== NOT_KNOWN_BY_NAME) names.push(className);
    const inherited = this.candidates(Object.getPrototypeOf(prototype) as object | null);
    return [...names.map((name) => this.type(name)), ...inherited];
  }

  private join(name: string): TypeEntry {
    const members = new Map<string, Member>();
    const lacks = new Map<string, string>();
    for (const type of this.api.lineage(name).toReversed()) {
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
    return {
      ...mapping,
      name,
      isData: this.api.isData(name),
      members,
      statics: new Map(expand(mapping?.statics)),
      holds: (field) => members.get(field)?.gives ?? this.nameOf(this.api.field(name, field)?.type),
      lacks,
    };
  }
}

export function lacksOf(tables: readonly Table[]): Record<string, string> {
  return Object.fromEntries(tables.flatMap(({ lacks = {} }) => Object.entries(lacks)));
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

// The shape of the tables that say how ably-js spells the IDL. What they leave out has the same name
// in both, and is converted by the type that the IDL declares for it.
import type { Value } from '../../src/values/value.js';
import type { Bridge } from './bridge.js';
import type { Native } from './native.js';

/**
 * What a result is, where it does not show: the name of an enum, or of a type that the SDK holds in
 * a plain object; or a conversion. A name applies to each item of a list, and both apply to what a
 * promise gives.
 */
export type Hint = string | ((result: unknown, bridge: Bridge) => Value);

export interface Member {
  /** The SDK's name for it, or a dotted path. */
  path?: string;
  gives?: Hint;
  /** The types of its arguments, for those that a spec writes as bare maps or names; or conversions. */
  takes?: readonly (string | Member['toSdk'])[];
  /** What a listener among its arguments is called with. */
  listens?: Hint;
  /** A method without parameters that a spec may also read as a field. */
  property?: boolean;
  /** Whether what `get` gives is part of the object's data, for equality and printing. */
  stored?: boolean;
  get?(target: Native, bridge: Bridge): unknown;
  set?(target: Native, value: Value, bridge: Bridge): void;
  /** `args` are positional and converted. Reach the SDK through native.ts. */
  call?(target: Native, args: unknown[], bridge: Bridge): unknown;
  /** Converts a value that a spec gives to this field. */
  toSdk?(value: Value, bridge: Bridge): unknown;
}

/** A string is short for `{ gives }`. */
export type Members = Readonly<Record<string, Member | string>>;

export interface TypeMapping {
  /** The SDK's classes of this type, by name, where that is not the type's own name. */
  classes?: readonly string[];
  /** What else must hold of an instance, or of a hinted plain object, for it to be of this type. */
  when?(target: Native): boolean;
  members?: Members;
  /** Hides every member that `members` does not list. */
  closed?: boolean;
  /** `Type.member(…)`, and `new` for `Type(…)`. Paths start at the SDK's exports. */
  statics?: Members;
  /** Turns a record's converted fields into the SDK's class, whenever a spec passes one. */
  build?(fields: Native, bridge: Bridge): unknown;
  /** The items of a collection. */
  items?(target: Native, bridge: Bridge): unknown[];
  /** Makes it a map to a spec, in which any name that `members` does not list is a key. */
  keyed?: {
    /** Whether a name could be a key. By default any could. */
    isKey?(name: string): boolean;
    entries(target: Native, bridge: Bridge): [string, Value][];
    put(target: Native, key: string, value: Value, bridge: Bridge): void;
  };
}

export interface Table {
  types?: Readonly<Record<string, TypeMapping>>;
  /** Free functions. Paths start at the SDK's exports. */
  functions?: Members;
  /** `Type`, `Type.member` or `Type.member(parameter)`, with the reason. */
  lacks?: Readonly<Record<string, string>>;
}

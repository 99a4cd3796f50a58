import type { Future } from './future.js';
import { Fault } from './errors.js';

/** Everything a spec can hold. Durations are numbers of milliseconds; `undefined` never occurs. */
export type Value =
  | null
  | boolean
  | number
  | string
  | Uint8Array
  | Date
  | Value[]
  | Set<Value>
  | Dict
  | EnumValue
  | Callable
  | Future
  | HostObject;

/** A computation that runs synchronously, yielding each future that it must wait for. */
export type Step<T = Value> = Generator<Future, T, void>;

/** A map or a record. Being a Map, it gives a spec no way to reach a prototype. */
export class Dict extends Map<string, Value> {
  /** As on a HostObject. Only a record whose type is known has it. */
  requireMember?(member: string): void;

  constructor(
    entries?: Iterable<readonly [string, Value]>,
    /** The type that it was written as, such as `ClientOptions`. */
    readonly typeName: string | null = null,
  ) {
    super(entries);
  }
}

/**
 * A symbolic constant. It equals the same symbol, its name as a string (ignoring letter case and
 * underscores) and its wire code. `type` is null for a bare name that several enums share.
 */
export class EnumValue {
  constructor(
    readonly type: string | null,
    readonly name: string,
    readonly code: number | null = null,
    /** Another string that it equals. */
    readonly alias: string | null = null,
    /** The names of all the members of its enum, if they are known. */
    readonly members: readonly string[] | null = null,
  ) {}

  /** `ATTACHED(args)`, for a symbol that is also a constructor. */
  invoke?(args: Args): Step;
}

export interface Args {
  positional: Value[];
  named: Dict;
}

export function positional(...values: Value[]): Args {
  return { positional: values, named: new Dict() };
}

/** A spec's own function or lambda, or one that the library provides. */
export class Callable {
  constructor(
    readonly name: string,
    readonly call: (args: Args) => Step,
    /** How many parameters it declares, if the spec wrote it. */
    readonly arity: number | null = null,
  ) {}

  /** False for a function that the spec wrote with no RETURN. */
  get givesValue(): boolean {
    return true;
  }

  /** Whether it has no effect, so that its answer must be used. */
  get onlyCompares(): boolean {
    return false;
  }

  /** Whether it ends on a mask such as `flags & 4`, a number that stands for true or false. */
  get givesMask(): boolean {
    return false;
  }
}

/** A value with behaviour: an SDK object, a mock, a type or an enum used as a namespace. */
export abstract class HostObject {
  abstract readonly typeName: string;

  /** Null for an absent member. */
  abstract get(member: string): Value;

  /** Throws an `invalid` Fault if a member that a spec named, and that gave null, does not exist. */
  requireMember?(member: string): void;

  abstract call(member: string, args: Args): Step;

  set(member: string, _value: Value): void {
    throw new Fault('invalid', `${this.typeName}.${member} cannot be assigned`);
  }

  /** `object(args)`, for a type that is also its own constructor. */
  *invoke(_args: Args): Step {
    throw new Fault('invalid', `${this.typeName} cannot be called`);
  }

  /** As `contents`, for an object on which that has an effect. */
  peek?(): Value;

  isA(type: string): boolean {
    return type === this.typeName;
  }

  /** Whether it is the account of a success, which a spec may also compare with `true`. */
  equalsTrue(): boolean {
    return false;
  }

  /** Its data, for equality, iteration, `IN` and printing. Null if it has only identity. */
  contents(): Value {
    return null;
  }
}

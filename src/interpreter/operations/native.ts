import { Fault } from '../../values/errors.js';
import { Callable, positional, type Args, type Step, type Value } from '../../values/value.js';
import type { Host } from '../host.js';
import { itemsOf, mismatch } from './collections.js';
import { asDuration, asInteger, asNumber, asText } from './scalars.js';
import type { Runtime } from '../runtime.js';

/** A built-in function. One that may wait, or calls back into the spec, is a generator. */
export type Native = (call: Call) => Value | Step;
export type Method<Self> = (self: Self, call: Call) => Value | Step;

/** A table in which each key lists the names of one entry, with spaces between them. */
export function synonyms<T>(
  table: Record<string, T>,
  spellings: (name: string) => string[] = (name) => [name],
): Map<string, T> {
  const map = new Map<string, T>();
  for (const [names, entry] of Object.entries(table)) {
    for (const name of names.split(' ').flatMap(spellings)) map.set(name, entry);
  }
  return map;
}

export function* finish(result: Value | Step): Step {
  const isStep = Object.prototype.toString.call(result) === '[object Generator]';
  return isStep ? yield* result as Step : (result as Value);
}

export function apply(callback: Callable, ...values: Value[]): Step {
  return callback.call(positional(...values));
}

/** The arguments of a built-in. Named ones follow the positional ones, in the order written. */
export class Call {
  readonly values: Value[];

  constructor(
    readonly name: string,
    readonly args: Args,
    readonly runtime: Runtime,
  ) {
    this.values = [...args.positional, ...args.named.values()];
  }

  get host(): Host {
    return this.runtime.host;
  }

  has(index: number): boolean {
    return (this.values[index] ?? null) !== null;
  }

  value(index: number): Value {
    const value = this.values[index];
    if (value !== undefined) return value;
    const needed = index === 0 ? 'an argument' : `${index + 1} arguments`;
    throw new Fault('invalid', `${this.name} needs ${needed}`);
  }

  text(index: number): string {
    return asText(this.value(index));
  }

  number(index: number): number {
    return asNumber(this.value(index));
  }

  integer(index: number): number {
    return asInteger(this.value(index));
  }

  optionalInteger(index: number): number | undefined {
    return this.has(index) ? this.integer(index) : undefined;
  }

  duration(index: number): number {
    return asDuration(this.value(index));
  }

  items(index: number): Value[] {
    return itemsOf(this.value(index));
  }

  callback(index: number): Callable {
    const value = this.value(index);
    if (value instanceof Callable) return value;
    throw mismatch(value, `a function for ${this.name}`);
  }

  /** The same call without its first argument, which a method takes as its receiver. */
  rest(): Call {
    const { positional: values, named } = this.args;
    const args = values.length
      ? { positional: values.slice(1), named }
      : positional(...this.values.slice(1));
    return new Call(this.name, args, this.runtime);
  }
}

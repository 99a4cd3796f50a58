import { didYouMean } from '../diagnostics/nearest.js';
import { foldName } from '../values/equality.js';
import { Fault } from '../values/errors.js';
import { kindOf } from '../values/format.js';
import { Callable, Dict, HostObject, type Args, type Step, type Value } from '../values/value.js';

type Body = (...values: Value[]) => Value | void | Step<Value | void>;

/** A function's parameter names (`a|b` are two names of one), and its body. */
export type Signature = readonly [parameters: string, body: Body];

/** A function of the library. It takes each argument by position or by name. */
export function native(name: string, [parameters, body]: Signature): Callable {
  return new Callable(name, function* (args) {
    const result = body(...bind(name, parameters, args));
    return (isStep(result) ? yield* result : result) ?? null;
  });
}

/** One value for each parameter, null if it was left out. No argument is dropped in silence. */
export function bind(name: string, parameters: string, { positional, named }: Args): Value[] {
  const names = parameters ? parameters.split(' ') : [];
  if (positional.length > names.length) {
    throw new Fault('invalid', `${name} takes ${names.length} arguments, not ${positional.length}`);
  }
  const values = names.map((_, index) => positional[index] ?? null);
  for (const [key, value] of named) {
    const index = names.findIndex((each) => foldName(each).split('|').includes(foldName(key)));
    if (index < 0) {
      const known = names.map((each) => each.split('|')[0]).join(', ') || 'none';
      throw new Fault('invalid', `${name} has no parameter ${key} (it has: ${known})`);
    }
    values[index] = value;
  }
  return values;
}

function isStep(result: ReturnType<Body>): result is Step<Value | void> {
  return Object.prototype.toString.call(result) === '[object Generator]';
}

export interface Members {
  fields?: Record<string, () => Value>;
  setters?: Record<string, (value: Value) => void>;
  methods?: Record<string, Signature>;
  contents?: () => Value;
}

/** An object of the library. Its members may be written in snake_case or camelCase. */
export class NativeObject extends HostObject {
  constructor(
    readonly typeName: string,
    protected members: Members = {},
  ) {
    super();
  }

  /** Its members, for the catalogue that `check` and editors read. */
  get declared(): Readonly<Members> {
    return this.members;
  }

  get(member: string): Value {
    const field = find(this.members.fields, member);
    if (field) return field();
    const method = find(this.members.methods, member);
    return method ? native(member, method) : null;
  }

  override requireMember(member: string): void {
    const { fields, methods, setters } = this.members;
    if (find(fields, member) ?? find(methods, member) ?? find(setters, member)) return;
    throw unknownMember(this.typeName, member, Object.keys({ ...fields, ...methods, ...setters }));
  }

  override set(member: string, value: Value): void {
    const setter = find(this.members.setters, member);
    if (setter) setter(value);
    else super.set(member, value);
  }

  *call(member: string, args: Args): Step {
    const method = find(this.members.methods, member);
    if (method) return yield* native(member, method).call(args);
    const field = find(this.members.fields, member);
    if (field && !args.positional.length && !args.named.size) return field();
    throw unknownMember(this.typeName, member, Object.keys(this.members.methods ?? {}));
  }

  override contents(): Value {
    return this.members.contents?.() ?? null;
  }
}

function find<T>(table: Record<string, T> = {}, member: string): T | undefined {
  if (Object.hasOwn(table, member)) return table[member];
  const folded = foldName(member);
  return Object.entries(table).find(([name]) => foldName(name) === folded)?.[1];
}

export function unknownMember(type: string, member: string, known: string[]): Fault {
  return new Fault('invalid', `${type} has no member ${member}${didYouMean(member, known)}`);
}

function wrongKind(what: string, expected: string, value: Value): Fault {
  return new Fault('invalid', `${what} must be ${expected}, not ${kindOf(value)}`);
}

export function asText(value: Value, what: string): string {
  if (typeof value !== 'string') throw wrongKind(what, 'a string', value);
  return value;
}

export function asNumber(value: Value, what: string): number {
  if (value instanceof Date) return value.getTime();
  if (typeof value !== 'number') throw wrongKind(what, 'a number', value);
  return value;
}

/** Bytes, a list of byte values, or text as UTF-8. */
export function asBytes(value: Value, what: string): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (typeof value === 'string') return Buffer.from(value);
  if (!Array.isArray(value)) throw wrongKind(what, 'bytes', value);
  return Uint8Array.from(value, (item) => asNumber(item, `each item of ${what}`));
}

/** A map's or a record's fields; none for null. */
export function asDict(value: Value, what: string): Dict {
  const fields = value instanceof HostObject ? (value.contents() ?? value) : (value ?? new Dict());
  if (!(fields instanceof Dict)) throw wrongKind(what, 'a map', value);
  return fields;
}

export function asHandler(value: Value, what: string): Callable | null {
  if (value !== null && !(value instanceof Callable)) throw wrongKind(what, 'a function', value);
  return value;
}

export function record(typeName: string | null, fields: Record<string, Value>): Dict {
  return new Dict(Object.entries(fields), typeName);
}

// What the IDL says of the values that come back from an SDK.
import { currentApi } from '../idl/current.js';
import type { Method, NamedType, Type } from '../idl/model.js';
import { fieldsOfRecord, heardTypes } from '../idl/signatures.js';
import { namesIn, optionsOf, UNKNOWN } from '../idl/types.js';
import { Future } from '../values/future.js';
import { Callable, Dict, HostObject, type Step, type Value } from '../values/value.js';
import type { Binding } from './binding.js';
import { withDeclaredFields } from './declared.js';

/** The result of a call, waited for if the IDL makes the method synchronous and the SDK does not. */
export function* asDeclared(method: Method | null, result: Value): Step {
  if (!(result instanceof Future) || !method?.returns || method.async) return result;
  while (!result.outcome) yield result;
  if (!result.outcome.ok) throw result.outcome.error;
  return result.outcome.value;
}

/** Follows declared types into one test's results, so that a record held as plain data has a type. */
export class DeclaredTypes {
  private readonly uses = new WeakMap<HostObject, NamedType>();
  private readonly listeners = new WeakMap<Callable, Type[]>();
  private readonly seen = new WeakSet<Dict>();

  /** An object's type with its type arguments, where a declaration gave them. */
  of(object: HostObject): NamedType | string {
    return this.uses.get(object) ?? object.typeName;
  }

  note<T extends Value>(value: T, type: Type | null | undefined): T {
    if (typeof value !== 'object' || value === null) return value;
    const options = optionsOf(type ?? UNKNOWN);
    if (value instanceof Future) {
      value.onDone((outcome) => outcome.ok && this.note(outcome.value, type));
    } else if (Array.isArray(value)) {
      const list = options.find((option) => option.kind === 'list');
      if (list) for (const item of value) this.note(item, list.of);
    } else if (value instanceof Dict) {
      this.noteRecord(value, value.typeName ? { kind: 'named', name: value.typeName } : type);
    } else if (value instanceof HostObject) {
      const use = options.find((each) => each.kind === 'named' && each.name === value.typeName);
      if (use?.kind === 'named' && use.arguments) this.uses.set(value, use);
    }
    return value;
  }

  /** Remembers what the listeners among a call's arguments will be given. */
  noteListeners({ values, parameters }: Binding): void {
    for (const [index, value] of values.entries()) {
      if (!(value instanceof Callable)) continue;
      this.listeners.set(value, heardTypes(parameters[index]?.type, value.arity));
    }
  }

  noteHeard(listener: Callable, args: Value[]): Value[] {
    return args.map((arg, index) => this.note(arg, this.listeners.get(listener)?.[index]));
  }

  private noteRecord(record: Dict, type: Type | null | undefined): void {
    const api = currentApi();
    const fields = type && !this.seen.has(record) ? fieldsOfRecord(api, type) : null;
    if (!fields) return;
    this.seen.add(record);
    withDeclaredFields(record, ...namesIn(type).filter((name) => api.type(name)));
    for (const [name, value] of record) this.note(value, fields.get(name));
  }
}

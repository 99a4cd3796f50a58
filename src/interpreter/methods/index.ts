import { didYouMean } from '../../diagnostics/nearest.js';
import { equals, foldName } from '../../values/equality.js';
import { Fault } from '../../values/errors.js';
import { kindOf } from '../../values/format.js';
import { Future } from '../../values/future.js';
import {
  Callable,
  Dict,
  EnumValue,
  HostObject,
  type Step,
  type Value,
} from '../../values/value.js';
import { finish, synonyms, type Call, type Method } from '../operations/native.js';
import { itemsOf } from '../operations/collections.js';
import { getMember, property } from '../operations/members.js';
import { toText } from '../operations/scalars.js';
import { FUTURE_METHODS } from './future.js';
import { MAP_METHODS, SET_METHODS } from './keyed.js';
import { LIST_METHODS, SEQUENCE_METHODS } from './list.js';
import { BYTES_METHODS, ENUM_METHODS, NUMBER_METHODS, TEXT_METHODS } from './scalar.js';

const COMMON_METHODS: Record<string, Method<Value>> = {
  toString: (value: Value) => toText(value),
  equals: (value, call) => equals(value, call.value(0)),
};

/** The methods of one kind of value. Letter case and underscores do not matter in their names. */
class Methods {
  readonly names: string[];
  private readonly byName: Map<string, Method<never>>;

  constructor(table: Record<string, Method<never>>) {
    const all = { ...COMMON_METHODS, ...table };
    this.names = [...synonyms(all).keys()];
    this.byName = synonyms(all, (name) => [foldName(name)]);
  }

  get(name: string): Method<Value> | undefined {
    return this.byName.get(foldName(name)) as Method<Value> | undefined;
  }
}

const ON_ITEMS = Object.fromEntries(
  Object.entries(SEQUENCE_METHODS).map(([names, method]): [string, Method<Value>] => [
    names,
    (self, call) => method(itemsOf(self), call),
  ]),
);

const KINDS = {
  text: new Methods(TEXT_METHODS),
  number: new Methods(NUMBER_METHODS),
  list: new Methods(LIST_METHODS),
  map: new Methods(MAP_METHODS),
  set: new Methods({ ...ON_ITEMS, ...SET_METHODS }),
  bytes: new Methods({ ...ON_ITEMS, ...BYTES_METHODS }),
  future: new Methods(FUTURE_METHODS),
  enum: new Methods(ENUM_METHODS),
  other: new Methods({}),
};

function methodsOf(value: Value): Methods {
  if (Array.isArray(value)) return KINDS.list;
  if (typeof value === 'string') return KINDS.text;
  if (value instanceof Dict) return KINDS.map;
  if (value instanceof Set) return KINDS.set;
  if (value instanceof Uint8Array) return KINDS.bytes;
  if (value instanceof Future) return KINDS.future;
  if (value instanceof EnumValue) return KINDS.enum;
  return typeof value === 'number' || value instanceof Date ? KINDS.number : KINDS.other;
}

export function methodNames(value: Value): readonly string[] {
  return methodsOf(value).names;
}

export function hasMethod(value: Value, name: string): boolean {
  return methodsOf(value).get(name) !== undefined;
}

/** `target.name`. A method that is not called would differ from every value. */
export function readProperty(target: Value, name: string): Value {
  if (target instanceof Dict || target instanceof HostObject) return getMember(target, name);
  const methods = methodsOf(target);
  if (methods.get(name) && property(target, name) === undefined) {
    throw new Fault('invalid', `${name} is a method of ${kindOf(target)}; call it`);
  }
  return getMember(target, name, methods.names);
}

/** `target.name(…)` for anything but a HostObject. A property may be written as a call. */
export function* callMethod(target: Value, name: string, call: Call): Step {
  const own = target instanceof Dict ? target.get(name) : undefined;
  if (own instanceof Callable) return yield* own.call(call.args);
  const methods = methodsOf(target);
  const method = methods.get(name);
  if (method) {
    if (!(target instanceof Future)) {
      for (const value of call.values) call.runtime.callLog.note(value, { optional: true });
    }
    if (method !== methods.get('append') && !(target instanceof Dict)) call.runtime.spendOn(target);
    return yield* finish(method(target, call));
  }
  const value = own === undefined ? property(target, name) : own;
  if (value !== undefined && call.values.length === 0) return value;
  // An enum from the SDK stands for its name.
  if (target instanceof EnumValue && KINDS.text.get(name)) {
    return yield* callMethod(target.name, name, call);
  }
  // A method that no kind of value has is the spec's mistake; otherwise the value may be wrong.
  const mayBeRight = target instanceof Dict || Object.values(KINDS).some((kind) => kind.get(name));
  const message = `${kindOf(target)} has no method ${name}${didYouMean(name, methods.names)}`;
  throw new Fault(mayBeRight ? 'failed' : 'invalid', message);
}

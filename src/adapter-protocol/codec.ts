import { Crash, Fault, Raised } from '../values/errors.js';
import { Future } from '../values/future.js';
import {
  Callable,
  Dict,
  EnumValue,
  type Args,
  type HostObject,
  type Value,
} from '../values/value.js';
import { bareEnum, enumMember } from '../adapter/enums.js';
import { SdkArgument } from '../adapter/sdk.js';
import { canonicalName } from '../idl/synonyms.js';
import {
  Broken,
  ERROR_CODES,
  fromBase64,
  toBase64,
  type Answer,
  type WireArgs,
  type WireError,
  type WireValue,
} from './protocol.js';

const MAX_DEPTH = 250;
const FAULTS = ['failed', 'invalid', 'unsupported'] as const;

/** What differs between the runner's end and the adapter's. */
export interface Side {
  /** The sign of the ids that this side makes. */
  sign: 1 | -1;
  /** Undefined if it is not an object of the SDK. */
  idOf(object: HostObject): number | undefined;
  object(id: number, type: string): Value;
  invoke(id: number, args: Args): Value;
  finished(params: Answer & { future: number }): void;
  /** Sees each map that is sent, and may refuse it. */
  sending?(dict: Dict): void;
  /** Adds declared types to the result in an answer. */
  typed?(result: WireValue): WireValue;
}

/** Values to and from the wire, with the functions and futures of one test. */
export class Codec {
  private lastId = 0;
  private readonly ids = new Map<Callable | Future, number>();
  private readonly functions = new Map<number, Callable>();
  private readonly futures = new Map<number, Future>();

  constructor(private readonly side: Side) {}

  /** `around` holds the lists, sets and maps that enclose the value, innermost first. */
  encode(value: Value, around: Value[] = []): WireValue {
    if (typeof value === 'number') return encodeNumber(value);
    if (typeof value !== 'object' || value === null) return value;
    if (around.includes(value)) return { $: 'cycle', up: around.indexOf(value) + 1 };
    if (around.length > MAX_DEPTH)
      throw new Fault('invalid', 'a value is nested too deeply to be sent');
    const within = [value, ...around];
    const item = (each: Value): WireValue => this.encode(each, within);
    if (Array.isArray(value)) return value.map(item);
    if (value instanceof Dict) {
      this.side.sending?.(value);
      const fields = Object.fromEntries([...value].map(([key, each]) => [key, item(each)]));
      return { $: 'map', fields, type: value.typeName ? canonicalName(value.typeName) : undefined };
    }
    if (value instanceof Set) return { $: 'set', items: [...value].map(item) };
    if (value instanceof Uint8Array) return { $: 'bytes', base64: toBase64(value) };
    if (value instanceof Date) {
      return Number.isNaN(value.getTime()) ? encodeNumber(NaN) : { $: 'date', ms: value.getTime() };
    }
    if (value instanceof EnumValue) {
      return { $: 'enum', type: value.type, name: value.name, code: value.code };
    }
    if (value instanceof Callable) {
      return { $: 'function', id: this.idOf(value), name: value.name, arity: value.arity };
    }
    if (value instanceof Future) return { $: 'future', id: this.idOf(value) };
    if (value instanceof SdkArgument) return this.encode(value.forSdk(), around);
    const id = this.side.idOf(value);
    if (id !== undefined) return { $: 'object', id, type: value.typeName };
    const contents = value.contents();
    if (contents !== null) return this.encode(contents, around);
    throw new Fault('invalid', `a ${value.typeName} cannot be passed to the SDK`);
  }

  decode(wire: WireValue, around: Value[] = []): Value {
    if (typeof wire !== 'object' || wire === null) return wire;
    const item = (each: WireValue, owner: Value): Value => this.decode(each, [owner, ...around]);
    if (Array.isArray(wire)) {
      const list: Value[] = [];
      for (const each of wire) list.push(item(each, list));
      return list;
    }
    switch (wire.$) {
      case 'map': {
        const dict = new Dict([], wire.type);
        for (const [key, each] of Object.entries(wire.fields)) dict.set(key, item(each, dict));
        return dict;
      }
      case 'set': {
        const set = new Set<Value>();
        for (const each of wire.items) set.add(item(each, set));
        return set;
      }
      case 'cycle':
        if (wire.up > around.length) throw new Broken('sent a cycle that leads out of its value');
        return around[wire.up - 1] as Value;
      case 'bytes':
        return fromBase64(wire.base64);
      case 'date':
        return new Date(wire.ms);
      case 'number':
        return Number(wire.text);
      case 'enum': {
        if (wire.text !== undefined) return wire.text;
        const known = wire.type === null ? bareEnum(wire.name) : enumMember(wire.type, wire.name);
        return known ?? new EnumValue(wire.type, wire.name, wire.code);
      }
      case 'object':
        return this.side.object(wire.id, canonicalName(wire.type));
      case 'function':
        return this.function(wire.id, wire.name, wire.arity);
      case 'future':
        return this.future(wire.id);
    }
  }

  /** The arguments as the caller wrote them. */
  decodeArgs({ args, written }: WireArgs): Args {
    return {
      positional: this.decode(written?.positional ?? args ?? []) as Value[],
      named: written ? (this.decode(written.named) as Dict) : new Dict(),
    };
  }

  encodeError(error: unknown): WireError {
    const message = error instanceof Error ? error.message : String(error);
    if (error instanceof Raised) {
      try {
        return { code: ERROR_CODES.raised, message, data: this.encode(error.value) };
      } catch (failure) {
        return this.encodeError(failure);
      }
    }
    if (!(error instanceof Fault)) return { code: ERROR_CODES.internal, message };
    return { code: ERROR_CODES[error.status === 'skipped' ? 'failed' : error.status], message };
  }

  decodeError({ code, message, data = null }: WireError): Raised | Fault {
    if (code === ERROR_CODES.raised) return new Raised(this.decode(data as WireValue), message);
    if (code === ERROR_CODES.crash) return new Crash(message);
    const status = FAULTS.find((each) => ERROR_CODES[each] === code);
    if (status) return new Fault(status, message);
    return new Fault('failed', `the adapter went wrong: ${message} (error ${code})`);
  }

  /** The outcome of `action`, for the other side. */
  answer(action: () => Value): Answer {
    try {
      const result = this.encode(action());
      return { result: this.side.typed?.(result) ?? result };
    } catch (error) {
      if (error instanceof Broken) throw error;
      return { error: this.encodeError(error) };
    }
  }

  /** The value in the other side's answer. Throws its error. */
  unwrap({ result = null, error }: Answer): Value {
    if (error) throw this.decodeError(error);
    return this.decode(result as WireValue);
  }

  finish({ future: id, result = null, error }: Answer & { future: number }): Future {
    const future = this.future(id);
    if (this.isOurs(id)) throw new Broken(`finished future ${id}, which is not its own`);
    if (future.outcome) throw new Broken(`finished future ${id} twice`);
    if (error) future.reject(this.decodeError(error));
    else future.resolve(this.decode(result as WireValue));
    return future;
  }

  function(id: number, name = 'function', arity: number | null = null): Callable {
    const { side } = this;
    return this.known(
      this.functions,
      'function',
      id,
      () =>
        new Callable(
          name,
          function* (args) {
            return side.invoke(id, args);
          },
          arity,
        ),
    );
  }

  private future(id: number): Future {
    return this.known(this.futures, 'future', id, () => new Future());
  }

  private known<T extends Callable | Future>(
    table: Map<number, T>,
    kind: string,
    id: number,
    make: () => T,
  ): T {
    let found = table.get(id);
    if (found) return found;
    if (this.isOurs(id)) throw new Broken(`named ${kind} ${id}, which it was never given`);
    table.set(id, (found = make()));
    this.ids.set(found, id);
    return found;
  }

  private isOurs(id: number): boolean {
    return Math.sign(id) === this.side.sign;
  }

  private idOf(value: Callable | Future): number {
    const known = this.ids.get(value);
    if (known !== undefined) return known;
    const id = (this.lastId += this.side.sign);
    this.ids.set(value, id);
    if (value instanceof Callable) {
      this.functions.set(id, value);
      return id;
    }
    this.futures.set(id, value);
    value.onDone((outcome) => {
      const answer = this.answer(() => {
        if (outcome.ok) return outcome.value;
        throw outcome.error;
      });
      this.side.finished({ future: id, ...answer });
    });
    return id;
  }
}

function encodeNumber(value: number): WireValue {
  if (Object.is(value, -0)) return { $: 'number', text: '-0' };
  return Number.isFinite(value) ? value : { $: 'number', text: String(value) };
}

import { unblocked } from '../values/blocked.js';
import { Future } from '../values/future.js';
import { Callable, Dict, HostObject, type Args, type Step, type Value } from '../values/value.js';
import type { Adapter, Ref, SdkInfo, SdkObject } from './adapter.js';
import { withReturningCallback, withWrittenCallback } from './idioms/auth-callback.js';
import { eventStreamOf } from './idioms/event-stream.js';
import { standsForTrue, SYNCHRONOUS_MEMBERS } from './idl.js';

/** These must be in place before a delivery, to hear of what it brings. */
const LISTENING_MEMBERS = new Set(['on', 'once', 'listen', 'whenState', 'subscribe']);

/** AWAIT_STATE ends at the instant of its state, so removing its listener delivers nothing. */
function removesOwnListener(member: string, { positional: [listener] }: Args): boolean {
  return member === 'off' && listener instanceof Callable && listener.arity === null;
}

/** One test's view of the SDK: it owns the handles, and notes whether the SDK was called at all. */
export class Sdk {
  touched = false;
  private readonly handles = new Map<Ref, Handle>();

  constructor(
    readonly adapter: Adapter,
    /** Told of each call that may have given the SDK work to do. */
    private readonly onCall: () => void,
    /** Lets what the spec has sent through a mock reach the SDK. */
    readonly catchUp: () => Step<void>,
  ) {}

  get info(): SdkInfo {
    return this.adapter.info;
  }

  construct(type: string, args: Args): Value | undefined {
    const wasTouched = this.touched;
    const built = this.adapter.construct(type, this.calling(args));
    if (built === undefined) this.touched = wasTouched;
    return built;
  }

  callStatic(type: string | null, member: string, args: Args): Value {
    return this.adapter.callStatic(type, member, this.calling(args));
  }

  call(ref: Ref, member: string, args: Args): Value {
    return this.adapter.call(ref, member, this.calling(args));
  }

  handle(ref: Ref, typeName: string): SdkObject {
    let handle = this.handles.get(ref);
    if (!handle) this.handles.set(ref, (handle = new Handle(this, ref, typeName)));
    return handle;
  }

  refOf(value: Value): Ref | undefined {
    return value instanceof Handle ? value.ref : undefined;
  }

  private calling({ positional, named }: Args): Args {
    this.touched = true;
    this.onCall();
    return { positional: positional.map(forAdapter), named: dictForAdapter(named) };
  }
}

/** The result of a call, waited for if the IDL makes the member synchronous and the SDK does not. */
export function* asDeclared(member: string, result: Value): Step {
  if (!(result instanceof Future) || !SYNCHRONOUS_MEMBERS.has(member)) return result;
  while (!result.outcome) yield result;
  if (!result.outcome.ok) throw result.outcome.error;
  return result.outcome.value;
}

/** A library value that stands for something else when it is passed to the SDK. */
export abstract class SdkArgument extends HostObject {
  abstract forSdk(): Value;
}

/** Replaces library objects, at any depth, by what an adapter can take. */
function forAdapter(value: Value): Value {
  if (value instanceof SdkArgument) return forAdapter(value.forSdk());
  if (Array.isArray(value)) return value.map(forAdapter);
  return value instanceof Dict ? dictForAdapter(value) : value;
}

function dictForAdapter(dict: Dict): Dict {
  const copy = new Dict([], dict.typeName);
  for (const [key, item] of dict) copy.set(key, withReturningCallback(key, forAdapter(item)));
  return copy;
}

class Handle extends HostObject implements SdkObject {
  constructor(
    private readonly sdk: Sdk,
    readonly ref: Ref,
    readonly typeName: string,
  ) {
    super();
  }

  get(member: string): Value {
    return withWrittenCallback(this.sdk.adapter.get(this.ref, member) ?? null);
  }

  override set(member: string, value: Value): void {
    this.sdk.adapter.set(this.ref, member, withReturningCallback(member, forAdapter(value)));
  }

  *call(member: string, args: Args): Step {
    const stream = eventStreamOf(this, member, args);
    if (stream) return stream;
    if (!LISTENING_MEMBERS.has(member) && !removesOwnListener(member, args))
      yield* this.sdk.catchUp();
    return yield* asDeclared(member, yield* unblocked(() => this.sdk.call(this.ref, member, args)));
  }

  override isA(type: string): boolean {
    return this.sdk.adapter.isA(this.ref, type);
  }

  override equalsTrue(): boolean {
    return standsForTrue(this.typeName);
  }

  override contents(): Value {
    return this.sdk.adapter.contents(this.ref);
  }
}

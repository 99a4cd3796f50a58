import { currentApi } from '../idl/current.js';
import type { Method } from '../idl/model.js';
import { unblocked } from '../values/blocked.js';
import { Fault } from '../values/errors.js';
import { Callable, Dict, HostObject, type Args, type Step, type Value } from '../values/value.js';
import type { Adapter, Call, Owner, Ref, SdkInfo, SdkObject } from './adapter.js';
import { bindArguments, type Binding } from './binding.js';
import { calleeName, NameCheck } from './declared.js';
import { withReturningCallback, withWrittenCallback } from './idioms/auth-callback.js';
import { eventStreamOf } from './idioms/event-stream.js';
import { withCaselessHeaders } from './idioms/headers.js';
import { asDeclared, DeclaredTypes } from './results.js';

type BoundCall = Call & { bound: Binding };

const STATIC = { static: true };

/** These must be in place before a delivery, to hear of what it brings. */
const LISTENING_MEMBERS = new Set(['on', 'once', 'listen', 'whenState', 'subscribe']);

/** AWAIT_STATE ends at the instant of its state, so removing its listener delivers nothing. */
function removesOwnListener(member: string, { positional: [listener] }: Args): boolean {
  return member === 'off' && listener instanceof Callable && listener.arity === null;
}

/** One test's view of the SDK: it owns the handles, and notes whether the SDK was called at all. */
export class Sdk {
  touched = false;
  readonly names: NameCheck;
  readonly types = new DeclaredTypes();
  private readonly handles = new Map<Ref, Handle>();

  constructor(
    readonly adapter: Adapter,
    /** Told of each call that may have given the SDK work to do. */
    private readonly onCall: () => void,
    /** Lets what the spec has sent through a mock reach the SDK. */
    readonly catchUp: () => Step<void>,
  ) {
    this.names = new NameCheck(adapter);
  }

  get info(): SdkInfo {
    return this.adapter.info;
  }

  construct(type: string, args: Args): Value | undefined {
    const wasTouched = this.touched;
    const api = currentApi();
    // A record is built from its fields, whatever its constructors take.
    const overloads = api.isData(type) ? [] : api.methods(type, 'constructor', STATIC);
    const call = this.calling({ type, static: true, method: 'new' }, overloads, args);
    const built = this.adapter.construct(type, call);
    if (built === undefined) this.touched = wasTouched;
    return built && this.types.note(built, { kind: 'named', name: type });
  }

  /** `Type.member(…)`, or a free function when `type` is null. */
  callStatic(type: string | null, member: string, args: Args): Value {
    return this.adapter.callStatic(type, member, this.staticCall(type, member, args));
  }

  /** The same, with the result as the IDL declares it. */
  *resultOfStatic(type: string | null, member: string, args: Args): Step {
    const call = this.staticCall(type, member, args);
    return yield* this.resultOf(call, () => this.adapter.callStatic(type, member, call));
  }

  *call(target: SdkObject, member: string, args: Args): Step {
    const { ref, typeName: type } = target;
    const overloads = currentApi().methods(this.types.of(target), member);
    const call = this.calling({ type, ref, method: member }, overloads, args);
    return yield* this.resultOf(call, () => this.adapter.call(ref, member, call));
  }

  handle(ref: Ref, typeName: string): SdkObject {
    let handle = this.handles.get(ref);
    if (!handle) this.handles.set(ref, (handle = new Handle(this, ref, typeName)));
    return handle;
  }

  refOf(value: Value): Ref | undefined {
    return value instanceof Handle ? value.ref : undefined;
  }

  private staticCall(type: string | null, member: string, args: Args): BoundCall {
    const api = currentApi();
    const overloads =
      type === null ? [api.functions.get(member) ?? []].flat() : api.methods(type, member, STATIC);
    return this.calling({ type: type ?? '', static: true, method: member }, overloads, args);
  }

  private calling(
    owner: Owner & { method: string },
    overloads: readonly Method[],
    given: Args,
  ): BoundCall {
    const args = {
      positional: given.positional.map(forAdapter),
      named: dictForAdapter(given.named),
    };
    const bound = bindArguments(
      currentApi(),
      calleeName(owner.type, owner.method),
      overloads,
      args,
    );
    this.names.call(owner, overloads, bound);
    this.types.noteListeners(bound);
    this.touched = true;
    this.onCall();
    return { ...args, bound };
  }

  private *resultOf({ bound: { method } }: BoundCall, action: () => Value): Step {
    return yield* asDeclared(method, this.types.note(yield* unblocked(action), method?.returns));
  }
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
  /** The last member that the adapter said the object does not have. */
  private absent: string | null = null;

  constructor(
    private readonly sdk: Sdk,
    readonly ref: Ref,
    readonly typeName: string,
  ) {
    super();
  }

  get(member: string): Value {
    const { adapter, types } = this.sdk;
    const value = adapter.get(this.ref, member);
    if (value === undefined) this.absent = member;
    const declared = currentApi().field(types.of(this), member)?.type;
    return withWrittenCallback(types.note(withCaselessHeaders(member, value ?? null), declared));
  }

  override requireMember(member: string): void {
    this.sdk.names.member(this.owner, member, () => (this.absent === member ? false : undefined));
  }

  override set(member: string, value: Value): void {
    // Tests set up an internal type's state, which the IDL gives only in part.
    const isPublic = !currentApi().type(this.typeName)?.internal;
    this.sdk.names.member(this.owner, member, () =>
      this.get(member) !== null ? true : isPublic ? false : undefined,
    );
    this.sdk.adapter.set(this.ref, member, withReturningCallback(member, forAdapter(value)));
  }

  *call(member: string, args: Args): Step {
    const stream = eventStreamOf(this, member, args);
    if (stream) return stream;
    if (!LISTENING_MEMBERS.has(member) && !removesOwnListener(member, args))
      yield* this.sdk.catchUp();
    try {
      return yield* this.sdk.call(this, member, args);
    } catch (error) {
      // To an adapter, a method that does not exist is a failure of its SDK.
      if (error instanceof Fault && error.status === 'failed') this.requireMember(member);
      throw error;
    }
  }

  override isA(type: string): boolean {
    return this.sdk.adapter.isA(this.ref, type);
  }

  /** `applyOperation` answers true (RTLC7g) and emits an update. Specs take its result for either. */
  override equalsTrue(): boolean {
    return currentApi().lineage(this.typeName).includes('LiveObjectUpdate');
  }

  override contents(): Value {
    return this.sdk.adapter.contents(this.ref);
  }

  private get owner(): Owner {
    return { type: this.typeName, ref: this.ref };
  }
}

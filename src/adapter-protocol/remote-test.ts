import type { AdapterHost, Address, Call, LogLevel, Owner, SdkInfo } from '../adapter/adapter.js';
import type { Binding } from '../adapter/binding.js';
import type { Type } from '../idl/model.js';
import { Blocked } from '../values/blocked.js';
import { Fault } from '../values/errors.js';
import { Future } from '../values/future.js';
import { Dict, type Value } from '../values/value.js';
import { describeMethod, describeType } from './api-description.js';
import { bindingOf, namesGiven, type Callee } from './calls.js';
import { Codec } from './codec.js';
import type { Connection } from './connection.js';
import { Lacks } from './lacks.js';
import { callMember, readMember, type Members } from './member-forms.js';
import type { Handlers } from './peer.js';
import {
  ERROR_CODES,
  fromBase64,
  tagOf,
  type Answer,
  type WireArgs,
  type WireValue,
} from './protocol.js';
import { Typing } from './typing.js';

/** The params of every notification of an adapter, of which each has some. */
type Notified = Address &
  Answer &
  Record<'connection' | 'future', number> &
  Record<'base64' | 'message', string> & { level: LogLevel };

/** The runner's end of one test: it sends the spec's calls, and serves the adapter's. */
export class RemoteTest implements Handlers {
  readonly codec: Codec;
  private readonly types = new Map<number, string>();
  private readonly finished: Future[] = [];
  private readonly lacks: Lacks;
  /** Null for an adapter of version 1, which gets values and members as the spec wrote them. */
  private readonly typing: Typing | null;

  constructor(
    private readonly connection: Connection,
    info: SdkInfo,
    private readonly host: AdapterHost,
  ) {
    const { api } = host;
    this.lacks = new Lacks(info, api);
    this.typing =
      connection.protocol > 1 ? new Typing(api, (type, field) => this.sending(type, field)) : null;
    this.codec = new Codec({
      sign: -1,
      idOf: (object) => host.refOf(object) as number | undefined,
      object: (id, type) => {
        this.types.set(id, type);
        return host.handle(id, type);
      },
      invoke: (id, args) => {
        const bound = bindingOf(api, { type: null, member: '' }, args);
        return this.ask('invoke', { function: id, ...this.encodeArgs(args, bound) });
      },
      finished: (params) => connection.handlers === this && connection.notify('finish', params),
      sending: (dict) => dict.typeName && this.requireFields(dict.typeName, dict),
      typed: (wire) => this.typing?.typed(wire) ?? wire,
    });
  }

  ask(method: string, params: object): Value {
    return this.connection.request(method, params, (answer) => this.read(answer, params));
  }

  construct(type: string, args: Call): Value {
    if (this.host.api.isData(type) && args.positional.length === 0) {
      return this.build(type, args.named);
    }
    return this.ask('construct', { type, ...this.argumentsOf({ type, member: 'new' }, args) });
  }

  callStatic(type: string | null, member: string, args: Call): Value {
    const callee = { type, member };
    return this.ask('callStatic', {
      ...callee,
      ...this.argumentsOf({ ...callee, static: true }, args),
    });
  }

  /** Undefined if the object has no such member. */
  get(target: number, member: string): Value | undefined {
    this.lacks.require(this.typeOf(target), member);
    const members = this.membersOf(target);
    return this.typing ? readMember(this.host.api, members, member) : members.get(member);
  }

  set(target: number, member: string, value: Value): void {
    const type = this.typeOf(target);
    this.sending(type, member);
    const wire = this.encode(value, this.host.api.field(type, member)?.type);
    this.ask('set', { target, member, value: wire, type: this.fieldType(type, member) });
  }

  call(target: number, member: string, args: Call): Value {
    this.lacks.require(this.typeOf(target), member);
    const members = this.membersOf(target);
    if (!this.typing) return members.call(member, args);
    return callMember(this.host.api, members, member, args);
  }

  has({ ref: target, ...owner }: Owner, name: string): boolean | undefined {
    return this.typing ? this.question('has', { ...owner, target, name }) : undefined;
  }

  isA(target: number, type: string): boolean {
    if (this.host.api.lineage(this.typeOf(target)).includes(type)) return true;
    return this.question('isA', { target, type }) === true;
  }

  request(_invoke: string, params: object): Answer {
    const { function: id, args } = params as { function: number; args: WireValue[] };
    const answer = this.codec.answer(() =>
      flattened(this.host.invoke(this.codec.function(id), this.codec.decode(args) as Value[])),
    );
    const { error } = answer;
    if (error && error.code !== ERROR_CODES.raised) this.host.crashed(error.message);
    // A request from within the callback may have found the adapter broken.
    if (this.connection.failure !== null) throw new Fault('failed', this.connection.failure);
    return answer;
  }

  notification(method: string, params: object): void {
    const { connection, host, port, tls, base64, level, message } = params as Notified;
    if (method === 'finish') this.finished.push(this.codec.finish(params as Notified));
    else if (method === 'dial') this.host.dial(connection, { host, port, tls });
    else if (method === 'write') this.host.write(connection, fromBase64(base64));
    else if (method === 'close') this.host.close(connection);
    else if (method === 'log') this.host.log?.(level, message);
    else this.host.crashed(message);
  }

  /** A fault, such as a crash, in an operation whose result no statement of the spec has met. */
  unmetFault(): Fault | undefined {
    return this.finished
      .map(({ outcome }) => outcome?.ok === false && outcome.error)
      .find((error): error is Fault => error instanceof Fault && !error.location);
  }

  private typeOf(id: number): string {
    return this.types.get(id) as string;
  }

  private membersOf(target: number): Members {
    const type = this.typeOf(target);
    return {
      object: this.host.handle(target, type),
      has: (member) => this.has({ type, ref: target }, member),
      call: (member, args) =>
        this.ask('call', { target, member, ...this.argumentsOf({ type, member }, args) }),
      get: (member) => {
        const params = { target, member, type: this.fieldType(type, member) };
        return this.connection.request('get', params, (answer) =>
          tagOf(answer.result) === 'absent' ? undefined : this.read(answer, params),
        );
      },
    };
  }

  private fieldType(type: string, member: string): string | undefined {
    const field = this.typing && this.host.api.field(type, member);
    return field ? describeType(field.type) : undefined;
  }

  /** Asks what an adapter need not be able to answer. */
  private question(method: string, params: object): boolean | undefined {
    const said = this.connection.request(method, params, (answer) =>
      answer.error?.code === ERROR_CODES.noSuchMethod ? null : this.codec.unwrap(answer),
    );
    return typeof said === 'boolean' ? said : undefined;
  }

  /** The value in an answer. Throws its error, or Blocked if the value is still to come. */
  private read(answer: Answer, { member = 'a call' }: { member?: string }): Value {
    const value = this.codec.unwrap(answer);
    const wire = answer.result as { blocked?: boolean };
    if (tagOf(wire) !== 'future' || !wire.blocked) return value;
    const { outcome } = value as Future;
    if (!outcome) throw new Blocked(member, value as Future);
    if (!outcome.ok) throw outcome.error;
    return outcome.value;
  }

  /** A data object, or null if the SDK takes plain data, whose fields it is not yet asked to know. */
  private build(type: string, fields: Dict): Value {
    this.lacks.require(type, 'new');
    const named = this.codec.encode(new Dict(fields)) as WireValue & object;
    const record = { ...named, type };
    const args = [this.typing?.typed(record) ?? record];
    const params = { type, args, written: { positional: [], named } };
    return this.connection.request('construct', params, (answer) => {
      if (answer.result !== null) this.requireFields(type, fields);
      return this.codec.unwrap(answer);
    });
  }

  /** The arguments of a call that the SDK is not declared to lack. */
  private argumentsOf(callee: Callee, call: Call): WireArgs {
    const { type, member } = callee;
    this.lacks.require(type, member);
    const bound = bindingOf(this.host.api, callee, call);
    for (const name of [...call.named.keys(), ...(this.typing ? namesGiven(bound) : [])]) {
      this.sending(type, `${member}(${name})`);
    }
    return this.encodeArgs(call, bound);
  }

  private encodeArgs({ positional, named }: Call, bound: Binding): WireArgs {
    const { values, parameters, method, unplaced } = bound;
    const wire: WireArgs = {
      // The adapter may know parameters that the features spec does not.
      args:
        unplaced.size > 0
          ? null
          : values.map((value, index) => this.encode(value, parameters[index]?.type)),
    };
    if (named.size > 0) {
      const list = positional.map((value) => this.encode(value));
      wire.written = { positional: list, named: this.encode(named) };
    }
    if (this.typing && method) wire.signature = describeMethod(method, parameters);
    return wire;
  }

  private encode(value: Value, declared?: Type): WireValue {
    const wire = this.codec.encode(value);
    return this.typing?.typed(wire, declared) ?? wire;
  }

  private requireFields(type: string, fields: Dict): void {
    for (const [name, value] of fields) if (value !== null) this.lacks.require(type, name);
  }

  /** A value for this field, or for this `method(parameter)`, is on its way to the SDK. */
  private sending(type: string | null, name: string): void {
    this.lacks.require(type, name);
    const ignored = type && this.lacks.ignored(type, name);
    if (ignored) this.host.optionIgnored?.(ignored);
  }
}

/** A callback that waits and then returns a future reaches the adapter as one future. */
function flattened(value: Value): Value {
  if (!(value instanceof Future)) return value;
  const last = new Future();
  const follow = (future: Future): void =>
    future.onDone((outcome) =>
      outcome.ok && outcome.value instanceof Future ? follow(outcome.value) : last.finish(outcome),
    );
  follow(value);
  return last;
}

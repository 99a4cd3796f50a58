import { Blocked } from '../values/blocked.js';
import { Fault } from '../values/errors.js';
import { Future } from '../values/future.js';
import { Dict, type Args, type Value } from '../values/value.js';
import type { AdapterHost, Address, SdkInfo } from '../adapter/adapter.js';
import { inOrder } from '../adapter/arguments.js';
import { canonicalType, FREE_FUNCTIONS, parametersOf } from '../adapter/idl.js';
import { Codec } from './codec.js';
import type { Connection } from './connection.js';
import { requireSupport } from './lacks.js';
import type { Handlers } from './peer.js';
import {
  ERROR_CODES,
  fromBase64,
  tagOf,
  type Answer,
  type WireArgs,
  type WireValue,
} from './protocol.js';

/** The params of every notification of an adapter, of which each has some. */
type Notified = Address &
  Answer &
  Record<'connection' | 'future', number> &
  Record<'base64' | 'message', string>;

/** The runner's end of one test: it sends the spec's calls, and serves the adapter's. */
export class RemoteTest implements Handlers {
  readonly codec: Codec;
  private readonly types = new Map<number, string>();

  constructor(
    private readonly connection: Connection,
    private readonly info: SdkInfo,
    private readonly host: AdapterHost,
  ) {
    this.codec = new Codec({
      sign: -1,
      idOf: (object) => host.refOf(object) as number | undefined,
      object: (id, type) => {
        this.types.set(id, type);
        return host.handle(id, type);
      },
      invoke: (id, args) =>
        this.ask('invoke', {
          function: id,
          ...this.encodeArgs(args, () => inOrder('', args, undefined)),
        }),
      finished: (params) => connection.handlers === this && connection.notify('finish', params),
      sending: (dict) => dict.typeName && this.requireFields(canonicalType(dict.typeName), dict),
    });
  }

  typeOf(id: number): string {
    return this.types.get(id) as string;
  }

  ask(method: string, params: object): Value {
    return this.connection.request(method, params, (answer) => this.read(answer, params));
  }

  /** Undefined if the object has no such member. */
  get(target: number, member: string): Value | undefined {
    const params = { target, member };
    return this.connection.request('get', params, (answer) =>
      tagOf(answer.result) === 'absent' ? undefined : this.read(answer, params),
    );
  }

  /** The arguments of a call that the SDK is not declared to lack. */
  argumentsOf(type: string | null, member: string, args: Args): WireArgs {
    requireSupport(this.info, type, member);
    for (const name of args.named.keys()) requireSupport(this.info, type, `${member}(${name})`);
    return this.encodeArgs(args, () => {
      if (type === null) return inOrder(member, args, FREE_FUNCTIONS.get(member));
      return inOrder(member, args, parametersOf(type, member, args));
    });
  }

  /** A data object, or null if the SDK takes plain data, whose fields it is not yet asked to know. */
  build(type: string, fields: Dict): Value {
    requireSupport(this.info, type, 'new');
    const named = this.codec.encode(new Dict(fields)) as WireValue & object;
    const params = { type, args: [{ ...named, type }], written: { positional: [], named } };
    return this.connection.request('construct', params, (answer) => {
      if (answer.result !== null) this.requireFields(type, fields);
      return this.codec.unwrap(answer);
    });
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
    const { connection, host, port, tls, base64, message } = params as Notified;
    if (method === 'finish') this.codec.finish(params as Notified);
    else if (method === 'dial') this.host.dial(connection, { host, port, tls });
    else if (method === 'write') this.host.write(connection, fromBase64(base64));
    else if (method === 'close') this.host.close(connection);
    else this.host.crashed(message);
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

  private requireFields(type: string, fields: Dict): void {
    for (const [name, value] of fields) if (value !== null) requireSupport(this.info, type, name);
  }

  private encodeArgs({ positional, named }: Args, order: () => Value[]): WireArgs {
    const list = (values: Value[]): WireValue[] => values.map((each) => this.codec.encode(each));
    let ordered: Value[] | null = null;
    try {
      ordered = order();
    } catch (error) {
      // The adapter may know parameters that the features spec does not.
      if (!(error instanceof Fault)) throw error;
    }
    const args = ordered && list(ordered);
    if (ordered === positional) return { args };
    return { args, written: { positional: list(positional), named: this.codec.encode(named) } };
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

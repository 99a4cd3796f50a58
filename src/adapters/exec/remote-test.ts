import { Fault } from '../../values/errors.js';
import { Dict, type Args, type Value } from '../../values/value.js';
import type { AdapterHost, Address, SdkInfo } from '../adapter.js';
import { inOrder } from '../arguments.js';
import {
  canonicalType,
  FREE_FUNCTIONS,
  parametersOf,
  POSITIONAL_FIELDS,
  STATEFUL_TYPES,
} from '../idl.js';
import { Codec } from './codec.js';
import type { Connection } from './connection.js';
import { requireSupport } from './lacks.js';
import type { Handlers } from './peer.js';
import { ERROR_CODES, fromBase64, type Answer, type WireArgs, type WireValue } from './protocol.js';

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
      sending: (dict) => {
        if (dict.typeName === null) return;
        const type = canonicalType(dict.typeName);
        for (const [name, value] of dict) if (value !== null) requireSupport(info, type, name);
      },
    });
  }

  typeOf(id: number): string {
    return this.types.get(id) as string;
  }

  ask(method: string, params: object): Value {
    return this.connection.request(method, params, (answer) => this.codec.unwrap(answer));
  }

  /** The arguments of a call that the SDK is not declared to lack. */
  argumentsOf(type: string | null, member: string, args: Args): WireArgs {
    requireSupport(this.info, type, member);
    for (const name of args.named.keys()) requireSupport(this.info, type, `${member}(${name})`);
    return this.encodeArgs(args, () => {
      if (type === null) return inOrder(member, args, FREE_FUNCTIONS.get(member));
      if (member === 'new' && !STATEFUL_TYPES.has(type)) return [fieldsOf(type, args)];
      return inOrder(member, args, parametersOf(type, member, args));
    });
  }

  request(_invoke: string, params: object): Answer {
    const { function: id, args } = params as { function: number; args: WireValue[] };
    const answer = this.codec.answer(() =>
      this.host.invoke(this.codec.function(id), this.codec.decode(args) as Value[]),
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

function fieldsOf(type: string, { positional, named }: Args): Dict {
  const fields = new Dict(named, type);
  for (const [place, value] of positional.entries()) {
    const name = POSITIONAL_FIELDS.get(type)?.[place];
    if (name === undefined) throw new Fault('invalid', `${type} is given too many arguments`);
    fields.set(name, value);
  }
  return fields;
}

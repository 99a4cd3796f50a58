import { Fault } from '../values/errors.js';
import { positional, type Args, type Value } from '../values/value.js';
import type { Adapter, AdapterHost, Call, Owner, Ref, SocketEvent } from '../adapter/adapter.js';
import { Sdk } from '../adapter/sdk.js';
import { currentApi } from '../idl/current.js';
import { bindingOf, type Callee } from './calls.js';
import { Codec } from './codec.js';
import type { Handlers, Peer } from './peer.js';
import {
  ABSENT,
  ERROR_CODES,
  fromBase64,
  toBase64,
  type Answer,
  type WireArgs,
  type WireValue,
} from './protocol.js';
import { runStep } from './run-step.js';

/** The params of every message of the runner within a test, of which each has some. */
type Params = WireArgs &
  Record<'target' | 'function' | 'future' | 'connection' | 'now', number> &
  Record<'type' | 'member' | 'name' | 'event' | 'reason' | 'base64', string> & { value: WireValue };

/** The adapter's end of one test: it passes the runner's messages to an adapter in this process. */
export class ServedTest implements Handlers {
  readonly host: AdapterHost;
  readonly codec: Codec;
  private readonly refs: Ref[] = [];
  private readonly ids = new Map<Ref, number>();
  private open = true;

  constructor(
    private readonly adapter: Adapter,
    peer: Peer,
    private readonly protocol: number,
  ) {
    const sdk = new Sdk(
      adapter,
      () => {},
      function* () {},
    );
    const notify = (method: string, params: object): void => {
      if (this.open) peer.notify(method, params);
    };
    this.codec = new Codec({
      sign: 1,
      idOf: (object) => this.idOf(sdk.refOf(object)),
      object: (id, type) => sdk.handle(this.ref(id), type),
      invoke: (id, { positional: values }) => {
        if (!this.open) return null;
        const answer = peer.request('invoke', { function: id, args: this.codec.encode(values) });
        adapter.pause();
        return this.codec.unwrap(answer);
      },
      finished: (params) => {
        notify('finish', params);
        if (this.open) adapter.pause();
      },
    });
    this.host = {
      api: currentApi(),
      handle: (ref, type) => sdk.handle(ref, type),
      refOf: (value) => sdk.refOf(value),
      invoke: (callback, args) => runStep(callback.call(positional(...args))),
      dial: (connection, address) => notify('dial', { connection, ...address }),
      write: (connection, bytes) => notify('write', { connection, base64: toBase64(bytes) }),
      close: (connection) => notify('close', { connection }),
      log: (level, message) => notify('log', { level, message }),
      crashed: (message) => {
        notify('crashed', { message });
        if (this.open) adapter.pause();
      },
    };
  }

  /** From here on nothing reaches the runner. */
  close(): void {
    this.open = false;
  }

  request(method: string, params: object): Answer {
    const { adapter, codec } = this;
    const { target, type, member, value, function: id } = params as Params;
    const args = (): Args => codec.decodeArgs(params as Params);
    const call = (callee: Callee): Call => {
      const written = args();
      return { ...written, bound: bindingOf(this.host.api, callee, written) };
    };
    const actions = new Map<string, () => Value | void>([
      ['construct', () => adapter.construct(type, call({ type, member: 'new' }))],
      ['callStatic', () => adapter.callStatic(type, member, call({ type, member, static: true }))],
      ['get', () => adapter.get(this.ref(target), member)],
      ['set', () => void adapter.set(this.ref(target), member, codec.decode(value))],
      [
        'call',
        () => adapter.call(this.ref(target), member, call({ type: this.typeOf(target), member })),
      ],
      ['has', () => this.has(params as Owner & Params)],
      ['contents', () => adapter.contents(this.ref(target))],
      ['isA', () => adapter.isA(this.ref(target), type)],
      ['invoke', () => runStep(codec.function(id).call(args()))],
    ]);
    const action = actions.get(method);
    if (!action) {
      return { error: { code: ERROR_CODES.noSuchMethod, message: `no method "${method}"` } };
    }
    let absent = false;
    const answer = codec.answer(() => {
      const result = action();
      absent = result === undefined && method === 'get';
      return result ?? null;
    });
    return absent && this.protocol > 1 ? { result: ABSENT } : answer;
  }

  notification(method: string, params: object): void {
    const { now, connection, event: type, reason, base64 } = params as Params;
    if (method === 'advance') this.adapter.advance(now);
    else if (method === 'finish') this.codec.finish(params as Params);
    else if (method === 'receive') {
      const event = type === 'data' ? { type, bytes: fromBase64(base64) } : { type, reason };
      this.adapter.receive(connection, event as SocketEvent);
    }
  }

  private has({ type, target, static: isStatic, method, name }: Owner & Params): Value | void {
    const object = target === undefined ? {} : { ref: this.ref(target) };
    return this.adapter.has?.({ type, static: isStatic, method, ...object }, name);
  }

  private typeOf(id: number): string {
    return this.host.handle(this.ref(id), '').typeName;
  }

  private idOf(ref: Ref): number | undefined {
    if (ref !== undefined && !this.ids.has(ref)) this.ids.set(ref, this.refs.push(ref));
    return this.ids.get(ref);
  }

  private ref(id: number): Ref {
    const ref = this.refs[id - 1];
    if (ref === undefined) throw new Fault('failed', `there is no object ${id} in this test`);
    return ref;
  }
}

import { Fault } from '../values/errors.js';
import { Dict, type Args, type Value } from '../values/value.js';
import type {
  Adapter,
  AdapterHost,
  Ref,
  SdkInfo,
  Settled,
  SocketEvent,
} from '../adapter/adapter.js';
import { canonicalType, lineage, STATEFUL_TYPES } from '../adapter/idl.js';
import { Connection, type ExecOptions } from './connection.js';
import { requireSupport } from './lacks.js';
import { Broken, ERROR_CODES, toBase64 } from './protocol.js';
import { RemoteTest } from './remote-test.js';

/** How many unfinished `settle`s may follow each other before our own event loop gets a turn. */
const SETTLES_A_TURN = 64;

/** Starts a program that speaks the adapter protocol. Throws UsageError if it cannot be used. */
export async function startExecAdapter(options: ExecOptions): Promise<Adapter> {
  const connection = new Connection(options);
  return new ExecAdapter(options, connection, await connection.initialize());
}

class ExecAdapter implements Adapter {
  private current: RemoteTest | null = null;
  private settles = 0;

  constructor(
    private readonly options: ExecOptions,
    private connection: Connection,
    readonly info: SdkInfo,
  ) {}

  begin(host: AdapterHost, { seed, now }: { seed: number; now: number }): void {
    this.connection.handlers = this.current = new RemoteTest(this.connection, this.info, host);
    this.test.ask('begin', { seed, now });
  }

  async end(): Promise<void> {
    this.connection.handlers = this.current = null;
    try {
      const restart = this.connection.request('end', {}, ({ result, error }) => {
        if (error) throw new Broken(`could not end the test: ${error.message}`);
        return (result as { restart?: boolean } | null)?.restart;
      });
      if (restart) this.connection.close();
    } finally {
      // Here rather than in `begin`, which cannot wait. If this fails too, `begin` gives the cause.
      if (this.connection.failure !== null) {
        this.connection = new Connection(this.options);
        await this.connection.initialize().catch(() => {});
      }
    }
  }

  async dispose(): Promise<void> {
    this.connection.close();
  }

  construct(name: string, args: Args): Value | undefined {
    const type = canonicalType(name);
    if (!STATEFUL_TYPES.has(type) && args.positional.length === 0) {
      return this.test.build(type, args.named) ?? undefined;
    }
    const params = { type, ...this.test.argumentsOf(type, 'new', args) };
    return this.test.ask('construct', params) ?? undefined;
  }

  callStatic(name: string | null, member: string, args: Args): Value {
    const type = name === null ? null : canonicalType(name);
    const params = { type, member, ...this.test.argumentsOf(type, member, args) };
    return this.test.ask('callStatic', params);
  }

  get(target: Ref, member: string): Value | undefined {
    requireSupport(this.info, this.typeOf(target), member);
    return this.test.get(target as number, member);
  }

  set(target: Ref, member: string, value: Value): void {
    requireSupport(this.info, this.typeOf(target), member);
    this.test.ask('set', { target, member, value: this.test.codec.encode(value) });
  }

  call(target: Ref, member: string, args: Args): Value {
    const params = { target, member, ...this.test.argumentsOf(this.typeOf(target), member, args) };
    return this.test.ask('call', params);
  }

  isA(target: Ref, name: string): boolean {
    const type = name === 'Exception' ? 'Error' : canonicalType(name);
    if (lineage(this.typeOf(target)).includes(type)) return true;
    return this.connection.request(
      'isA',
      { target, type },
      (answer) =>
        answer.error?.code !== ERROR_CODES.noSuchMethod && this.test.codec.unwrap(answer) === true,
    );
  }

  contents(target: Ref): Dict | Value[] | null {
    const contents = this.test.ask('contents', { target });
    if (contents === null || contents instanceof Dict || Array.isArray(contents)) return contents;
    throw new Fault('failed', 'the adapter answered contents with neither a map, a list nor null');
  }

  receive(connection: number, event: SocketEvent): void {
    if (!this.current) return;
    const { type, ...rest } = event;
    const details = event.type === 'data' ? { base64: toBase64(event.bytes) } : rest;
    this.connection.notify('receive', { connection, event: type, ...details });
  }

  advance(now: number): void {
    this.connection.notify('advance', { now });
  }

  async settle(): Promise<Settled> {
    const settled = this.connection.request('settle', {}, ({ result, error }) => {
      if (error) throw this.test.codec.decodeError(error);
      return result as Settled;
    });
    if (settled.idle || ++this.settles % SETTLES_A_TURN === 0) {
      await new Promise((resolve) => setImmediate(resolve));
    }
    return settled;
  }

  /** The adapter stops by itself after each callback and finished future, so after every cause. */
  pause(): void {}

  private get test(): RemoteTest {
    if (!this.current) throw new Error('The adapter was used outside a test.');
    return this.current;
  }

  private typeOf(target: Ref): string {
    return this.test.typeOf(target as number);
  }
}

import { Fault } from '../values/errors.js';
import { Dict, type Value } from '../values/value.js';
import type {
  Adapter,
  AdapterHost,
  Call,
  Owner,
  Ref,
  SdkInfo,
  Settled,
  SocketEvent,
  TestStart,
} from '../adapter/adapter.js';
import type { Reached } from '../adapter/reached.js';
import { canonicalName } from '../idl/synonyms.js';
import { Connection, type ExecOptions } from './connection.js';
import { Broken, toBase64 } from './protocol.js';
import { RemoteTest } from './remote-test.js';

/** How many unfinished `settle`s may follow each other before our own event loop gets a turn. */
const SETTLES_A_TURN = 64;

/** Starts a program that speaks the adapter protocol. Throws UsageError if it cannot be used. */
export async function startExecAdapter(options: ExecOptions): Promise<Adapter> {
  const connection = new Connection(options);
  return new ExecAdapter(options, connection, await connection.initialize());
}

class ExecAdapter implements Adapter {
  coverage?: Adapter['coverage'];
  /** The counts of the processes that have been replaced. */
  private readonly reached: Reached[] = [];
  private current: RemoteTest | null = null;
  private settles = 0;

  constructor(
    private readonly options: ExecOptions,
    private connection: Connection,
    readonly info: SdkInfo,
  ) {
    if (connection.measuresCoverage) this.coverage = () => this.allReached();
  }

  begin(host: AdapterHost, { seed, now, needs, log }: TestStart): void {
    this.connection.handlers = this.current = new RemoteTest(this.connection, this.info, host);
    this.connection.describe(host.api);
    this.test.ask('begin', { seed, now, ...(this.connection.protocol > 1 && { needs, log }) });
  }

  async end(): Promise<void> {
    const unmet = this.current?.unmetFault();
    this.connection.handlers = this.current = null;
    let restart: boolean | undefined;
    try {
      restart = this.connection.request('end', {}, ({ result, error }) => {
        if (error) throw new Broken(`could not end the test: ${error.message}`);
        return (result as { restart?: boolean } | null)?.restart;
      });
      if (unmet) throw unmet;
    } finally {
      // Here rather than in `begin`, which cannot wait. If this fails too, `begin` gives the cause.
      if (restart || this.connection.failure !== null) {
        if (this.coverage) this.reached.push(await this.connection.coverage());
        if (restart) this.connection.close();
        this.connection = new Connection(this.options);
        await this.connection.initialize().catch(() => {});
      }
    }
  }

  async dispose(): Promise<void> {
    this.connection.close();
  }

  construct(type: string, args: Call): Value | undefined {
    return this.test.construct(canonicalName(type), args) ?? undefined;
  }

  callStatic(type: string | null, member: string, args: Call): Value {
    return this.test.callStatic(type && canonicalName(type), member, args);
  }

  get(target: Ref, member: string): Value | undefined {
    return this.test.get(target as number, member);
  }

  set(target: Ref, member: string, value: Value): void {
    this.test.set(target as number, member, value);
  }

  call(target: Ref, member: string, args: Call): Value {
    return this.test.call(target as number, member, args);
  }

  has(owner: Owner, name: string): boolean | undefined {
    return this.test.has(owner, name);
  }

  isA(target: Ref, type: string): boolean {
    return this.test.isA(target as number, type === 'Exception' ? 'Error' : canonicalName(type));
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

  private async allReached(): Promise<Reached> {
    const parts = [...this.reached, await this.connection.coverage()];
    return {
      files: parts.flatMap(({ files = [] }) => files),
      notices: parts.flatMap(({ notices = [] }) => notices),
    };
  }

  private get test(): RemoteTest {
    if (!this.current) throw new Error('The adapter was used outside a test.');
    return this.current;
  }
}

import { UsageError } from '../diagnostics/usage-error.js';
import { Fault } from '../values/errors.js';
import type { AdapterOptions, SdkInfo } from '../adapter/adapter.js';
import type { Reached } from '../adapter/reached.js';
import type { Api } from '../idl/api.js';
import { describeApi } from './api-description.js';
import { Child } from './child.js';
import { Peer, type Handlers } from './peer.js';
import { Broken, PROTOCOL_VERSIONS, type Answer, type Message } from './protocol.js';
import { checkFromAdapter } from './schema.js';

/** For the handshake, and for the counts of coverage. */
const SLOW_REQUEST_MS = 30_000;
/** With the time to kill it, this stays under the silence after which the pool ends a worker. */
const REQUEST_MS = 7_000;

export interface ExecOptions extends AdapterOptions {
  /** The program and its arguments. */
  command: string[];
  /** Added to the runner's own environment. */
  env?: NodeJS.ProcessEnv;
}

type Handshake = SdkInfo & { protocol: number; coverage?: boolean };

/** One life of an adapter's process: from the handshake until it breaks or is closed. */
export class Connection {
  /** Serves the adapter during a test. Between tests it has nothing to say. */
  handlers: Handlers | null = null;
  /** Why it cannot be used any more. */
  failure: string | null = null;
  /** The version that the adapter chose. */
  protocol = 1;
  /** Whether it was asked to count which of the SDK's code runs, and said that it does. */
  measuresCoverage = false;
  private readonly child: Child;
  private readonly peer: Peer;
  private depth = 0;
  private described: Api | null = null;

  constructor(private readonly options: ExecOptions) {
    const { command, cwd, env } = options;
    this.child = new Child({ command, cwd, env: { ...process.env, ...env } });
    this.peer = new Peer(this.child, {
      check,
      notification: (method, params) => this.handlers?.notification(method, params),
      request: (method, params) => this.handlers?.request(method, params) ?? { result: null },
    });
  }

  /** Throws UsageError if the adapter cannot be used. */
  async initialize(): Promise<SdkInfo> {
    const { sdk = null, cwd, command } = this.options;
    try {
      // An adapter of version 1 may compare `protocol` with its own, or echo it.
      const offer = { protocol: 1, protocols: PROTOCOL_VERSIONS };
      const params = { ...offer, sdk, cwd, ...(this.options.coverage && { coverage: true }) };
      const { result, error } = await this.slowRequest('initialize', params);
      if (error) throw new Broken(`could not start: ${error.message}`);
      const { protocol, adapter, name, version, lacks, path, bundled, ignores, coverage } =
        result as Handshake;
      this.protocol = protocol;
      this.measuresCoverage = Boolean(this.options.coverage && coverage);
      return { adapter, name, version, lacks, ...(protocol > 1 && { path, bundled, ignores }) };
    } catch (error) {
      if (!(error instanceof Broken)) throw error;
      throw new UsageError(this.abandon(`the adapter "${command.join(' ')}" ${error.message}`));
    }
  }

  /** If the adapter cannot give its counts, a notice says so. */
  async coverage(): Promise<Reached> {
    try {
      if (this.failure !== null) throw new Broken('had stopped');
      const { result, error } = await this.slowRequest('coverage', {});
      if (error) throw new Broken(`answered: ${error.message}`);
      return { files: (result as Reached).files };
    } catch (error) {
      if (!(error instanceof Broken)) throw error;
      return {
        notices: [this.abandon(`some counts are missing, as the adapter ${error.message}`)],
      };
    }
  }

  /** Sends the API model, unless the adapter has it already or does not take one. */
  describe(api: Api): void {
    if (this.protocol > 1 && api !== this.described) this.notify('api', describeApi(api));
    this.described = api;
  }

  notify(method: string, params: object): void {
    this.peer.notify(method, params);
  }

  /** Sends a request, and gives the answer to `read`. Throws a Fault if the adapter breaks. */
  request<T>(method: string, params: object, read: (answer: Answer) => T): T {
    if (this.failure !== null) throw new Fault('failed', this.failure);
    // Nested requests share one allowance, so that endless callbacks count as a hang too.
    if (this.depth++ === 0) this.child.allow(REQUEST_MS, method);
    try {
      return read(this.peer.request(method, params));
    } catch (error) {
      if (error instanceof Broken) this.abandon(`the adapter ${error.message}`);
      // With an answer still to come, the two sides would be out of step from here on.
      else if (error instanceof RangeError) this.abandon('the adapter nested too deeply');
      throw this.failure === null ? error : new Fault('failed', this.failure);
    } finally {
      this.depth--;
    }
  }

  /** Kills the adapter, and gives the first cause with the end of its standard error. */
  abandon(cause: string): string {
    if (this.failure !== null) return this.failure;
    const stderr = this.child.kill().replace(/^(?=.)/gm, '  ');
    return (this.failure = stderr ? `${cause}\nIts standard error ended with:\n${stderr}` : cause);
  }

  /** Says whether the adapter left by itself. */
  close(patienceMs?: number): boolean {
    this.failure ??= 'the adapter was shut down';
    return this.child.close(patienceMs);
  }

  /** Lets the event loop turn while it waits, so that the worker still shows signs of life. */
  private async slowRequest(method: string, params: object): Promise<Answer> {
    this.child.allow(SLOW_REQUEST_MS, method);
    const id = this.peer.ask(method, params);
    await this.child.readable();
    return this.peer.answerTo(id, method);
  }
}

function check(message: Message, request: string): void {
  if (request === 'initialize') {
    // Before the shape, which another version may have changed.
    const { protocol = 1 } = (message.result ?? {}) as { protocol?: unknown };
    if (!PROTOCOL_VERSIONS.includes(protocol as number)) {
      const theirs = JSON.stringify(protocol);
      const ours = PROTOCOL_VERSIONS.join(' and ');
      throw new Broken(`speaks protocol version ${theirs}, and this runner ${ours}`);
    }
  }
  checkFromAdapter(message, request);
}

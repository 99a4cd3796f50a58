import { StringDecoder } from 'node:string_decoder';
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import { Fifos } from './fifos.js';
import type { Lines } from './peer.js';
import { Broken } from './protocol.js';
import type { Ending, FromRelay, RelaySetup, ToRelay } from './relay.js';

const SLICE_MS = 100;
const EXIT_MS = 500;
const KILL_MS = 800;
const STDERR_LINES = 20;
const MAX_TURN_MB = 64;

/** An adapter's process, with blocking input and output. */
export class Child implements Lines {
  private readonly port: MessagePort;
  private readonly posted = new Int32Array(new SharedArrayBuffer(4));
  private readonly fifos = Fifos.create();
  private areFifosOpen = false;
  private readonly decoder = new StringDecoder();
  private partial = '';
  private turnLength = 0;
  private lines: string[] = [];
  private nextLine = 0;
  private ending: Ending | null = null;
  private limit = { ms: 0, what: '' };
  private deadline = 0;

  constructor(setup: Pick<RelaySetup, 'command' | 'env' | 'cwd'>) {
    const { port1, port2: port } = new MessageChannel();
    this.port = port1;
    const fifos = this.fifos?.folder;
    // The bundle puts every chunk in one folder.
    const relay = new Worker(new URL('./exec-relay.js', import.meta.url), {
      workerData: { ...setup, fifos, port, posted: this.posted } satisfies RelaySetup,
      transferList: [port],
      execArgv: [],
    });
    relay.on('error', ({ message }: Error) => {
      this.ending ??= { cause: `could not be started: ${message}`, stderr: '' };
    });
    relay.unref();
  }

  /** From now, `read` gives up after `ms`. */
  allow(ms: number, what: string): void {
    this.limit = { ms, what };
    this.deadline = performance.now() + ms;
  }

  write(text: string): void {
    this.turnLength = 0;
    const bytes = Buffer.from(text);
    // The turn comes back only once the relay's part has been read, so the order holds.
    const rest = this.fifos?.write(bytes) ?? bytes;
    if (rest.length > 0) this.post(new Uint8Array(rest));
  }

  read(): string {
    while (this.nextLine === this.lines.length) {
      if (this.ending) throw new Broken(this.ending.cause);
      if (this.turnLength > MAX_TURN_MB * 2 ** 20) {
        throw new Broken(`wrote more than ${MAX_TURN_MB} MB in one turn`);
      }
      if (!this.receive(this.deadline)) {
        throw new Broken(`did not answer ${this.limit.what} within ${this.limit.ms / 1000} s`);
      }
    }
    return this.lines[this.nextLine++] as string;
  }

  /** Waits for output, the end or the deadline, and lets the event loop turn meanwhile. */
  async readable(): Promise<void> {
    while (!this.ending && performance.now() < this.deadline) {
      this.receive(performance.now() + SLICE_MS);
      if (this.turnLength > 0) return;
      await new Promise((resolve) => setImmediate(resolve));
    }
  }

  /** Ends the adapter's input, and kills it if it stays. Says whether it left by itself. */
  close(patienceMs = EXIT_MS): boolean {
    this.fifos?.endInput();
    this.stop('input', patienceMs);
    const left = this.ending !== null;
    this.kill();
    return left;
  }

  /** Gives the end of its standard error. */
  kill(): string {
    this.stop('now', KILL_MS);
    this.fifos?.close();
    this.areFifosOpen = false;
    return (this.ending?.stderr ?? '').trimEnd().split(/\r?\n/).slice(-STDERR_LINES).join('\n');
  }

  private stop(stop: 'input' | 'now', ms: number): void {
    this.post({ stop });
    const deadline = performance.now() + ms;
    while (!this.ending && this.receive(deadline));
  }

  private post(message: ToRelay): void {
    this.port.postMessage(message);
  }

  /** Waits for the next thing to happen. False if the deadline has passed. */
  private receive(deadline: number): boolean {
    const left = deadline - performance.now();
    if (left <= 0) return false;
    if (this.areFifosOpen && !this.fifos!.drained) {
      this.take(this.fifos!.read());
      return true;
    }
    const seen = Atomics.load(this.posted, 0);
    const message = receiveMessageOnPort(this.port)?.message as FromRelay | undefined;
    if (message === undefined) Atomics.wait(this.posted, 0, seen, left);
    else if (message === 'open') this.areFifosOpen = true;
    else if (message instanceof Uint8Array) this.take(message);
    else {
      if (this.partial) this.take(Buffer.from('\n'));
      this.ending = message;
    }
    return true;
  }

  private take(bytes: Uint8Array): void {
    this.turnLength += bytes.length;
    const lines = this.decoder.write(bytes).split('\n');
    lines[0] = this.partial + lines[0];
    this.partial = lines.pop() as string;
    if (lines.length > 0) [this.lines, this.nextLine] = [lines, 0];
  }
}

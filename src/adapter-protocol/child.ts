import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type { Lines } from './peer.js';
import { Broken } from './protocol.js';
import type { Ending, FromRelay, RelaySetup, ToRelay } from './relay.js';

const SLICE_MS = 100;
const EXIT_MS = 500;
const KILL_MS = 800;
const STDERR_LINES = 20;

/** An adapter's process, with blocking input and output. */
export class Child implements Lines {
  private readonly port: MessagePort;
  private readonly posted = new Int32Array(new SharedArrayBuffer(4));
  private lines: string[] = [];
  private nextLine = 0;
  private ending: Ending | null = null;
  private limit = { ms: 0, what: '' };
  private deadline = 0;

  constructor(setup: Pick<RelaySetup, 'command' | 'env' | 'cwd'>) {
    const { port1, port2: port } = new MessageChannel();
    this.port = port1;
    // The bundle puts every chunk in one folder.
    const relay = new Worker(new URL('./exec-relay.js', import.meta.url), {
      workerData: { ...setup, port, posted: this.posted } satisfies RelaySetup,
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
    this.post(text);
  }

  read(): string {
    while (this.nextLine === this.lines.length) {
      if (this.ending) throw new Broken(this.ending.cause);
      if (!this.receive(this.deadline)) {
        throw new Broken(`did not answer ${this.limit.what} within ${this.limit.ms / 1000} s`);
      }
    }
    return this.lines[this.nextLine++] as string;
  }

  /** Waits for output, the end or the deadline, and lets the event loop turn meanwhile. */
  async readable(): Promise<void> {
    while (!this.ending && performance.now() < this.deadline) {
      if (this.receive(performance.now() + SLICE_MS)) return;
      await new Promise((resolve) => setImmediate(resolve));
    }
  }

  /** Ends the adapter's input, and kills it if it stays. Says whether it left by itself. */
  close(patienceMs = EXIT_MS): boolean {
    this.stop('input', patienceMs);
    const left = this.ending !== null;
    this.kill();
    return left;
  }

  /** Gives the end of its standard error. */
  kill(): string {
    this.stop('now', KILL_MS);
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

  private receive(deadline: number): boolean {
    for (let left; (left = deadline - performance.now()) > 0;) {
      const seen = Atomics.load(this.posted, 0);
      const message = receiveMessageOnPort(this.port)?.message as FromRelay | undefined;
      if (message === undefined) {
        Atomics.wait(this.posted, 0, seen, left);
        continue;
      }
      if (typeof message === 'string') [this.lines, this.nextLine] = [message.split('\n'), 0];
      else this.ending = message;
      return true;
    }
    return false;
  }
}

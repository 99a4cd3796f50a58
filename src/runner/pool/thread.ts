import { Worker } from 'node:worker_threads';
import type { SdkInfo } from '../../adapter/adapter.js';
import type { Reached } from '../../adapter/reached.js';
import { UsageError } from '../../diagnostics/usage-error.js';
import { LIMITS } from '../limits.js';
import { HEARTBEAT, POSITION, type Reply, type Request, type WorkerSetup } from './messages.js';

const WATCH_MS = 1_000;
const STOP_MS = 2_000;

/** One worker thread, seen from outside: it answers, or it is found dead with a cause. */
export class Thread {
  /** Rejects with a UsageError if the adapter or its SDK does not load. */
  readonly ready: Promise<SdkInfo>;
  /** The files that it has parsed. */
  readonly files = new Set<string>();
  causeOfDeath: string | null = null;

  private readonly worker: Worker;
  private readonly signs = new Int32Array(new SharedArrayBuffer(8));
  private readonly exited: Promise<string>;
  private readonly silenceMs: number;
  private onReply: ((reply: Reply) => void) | null = null;

  constructor(setup: Omit<WorkerSetup, 'signs'>) {
    // A shorter timeout does not lower it, as reading a large file is silent too.
    this.silenceMs = Math.max(LIMITS.silenceMs, setup.timeout ?? 0);
    // The bundle puts every chunk in one folder, beside worker.js.
    this.worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: { ...setup, signs: this.signs },
      resourceLimits: {
        maxOldGenerationSizeMb: LIMITS.heapMb,
        maxYoungGenerationSizeMb: LIMITS.youngHeapMb,
      },
      execArgv: [],
      // Whatever an SDK prints must not mix with a report.
      stdout: true,
      stderr: true,
    });
    this.worker.stdout.resume();
    this.worker.stderr.resume();
    this.worker.on('message', (reply: Reply) => {
      if (reply.type === 'unusable') this.causeOfDeath ??= reply.message;
      else this.onReply?.(reply);
    });
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      const outOfMemory = error?.code === 'ERR_WORKER_OUT_OF_MEMORY';
      this.causeOfDeath ??= outOfMemory
        ? `the test used more than ${LIMITS.heapMb} MB of memory`
        : `the worker crashed: ${error?.message ?? error}`;
    });
    this.exited = new Promise((resolve) =>
      this.worker.once('exit', (code) =>
        resolve((this.causeOfDeath ??= `the SDK ended its worker, with exit code ${code}`)),
      ),
    );
    this.ready = new Promise((resolve, reject) => {
      this.onReply = (reply) => reply.type === 'ready' && resolve(reply.info);
      void this.exited.then((cause) => reject(new UsageError(cause)));
    });
    this.ready.catch(() => {});
  }

  /** Which of the last request's tests it is on, or was on when it died. */
  get position(): number {
    return Atomics.load(this.signs, POSITION);
  }

  /** Sends a request, and passes on replies until `onReply` returns true. False if it died first. */
  async ask(request: Request, onReply: (reply: Reply) => boolean): Promise<boolean> {
    Atomics.store(this.signs, POSITION, 0);
    const watchdog = this.watch();
    const answered = new Promise<boolean>((resolve) => {
      this.onReply = (reply) => onReply(reply) && resolve(true);
    });
    this.worker.postMessage(request);
    const alive = await Promise.race([answered, this.exited.then(() => false)]);
    clearInterval(watchdog);
    this.onReply = null;
    return alive;
  }

  async coverage(): Promise<Reached> {
    let reached: Reached | undefined;
    await this.ready.catch(() => {});
    await this.ask({ type: 'coverage' }, (reply) => {
      if (reply.type === 'coverage') reached = reply.reached;
      return reached !== undefined;
    });
    return reached ?? { notices: [`a worker's counts are missing, as ${this.causeOfDeath}`] };
  }

  /** Lets the adapter shut down, unless that takes long. */
  async stop(): Promise<void> {
    this.worker.postMessage({ type: 'stop' } satisfies Request);
    const timer = setTimeout(() => void this.worker.terminate(), STOP_MS);
    await this.exited;
    clearTimeout(timer);
  }

  // Counts checks rather than time, so that a suspended machine does not look like a spinning SDK.
  private watch(): NodeJS.Timeout {
    let lastBeat = -1;
    let silentMs = 0;
    return setInterval(() => {
      const beat = Atomics.load(this.signs, HEARTBEAT);
      silentMs = beat === lastBeat ? silentMs + WATCH_MS : 0;
      lastBeat = beat;
      if (silentMs < this.silenceMs) return;
      this.causeOfDeath ??= `the SDK ran for ${this.silenceMs / 1000} s without yielding`;
      void this.worker.terminate();
    }, WATCH_MS);
  }
}

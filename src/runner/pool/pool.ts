import type { SdkInfo } from '../../adapter/adapter.js';
import type { Reached } from '../../adapter/reached.js';
import type { WorkerSetup } from './messages.js';
import { Thread } from './thread.js';

interface Job {
  file: string;
  /** How many jobs may be running, this one included, when it starts. */
  width: number;
  start(thread: Thread): void;
}

/** Lends worker threads to jobs in the order given, starting threads as they are needed. */
export class Pool {
  private readonly threads = new Set<Thread>();
  private idle: Thread[] = [];
  private readonly queue: Job[] = [];
  private running = 0;
  private closed = false;

  constructor(private readonly setup: Omit<WorkerSetup, 'signs'>) {}

  /**
   * Starts threads ahead of need, since loading the SDK takes as long as many tests. Gives what the
   * first says of its SDK, once all are ready.
   */
  warmUp(count: number): Promise<SdkInfo> {
    while (!this.closed && this.threads.size < count) this.idle.push(this.spawn());
    const ready = Promise.all([...this.threads].map((thread) => thread.ready));
    const info = ready.then(([first]) => first as SdkInfo);
    // Whoever goes on to use a thread that did not start gets the same error.
    info.catch(() => {});
    return info;
  }

  get size(): number {
    return this.threads.size;
  }

  /** Runs `work` on a ready thread. Never settles once the pool is closed. */
  use<T>(file: string, width: number, work: (thread: Thread) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const start = (thread: Thread): void => {
        thread.files.add(file);
        void thread.ready
          .then(() => work(thread))
          .then(
            (value) => this.closed || resolve(value),
            (error: unknown) => this.closed || reject(error),
          )
          .finally(() => this.giveBack(thread));
      };
      this.queue.push({ file, width, start });
      if (this.queue.length === 1) queueMicrotask(() => this.dispatch());
    });
  }

  /** What each thread has counted of the SDK's code. Call it once, when all are idle. */
  coverage(): Promise<Reached[]> {
    return Promise.all([...this.threads].map((thread) => thread.coverage()));
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.threads].map((thread) => thread.stop()));
  }

  private spawn(): Thread {
    const thread = new Thread(this.setup);
    this.threads.add(thread);
    return thread;
  }

  private giveBack(thread: Thread): void {
    this.running--;
    this.idle.push(thread);
    this.dispatch();
  }

  private dispatch(): void {
    this.idle = this.idle.filter((thread) => thread.causeOfDeath === null);
    while (!this.closed && this.running < (this.queue[0]?.width ?? 0)) {
      const thread = this.idle.shift() ?? this.spawn();
      const { width } = this.queue[0] as Job;
      // A thread takes the files that it has already parsed before any other.
      const known = this.queue.findIndex(
        (job) => job.width === width && thread.files.has(job.file),
      );
      const [job] = this.queue.splice(Math.max(known, 0), 1);
      this.running++;
      job?.start(thread);
    }
  }
}

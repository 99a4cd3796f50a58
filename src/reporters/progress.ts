import { isUnexpected, type TestResult } from '../results/results.js';

const TERMINAL_INTERVAL_MS = 80;
const PIPE_INTERVAL_MS = 10_000;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** One line redrawn in place on a terminal; on a pipe, a sign of life now and then. */
export class Progress {
  private done = 0;
  private unexpected = 0;
  private shownAt = performance.now();
  private readonly live: boolean;

  constructor(
    private readonly stdout: NodeJS.WriteStream,
    private readonly total: number,
  ) {
    this.live = Boolean(stdout.isTTY) && process.env.TERM !== 'dumb';
    if (this.live) this.show();
  }

  add(result: TestResult): void {
    this.done++;
    if (isUnexpected(result)) this.unexpected++;
    const interval = this.live ? TERMINAL_INTERVAL_MS : PIPE_INTERVAL_MS;
    // The last few tests of a run are the slow ones, and a stale count would stand for long.
    const nearEnd = this.live && this.total - this.done < BAR_WIDTH;
    if (nearEnd || performance.now() - this.shownAt >= interval) this.show();
  }

  clear(): void {
    if (this.live) this.stdout.write(CLEAR_LINE);
  }

  private show(): void {
    this.shownAt = performance.now();
    const trouble = this.unexpected > 0 ? `, ${this.unexpected} unexpected` : '';
    const counts = `${this.done} of ${this.total} done${trouble}`;
    if (!this.live) {
      this.stdout.write(`${counts}\n`);
      return;
    }
    const filled = Math.min(BAR_WIDTH, Math.round((BAR_WIDTH * this.done) / (this.total || 1)));
    const line = `${'━'.repeat(filled).padEnd(BAR_WIDTH, '·')} ${counts}`;
    // A line that wrapped could not be redrawn.
    this.stdout.write(CLEAR_LINE + line.slice(0, (this.stdout.columns || 80) - 1));
  }
}

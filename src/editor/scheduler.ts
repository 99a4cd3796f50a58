import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Findings } from './findings.js';
import type { Workspace } from './workspace.js';

/**
 * Checks the specs that are due, one at a time and the newest edit first. Messages are read between
 * checks, so a burst of keystrokes costs one check, and no timer delays a single one.
 */
export class Scheduler {
  private due: string[] = [];
  private isRunning = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly findings: Findings,
    private readonly report: (error: unknown) => void,
  ) {}

  /** A spec was opened, edited or closed. The specs that use it are checked after it. */
  async changed(uri: string, file: string): Promise<void> {
    this.add([uri], 'first');
    const { store, specs } = this.workspace;
    for (const other of specs.filter((each) => each.file !== file)) {
      if ((await store.dependencies(other.file)).includes(file)) this.add([other.uri], 'last');
    }
  }

  checkAll(): void {
    this.add(
      this.workspace.specs.map(({ uri }) => uri),
      'last',
    );
  }

  private add(uris: string[], where: 'first' | 'last'): void {
    this.due = [...new Set(where === 'first' ? [...uris, ...this.due] : [...this.due, ...uris])];
    if (!this.isRunning) void this.run();
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    while (this.due.length > 0) {
      await nextTurn();
      const spec = this.workspace.spec(this.due.shift()!);
      if (spec) await this.findings.renew(spec).catch(this.report);
    }
    this.isRunning = false;
  }
}

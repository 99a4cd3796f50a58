import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../diagnostics/usage-error.js';
import type { SessionOptions } from '../runner/options.js';
import { idlSources } from '../spec/api-loader.js';
import { discover } from '../spec/discover.js';
import { SpecStore } from '../spec/store.js';

// Polling sees new files, atomic saves and network drives alike, which change events do not.
const POLL_MS = 300;

type WatchOptions = SessionOptions & { signal: AbortSignal };

/** Runs everything once, then each spec file again when it or a file that it uses is saved. */
export async function watch(
  options: WatchOptions,
  run: (paths: string[]) => Promise<void>,
): Promise<void> {
  const watcher = new Watcher(options);
  await watcher.affected();
  await run(options.paths);
  announce();
  while (!options.signal.aborted) {
    await sleep(POLL_MS, undefined, { signal: options.signal });
    // A path may be missing for a moment while an editor saves it.
    const paths = await watcher.affected().catch(() => []);
    if (paths.length === 0) continue;
    try {
      await run(paths);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      process.stderr.write(`error: ${error.message}\n`);
    }
    announce();
  }
}

function announce(): void {
  process.stdout.write('\nWatching for changes. Ctrl-C ends the run.\n\n');
}

class Watcher {
  private readonly seen = new Map<string, { uses: string[]; stamp: string }>();

  constructor(private readonly options: SessionOptions) {}

  /** The paths to run: spec files that are new, or whose own or used files changed since last time. */
  async affected(): Promise<string[]> {
    const { paths, cache = true, deviations } = this.options;
    const cwd = process.cwd();
    const store = new SpecStore({ cwd, cache });
    const affected: string[] = [];
    for (const { file, lines } of discover(paths, cwd)) {
      const last = this.seen.get(file);
      if (last && last.stamp === stampOf(last.uses)) continue;
      const uses = [file, ...(await store.dependencies(file)), ...idlSources(file, cwd)];
      if (deviations && !('updateDeviations' in this.options)) uses.push(deviations);
      this.seen.set(file, { uses, stamp: stampOf(uses) });
      if ((await store.outline(file)).tests.length === 0) continue;
      affected.push(...(lines?.map((line) => `${file}:${line}`) ?? [file]));
    }
    return affected;
  }
}

function stampOf(files: string[]): string {
  const stats = files.map((file) => statSync(resolve(file), { throwIfNoEntry: false }));
  return stats.map((stat) => `${stat?.mtimeMs} ${stat?.size}`).join();
}

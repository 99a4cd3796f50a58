import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../diagnostics/usage-error.js';
import { makeFolder, writeFileWhole } from '../diagnostics/write-file.js';
import { isUnexpected, type Results, type RunEvent, type SdkCoverage } from '../results/results.js';
import type { Finished } from '../runner/deviations/refresh.js';
import type { SessionOptions } from '../runner/options.js';
import type { Selected } from '../runner/select.js';
import { Session } from '../runner/session.js';

export interface RunOptions extends SessionOptions {
  /** Rewrites the `deviations` file to match this run, creating it if need be. */
  updateDeviations?: boolean;
  /** Runs the tests last to first, to show that none depends on another. */
  reverse?: boolean;
  /** Ends the run at the first unexpected result. The results are then marked `partial`. */
  bail?: boolean;
  /** With `coverage`, the folder to write lcov.info and the HTML report into. Default: none. */
  out?: string;
  onEvent?: (event: RunEvent) => void;
  /** Ends the run early. The results so far are returned, marked `partial`. */
  signal?: AbortSignal;
}

/** Runs the selected tests. Throws a UsageError for a selection or an SDK that cannot be used. */
export async function run(options: RunOptions): Promise<Results> {
  const began = performance.now();
  const startedAt = new Date().toISOString();
  const { onEvent = () => {}, signal } = options;
  if (options.updateDeviations) ensureDeviationsFile(options);
  if (options.coverage && options.out) makeFolder(resolve(options.cwd ?? '.', options.out));
  const aborted = new Promise<null>((stop) => {
    if (signal?.aborted) stop(null);
    signal?.addEventListener('abort', () => stop(null), { once: true });
  });
  const session = new Session(options);
  session.observesAll = Boolean(options.updateDeviations);
  try {
    const opened = await Promise.race([session.open(), aborted]);
    if (!opened) throw signal?.reason;
    const { selection } = opened;
    const { selected } = selection;
    onEvent({ type: 'start', run: opened.run, total: selected.length });

    const finished = new Map<Selected, Finished>();
    let bailed: true | undefined;
    const running = new Promise<void>((done, fail) => {
      const ordered = options.reverse ? selected.toReversed() : selected;
      session
        .run(ordered, (result, test, { observed = [] }) => {
          if (signal?.aborted || bailed) return;
          finished.set(test, { selected: test, result, observed });
          onEvent({ type: 'test', result });
          if (!options.bail || !isUnexpected(result)) return;
          bailed = true;
          done();
        })
        .then(done, fail);
    });
    const [inFiles] = await Promise.all([
      session.problemsIn(selection),
      Promise.race([running, aborted]),
    ]);

    const inOrder = selected.flatMap((test) => finished.get(test) ?? []);
    const tests = inOrder.map(({ result }) => result);
    const partial = tests.length < selected.length;
    const coverage = options.coverage && !partial ? await coverageOf(session, options) : null;
    let problems = [...inFiles, ...session.inputWarnings()];
    if (options.updateDeviations && session.deviations && !partial) {
      const { refreshDeviations } = await import('../runner/deviations/refresh.js');
      const refreshing = refreshDeviations(session, session.deviations, selection, inOrder);
      const list = await Promise.race([refreshing, aborted]);
      if (list) for (const test of tests) test.deviation = list.find(test);
      problems = problems.filter(({ file }) => file !== list?.file.name);
    }
    problems.push(...(await session.backendWarnings()));
    const backendError = await session.backendError();
    const durationMs = Math.round(performance.now() - began);
    const results: Results = {
      schemaVersion: 1,
      startedAt,
      durationMs,
      ...opened.run,
      ...(partial && { partial, ...(bailed && { bailed }) }),
      ...(coverage && { coverage }),
      ...(backendError && { backendError }),
      ...(problems.length > 0 && { problems }),
      tests,
    };
    onEvent({ type: 'end', results, durationMs });
    return results;
  } finally {
    await session.close();
  }
}

async function coverageOf(session: Session, { out }: RunOptions): Promise<SdkCoverage> {
  const { reportCoverage } = await import('../sdk-coverage/report.js');
  return reportCoverage(await session.coverage(), { cwd: session.cwd, out });
}

function ensureDeviationsFile({ deviations, bail, cwd = '.' }: RunOptions): void {
  if (bail) throw new UsageError('--update-deviations needs a whole run, so leave out --bail');
  if (!deviations)
    throw new UsageError('--update-deviations needs --deviations FILE, the list to write');
  const path = resolve(cwd, deviations);
  if (!existsSync(path)) writeFileWhole(path, '');
}

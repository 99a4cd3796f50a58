import { availableParallelism } from 'node:os';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { loadErrata } from '../corrections/errata/load.js';
import { isUnexpected, type Problem, type RunInfo, type TestResult } from '../results/results.js';
import { groupBy } from '../results/tally.js';
import { SpecStore } from '../spec/store.js';
import type { Services } from './backend/services.js';
import { judge } from './deviations/judge.js';
import type { DeviationList } from './deviations/list.js';
import type { Outcome, Verdict } from './execute.js';
import { DEFAULTS, type SessionOptions } from './options.js';
import { runBatch, unrun } from './pool/batch.js';
import type { TestRef } from './pool/messages.js';
import { readOutlines } from './pool/outlines.js';
import { Pool } from './pool/pool.js';
import { rerunCommand } from './rerun.js';
import { select, type Selected, type Selection } from './select.js';

/** Tests on the wall clock mostly wait, so each job takes this many of them side by side. */
const WAITING_TESTS_PER_JOB = 6;
/** Fewer unit tests than this finish before another thread would have loaded the SDK. */
const UNIT_TESTS_PER_THREAD = 40;

type Assignment = Selected & TestRef;
type OnResult = (result: TestResult, assigned: Assignment, outcome: Outcome) => void;

const isUnit = ({ test }: Selected): boolean => test.tier === 'unit';

/** The workers and services that run one selection of tests. */
export class Session {
  deviations: DeviationList | null = null;
  /** Whether every test goes on past a failed check, so that all its failures can be pinned. */
  observesAll = false;
  readonly cwd: string;
  readonly seed: number;
  private readonly rejectedErrata = new Map<string, Problem>();
  private readonly jobs: number;
  private readonly store: SpecStore;
  private readonly pool: Pool;
  private services: Promise<Services> | undefined;

  constructor(readonly options: SessionOptions) {
    const { adapter = DEFAULTS.adapter, seed = DEFAULTS.seed, cache = true } = options;
    const cwd = (this.cwd = resolve(options.cwd ?? '.'));
    const sdk = options.sdk && resolve(cwd, options.sdk);
    const errata = options.asWritten ? null : (options.errata ?? []);
    this.seed = seed;
    this.jobs = options.jobs ?? Math.min(availableParallelism(), 8);
    this.store = new SpecStore({ cwd, cache });
    this.pool = new Pool({ cwd, cache, seed, adapter, sdk, errata, python: options.python });
    void this.pool.warmUp(1);
  }

  /** Throws a UsageError for a selection, a deviation list or an SDK that cannot be used. */
  async open(): Promise<{ selection: Selection; run: RunInfo }> {
    const { options, cwd, store, pool, jobs } = this;
    const errata = options.errata?.length ? await loadErrata(options.errata, cwd) : null;
    const selection = await select({ ...options, cwd }, (files) =>
      readOutlines(files, { store, pool, jobs, cwd }),
    );
    const ready = pool.warmUp(this.unitWidth(selection.selected));
    // They load while the SDK does. Their failure is met again where they are needed.
    if (!selection.selected.every(isUnit)) this.startServices().catch(() => {});
    if (errata && !options.asWritten) {
      const { errataProblems } = await import('./errata-problems.js');
      selection.problems.push(...errataProblems(errata, selection, { ...options, cwd }));
    }
    if (options.deviations) {
      const { DeviationList } = await import('./deviations/list.js');
      this.deviations = DeviationList.read(options.deviations, cwd);
      selection.problems.push(...this.deviations.orphans(selection, options));
    }
    const { adapter, name, version, path, bundled } = await ready;
    const { seed = DEFAULTS.seed, sandbox = DEFAULTS.sandbox } = options;
    return {
      selection,
      run: {
        sdk: { adapter, version, name, path: path && shownPath(path, cwd), bundled },
        seed,
        ...(options.asWritten && { asWritten: true }),
        sandbox,
        shard: selection.shard,
      },
    };
  }

  /** Warnings for the stale and malformed errata of the tests that have run. */
  errataWarnings(): Problem[] {
    return [...this.rejectedErrata]
      .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
      .map(([, problem]) => problem);
  }

  async run(tests: Assignment[], onResult: OnResult): Promise<void> {
    for (const assigned of tests) assigned.listed = this.listingOf(assigned);
    await this.runUnitTier(tests.filter(isUnit), onResult);
    // These go second, so that the unit tier's work cannot eat into their real deadlines.
    await this.runOnWallClock(
      tests.filter((test) => !isUnit(test)),
      onResult,
    );
  }

  /** Why the sandbox or the proxy could not be reached, if tests needed one. */
  async backendError(): Promise<string | undefined> {
    const unavailable = (await this.services)?.unavailable;
    return unavailable?.sandbox ?? unavailable?.proxy;
  }

  async close(): Promise<void> {
    await this.pool.close();
    await (await this.services)?.close();
  }

  private listingOf({ test }: Selected): Assignment['listed'] {
    const deviation = this.deviations?.find(test);
    if (this.observesAll || deviation?.pins) return 'pinned';
    return deviation ? 'unpinned' : undefined;
  }

  private unitWidth(tests: Selected[]): number {
    return Math.min(this.jobs, Math.ceil(tests.length / UNIT_TESTS_PER_THREAD));
  }

  private async runUnitTier(tests: Assignment[], onResult: OnResult): Promise<void> {
    const width = Math.max(this.unitWidth(tests), Math.min(this.jobs, this.pool.size));
    const files = [...groupBy(tests, ({ test }) => test.file)].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    const batches = files.map(([file, own]) =>
      runBatch(this.pool, {
        file,
        tests: own,
        width,
        routes: null,
        onFinished: (test, outcome) => onResult(this.resultOf(test, outcome), test, outcome),
      }),
    );
    await Promise.all(batches);
  }

  private async runOnWallClock(tests: Assignment[], onResult: OnResult): Promise<void> {
    if (tests.length === 0) return;
    const width = this.jobs * WAITING_TESTS_PER_JOB;
    // No test starts while other workers still load the SDK, for the same reason.
    const [services] = await Promise.all([
      this.startServices(),
      this.pool.warmUp(Math.min(width, tests.length)),
    ]);
    const proxyFirst = tests.toSorted((a, b) => b.test.tier.localeCompare(a.test.tier));
    await Promise.all(proxyFirst.map((test) => this.runOnBackend(test, width, services, onResult)));
  }

  private startServices(): Promise<Services> {
    const { sandbox = DEFAULTS.sandbox, proxyUrl } = this.options;
    return (this.services ??= import('./backend/services.js').then(({ Services }) =>
      Services.start({ sandbox, proxyUrl }),
    ));
  }

  private async runOnBackend(
    assigned: Assignment,
    width: number,
    services: Services,
    onResult: OnResult,
  ): Promise<void> {
    const { sandbox, proxy } = services.unavailable;
    const reason = sandbox ?? (assigned.test.tier === 'proxy' ? proxy : undefined);
    if (reason) {
      const outcome = { verdict: unrun('skipped', reason) };
      return onResult(this.resultOf(assigned, outcome), assigned, outcome);
    }
    const appIds: string[] = [];
    await runBatch(this.pool, {
      file: assigned.test.file,
      tests: [assigned],
      width,
      routes: services.routes,
      onApp(notice) {
        appIds.push(notice.appId);
        services.noticeApp(notice);
      },
      onFinished: (test, outcome) => {
        // Even a pass is void: the sandbox's refusal may be what satisfied a FAILS WITH.
        const gap = appIds.map((id) => services.notModelled.get(id)).find(Boolean);
        if (gap) outcome.verdict = notModelled(outcome.verdict, gap);
        onResult(this.resultOf(test, outcome), test, outcome);
      },
    });
  }

  private resultOf({ test }: Selected, outcome: Outcome): TestResult {
    for (const each of outcome.rejectedErrata ?? []) {
      this.rejectedErrata.set(`${each.file} ${each.span[0]} ${each.message}`, {
        severity: 'warning',
        ...each,
      });
    }
    const result: TestResult = {
      ...test,
      ...outcome.verdict,
      corrections: outcome.verdict.corrections ?? [],
      ...judge(this.deviations?.find(test) ?? null, outcome),
    };
    if (result.status !== 'passed' || isUnexpected(result)) {
      result.rerun = rerunCommand(test, this.options);
    }
    return result;
  }
}

function notModelled(verdict: Verdict, reason: string): Verdict {
  const message = `the local sandbox has not modelled: ${reason.replace(/^not modelled: /, '')}`;
  return { ...verdict, status: 'skipped', message, failure: undefined };
}

/** Relative to `cwd`, if it is in there. */
function shownPath(path: string, cwd: string): string {
  const fromCwd = relative(cwd, resolve(cwd, path));
  const steps = fromCwd.split(sep);
  return steps[0] === '..' || isAbsolute(fromCwd) ? path : steps.join('/') || '.';
}

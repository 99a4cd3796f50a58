import { availableParallelism } from 'node:os';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Reached } from '../adapter/reached.js';
import { loadErrata } from '../corrections/errata/load.js';
import { retiredFinder } from '../coverage/retired.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { isUnexpected, type Problem, type RunInfo, type TestResult } from '../results/results.js';
import { groupBy } from '../results/tally.js';
import { SpecStore } from '../spec/store.js';
import type { BackendNotice } from './backend/apps.js';
import type { OutsideServices } from './backend/outside-services.js';
import { type BackendPlan, hasOutsideService, planBackend } from './backend/plan.js';
import { judge } from './deviations/judge.js';
import type { DeviationList } from './deviations/list.js';
import type { Outcome } from './execute.js';
import { DEFAULTS, type SessionOptions } from './options.js';
import { runBatch, unrun } from './pool/batch.js';
import type { TestRef } from './pool/messages.js';
import { readOutlines } from './pool/outlines.js';
import { Pool } from './pool/pool.js';
import { rerunCommand } from './rerun.js';
import { select, type Selected, type Selection } from './select.js';
import { testSource } from './test-source.js';
import { judgeUnnamedTests } from './unnamed-tests.js';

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
  private readonly warnings = new Map<string, Problem>();
  private readonly jobs: number;
  private readonly store: SpecStore;
  private readonly pool: Pool;
  private readonly backend: BackendPlan;
  private readonly retiredOf: ReturnType<typeof retiredFinder>;
  private outside: Promise<OutsideServices> | undefined;

  constructor(readonly options: SessionOptions) {
    const { adapter = DEFAULTS.adapter, seed = DEFAULTS.seed, cache = true } = options;
    const cwd = (this.cwd = resolve(options.cwd ?? '.'));
    const sdk = options.sdk && resolve(cwd, options.sdk);
    const errata = options.asWritten ? null : (options.errata ?? []);
    const { timeout, python, coverage } = options;
    if (timeout !== undefined && !(typeof timeout === 'number' && timeout > 0)) {
      throw new UsageError('timeout must be a number of milliseconds above 0');
    }
    const trace = options.trace ? (options.sdkLog ?? 'verbose') : undefined;
    this.backend = planBackend(options);
    this.retiredOf = retiredFinder(cwd);
    this.seed = seed;
    this.jobs = options.jobs ?? Math.min(availableParallelism(), 8);
    this.store = new SpecStore({ cwd, cache });
    this.pool = new Pool({
      cwd,
      cache,
      seed,
      adapter,
      sdk,
      errata,
      python,
      coverage,
      timeout,
      trace,
    });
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
    const { sandbox, realTime, clockSkew } = this.backend;
    return {
      selection,
      run: {
        sdk: { adapter, version, name, path: path && shownPath(path, cwd), bundled },
        seed: this.seed,
        ...(options.asWritten && { asWritten: true }),
        sandbox,
        realTime,
        ...(clockSkew !== 0 && { clockSkew }),
        shard: selection.shard,
      },
    };
  }

  /** The faults in the selection's files that belong to no test. */
  problemsIn({ problems }: Selection): Promise<Problem[]> {
    return judgeUnnamedTests(problems, { ...this.options, cwd: this.cwd });
  }

  /** Warnings for the errata and the IDL of the tests that have run. */
  inputWarnings(): Problem[] {
    return [...this.warnings]
      .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
      .map(([, problem]) => problem);
  }

  async run(tests: Assignment[], onResult: OnResult): Promise<void> {
    for (const assigned of tests) assigned.listed = this.listingOf(assigned);
    const waits = (test: Selected): boolean => this.backend.realTime && !isUnit(test);
    await this.runOnVirtualTime(
      tests.filter((test) => !waits(test)),
      onResult,
    );
    // These go second, so that the unit tier's work cannot eat into their real deadlines.
    await this.runOnWallClock(tests.filter(waits), onResult);
  }

  /** What the workers have counted of the SDK's code. Call it once, after the tests. */
  coverage(): Promise<Reached[]> {
    return this.pool.coverage();
  }

  /** Why an outside sandbox or proxy kept tests from running, if one did. */
  async backendError(): Promise<string | undefined> {
    return (await this.outside)?.error;
  }

  /** Deletes the apps that are left on an outside sandbox, and warns of each that stays. */
  async backendWarnings(): Promise<Problem[]> {
    const outside = await this.outside;
    await outside?.deleteApps();
    return outside?.problems ?? [];
  }

  async close(): Promise<void> {
    await this.pool.close();
    await (await this.outside)?.deleteApps();
  }

  private listingOf({ test }: Selected): Assignment['listed'] {
    const deviation = this.deviations?.find(test);
    if (this.observesAll || deviation?.pins) return 'pinned';
    return deviation ? 'unpinned' : undefined;
  }

  private unitWidth(tests: Selected[]): number {
    return Math.min(this.jobs, Math.ceil(tests.length / UNIT_TESTS_PER_THREAD));
  }

  private async runOnVirtualTime(tests: Assignment[], onResult: OnResult): Promise<void> {
    const width = Math.max(this.unitWidth(tests), Math.min(this.jobs, this.pool.size));
    const longestFirst = (own: Assignment[]) => byFile(own).sort((a, b) => b.length - a.length);
    const batches = [tests.filter(isUnit), tests.filter((test) => !isUnit(test))].flatMap(
      longestFirst,
    );
    await Promise.all(batches.map((batch) => this.runInTurn(batch, width, onResult)));
  }

  private async runOnWallClock(tests: Assignment[], onResult: OnResult): Promise<void> {
    if (tests.length === 0) return;
    const width = this.jobs * WAITING_TESTS_PER_JOB;
    const proxyFirst = tests.toSorted((a, b) => b.test.tier.localeCompare(a.test.tier));
    // On an outside sandbox a file's tests share an app, so they run in turn.
    const batches =
      this.backend.sandbox === 'local' ? proxyFirst.map((test) => [test]) : byFile(proxyFirst);
    // No test starts while other workers still load the SDK, for the same reason.
    const [outside] = await Promise.all([
      this.probeOutside(),
      this.pool.warmUp(Math.min(width, batches.length)),
    ]);
    await Promise.all(
      batches.map(async (batch) => {
        const runnable = batch.filter((assigned) => {
          const reason = outside?.whyUnavailable(assigned.test.tier);
          if (reason) this.finish(assigned, { verdict: unrun('skipped', reason) }, onResult);
          return !reason;
        });
        const appIds: string[] = [];
        await this.runInTurn(runnable, width, onResult, (notice, file) => {
          if (notice.type === 'provisioned') appIds.push(notice.appId);
          outside?.notice(notice, file);
        });
        await outside?.deleteApps(appIds);
      }),
    );
  }

  /** Runs tests of one file on one worker. */
  private async runInTurn(
    tests: Assignment[],
    width: number,
    onResult: OnResult,
    onNotice?: (notice: BackendNotice, file: string) => void,
  ): Promise<void> {
    const [first] = tests;
    if (!first) return;
    const { file } = first.test;
    await runBatch(this.pool, {
      file,
      tests,
      width,
      backend: isUnit(first) ? null : this.backend,
      onNotice: (notice) => onNotice?.(notice, file),
      onFinished: (test, outcome) => this.finish(test, outcome, onResult),
    });
  }

  private probeOutside(): Promise<OutsideServices> | undefined {
    if (!hasOutsideService(this.backend)) return undefined;
    return (this.outside ??= import('./backend/outside-services.js').then(({ OutsideServices }) =>
      OutsideServices.probe(this.backend),
    ));
  }

  private finish(assigned: Assignment, outcome: Outcome, onResult: OnResult): void {
    onResult(this.resultOf(assigned, outcome), assigned, outcome);
  }

  private resultOf(selected: Selected, outcome: Outcome): TestResult {
    const { test } = selected;
    for (const each of outcome.warnings ?? []) {
      this.warnings.set(`${each.file} ${each.span[0]} ${each.message}`, {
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
    const retired = ['failed', 'invalid'].includes(result.status) ? this.retiredOf(test) : [];
    if (retired.length > 0) result.retiredClauses = retired;
    result.source = testSource(selected, this.store);
    return result;
  }
}

function byFile(tests: Assignment[]): Assignment[][] {
  return [...groupBy(tests, ({ test }) => test.file).values()];
}

/** Relative to `cwd`, if it is in there. */
function shownPath(path: string, cwd: string): string {
  const fromCwd = relative(cwd, resolve(cwd, path));
  const steps = fromCwd.split(sep);
  return steps[0] === '..' || isAbsolute(fromCwd) ? path : steps.join('/') || '.';
}

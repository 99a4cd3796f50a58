import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import type { Location } from '../diagnostics/diagnostic.js';
import { isUnexpected, type RunInfo, type TestResult } from '../results/results.js';
import { groupBy } from '../results/tally.js';
import { SpecStore, type Outline } from '../spec/store.js';
import type { Services } from './backend/services.js';
import type { DeviationList } from './deviations/list.js';
import type { Verdict } from './execute.js';
import { DEFAULTS, type SessionOptions } from './options.js';
import type { TestRef } from './pool/messages.js';
import { Pool } from './pool/pool.js';
import type { Thread } from './pool/thread.js';
import { rerunCommand } from './rerun.js';
import { select, type Selected, type Selection } from './select.js';

/** Tests on the wall clock mostly wait, so each job takes this many of them side by side. */
const WAITING_TESTS_PER_JOB = 6;
/** Fewer unit tests than this finish before another thread would have loaded the SDK. */
const UNIT_TESTS_PER_THREAD = 40;

type Assignment = Selected & TestRef;
type OnResult = (result: TestResult, assigned: Assignment, assertions: Location[]) => void;

/** The workers and services that run one selection of tests. */
export class Session {
  deviations: DeviationList | null = null;
  /** Set by the bench that negates each assertion in turn. */
  listAssertions = false;
  readonly cwd: string;
  private readonly jobs: number;
  private readonly store: SpecStore;
  private readonly pool: Pool;
  private readonly first: Thread;
  private services: Promise<Services> | undefined;

  constructor(private readonly options: SessionOptions) {
    const { adapter = DEFAULTS.adapter, seed = DEFAULTS.seed, cache = true } = options;
    const cwd = (this.cwd = resolve(options.cwd ?? '.'));
    const sdk = options.sdk && resolve(cwd, options.sdk);
    this.jobs = options.jobs ?? Math.min(availableParallelism(), 8);
    this.store = new SpecStore({ cwd, cache });
    this.pool = new Pool({ cwd, cache, seed, adapter, sdk, python: options.python });
    this.first = this.pool.warmUp();
  }

  /** Throws a UsageError for a selection, a deviation list or an SDK that cannot be used. */
  async open(): Promise<{ selection: Selection; run: RunInfo }> {
    const { options, cwd } = this;
    const selection = await select({ ...options, cwd }, (files) => this.outlines(files));
    while (this.pool.size < this.unitWidth(selection.selected)) this.pool.warmUp();
    if (options.deviations) {
      const { DeviationList } = await import('./deviations/list.js');
      this.deviations = DeviationList.read(options.deviations, cwd);
      selection.problems.push(...this.deviations.orphans(selection, options));
    }
    const { adapter, name, version } = await this.first.ready;
    const { seed = DEFAULTS.seed, sandbox = DEFAULTS.sandbox } = options;
    return {
      selection,
      run: { sdk: { adapter, version, name }, seed, sandbox, shard: selection.shard },
    };
  }

  async run(tests: Assignment[], onResult: OnResult): Promise<void> {
    const unit = tests.filter(({ test }) => test.tier === 'unit');
    const width = Math.max(this.unitWidth(unit), Math.min(this.jobs, this.pool.size));
    const batches = [...groupBy(unit, ({ test }) => test.file).values()].sort(
      (a, b) => b.length - a.length,
    );
    await Promise.all(batches.map((batch) => this.runBatch(batch, width, null, onResult)));

    // These go second, so that the unit tier's work cannot eat into their real deadlines.
    const waiting = tests.filter(({ test }) => test.tier !== 'unit');
    if (waiting.length === 0) return;
    const services = await this.startServices();
    const slowFirst = waiting.toSorted((a, b) => b.test.tier.localeCompare(a.test.tier));
    await Promise.all(slowFirst.map((test) => this.runWaiting(test, services, onResult)));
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

  private unitWidth(tests: Selected[]): number {
    return Math.min(this.jobs, Math.ceil(tests.length / UNIT_TESTS_PER_THREAD));
  }

  private async outlines(files: string[]): Promise<Outline[]> {
    const outlines = new Map(files.map((file) => [file, this.store.cachedOutline(file)]));
    const size = (file: string): number =>
      statSync(resolve(this.cwd, file), { throwIfNoEntry: false })?.size ?? 0;
    const missing = files
      .filter((file) => !outlines.get(file))
      .map((file) => ({ file, size: size(file) }))
      .sort((a, b) => b.size - a.size);
    const read = async (file: string, thread: Thread): Promise<void> => {
      await thread.ask({ type: 'outline', file }, (reply) => {
        if (reply.type === 'outline') outlines.set(file, reply.outline);
        return reply.type === 'outline';
      });
      if (outlines.get(file)) return;
      const message = `cannot read the file: ${thread.causeOfDeath}`;
      outlines.set(file, { file, tests: [], problems: [{ file, span: [1, 1, 1, 1], message }] });
    };
    await Promise.all(
      missing.map(({ file }) => this.pool.use(file, this.jobs, (thread) => read(file, thread))),
    );
    return [...outlines.values()] as Outline[];
  }

  private startServices(): Promise<Services> {
    const { sandbox = DEFAULTS.sandbox, proxyUrl } = this.options;
    return (this.services ??= import('./backend/services.js').then(({ Services }) =>
      Services.start({ sandbox, proxyUrl }),
    ));
  }

  private async runWaiting(
    assigned: Assignment,
    services: Services,
    onResult: OnResult,
  ): Promise<void> {
    const { sandbox, proxy } = services.unavailable;
    const reason = sandbox ?? (assigned.test.tier === 'proxy' ? proxy : undefined);
    if (reason) return onResult(this.resultOf(assigned, unrun('skipped', reason)), assigned, []);
    await this.runBatch([assigned], this.jobs * WAITING_TESTS_PER_JOB, services, onResult);
  }

  /** Runs tests of one file. If the worker dies, the test that it was on fails and the rest go on. */
  private async runBatch(
    batch: Assignment[],
    width: number,
    services: Services | null,
    onResult: OnResult,
  ): Promise<void> {
    const remaining = [...batch];
    const appIds: string[] = [];
    const finish = (verdict: Verdict, assertions: Location[]): void => {
      const assigned = remaining.shift() as Assignment;
      // Even a pass is void: the sandbox's refusal may be what satisfied a FAILS WITH.
      const gap = appIds.map((id) => services?.notModelled.get(id)).find(Boolean);
      if (gap) verdict = { ...verdict, ...notModelled(gap) };
      onResult(this.resultOf(assigned, verdict), assigned, assertions);
    };
    while (remaining[0]) {
      const { file } = remaining[0].test;
      const tests = remaining.map(({ index, negate }) => ({ index, negate }));
      const { listAssertions } = this;
      const request = {
        type: 'run',
        file,
        tests,
        routes: services?.routes ?? null,
        listAssertions,
      } as const;
      const causeOfDeath = await this.pool.use(file, width, async (thread) => {
        const alive = await thread.ask(request, (reply) => {
          if (reply.type === 'verdict') finish(reply.verdict, reply.assertions);
          if (reply.type === 'app') {
            appIds.push(reply.app.appId);
            services?.noticeApp(reply.app);
          }
          return remaining.length === 0;
        });
        return alive ? null : thread.causeOfDeath;
      });
      if (causeOfDeath) finish(unrun('failed', causeOfDeath), []);
    }
  }

  private resultOf({ test }: Selected, verdict: Verdict): TestResult {
    const result: TestResult = {
      ...test,
      ...verdict,
      deviation: this.deviations?.find(test) ?? null,
    };
    if (result.status !== 'passed' || isUnexpected(result)) {
      result.rerun = rerunCommand(test, this.options);
    }
    return result;
  }
}

function unrun(status: Verdict['status'], message: string): Verdict {
  return { status, checks: 0, unreached: [], touchedSdk: false, durationMs: 0, message };
}

function notModelled(reason: string): Partial<Verdict> {
  const message = `the local sandbox has not modelled: ${reason.replace(/^not modelled: /, '')}`;
  return { status: 'skipped', message, failure: undefined };
}

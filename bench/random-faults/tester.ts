// Runs single tests on one warm worker, and knows which of them each fault could affect.
import { resolve, sep } from 'node:path';
import { setEnvironmentData } from 'node:worker_threads';
import { explain } from '../../src/results/describe.js';
import { isUnexpected, type RunInfo, type TestResult } from '../../src/results/results.js';
import { groupBy } from '../../src/results/tally.js';
import type { Selected } from '../../src/runner/select.js';
import { Session } from '../../src/runner/session.js';
import { BenchError } from '../faults/faults.js';
import { deviationsOf } from '../faults/trial.js';
import type { Copies } from './copies.js';
import { PROBES, type Probes } from './rewrite.js';
import type { Fault } from './sites.js';

export class Tester {
  private readonly session: Session;
  private readonly probes: Probes;
  private readonly reaching = new Map<Fault, Selected[]>();

  constructor(
    private readonly copies: Copies,
    paths: string[],
  ) {
    const bytes = (): Uint8Array => new Uint8Array(new SharedArrayBuffer(copies.faults.length));
    this.probes = { loading: bytes(), testing: bytes() };
    setEnvironmentData(PROBES, { ...this.probes });
    const deviations = deviationsOf('ably-js');
    this.session = new Session({ paths, sdk: copies.clean, deviations, jobs: 1 });
  }

  /** Runs every test once, on the copy with probes. */
  async probe(): Promise<RunInfo> {
    const { selection, run } = await this.session.open();
    const { faults } = this.copies;
    const { loading, testing } = this.probes;
    const probed = this.copies.probed();
    for (const fault of faults) this.reaching.set(fault, []);
    for (const test of selection.selected) {
      const result = await this.run(test, probed);
      if (isUnexpected(result)) {
        throw new BenchError(`${result.id} is unexpected with no fault: ${explain(result)}`);
      }
      for (let at = testing.indexOf(1); at >= 0; at = testing.indexOf(1, at + 1)) {
        this.reaching.get(faults[at]!)!.push(test);
      }
      testing.fill(0);
    }
    for (const [at, fault] of faults.entries()) {
      if (loading[at]) this.reaching.set(fault, selection.selected);
    }
    return run;
  }

  testsReaching(fault: Fault): Selected[] {
    return this.reaching.get(fault) ?? [];
  }

  /** The first unexpected result on `copy`, among the tests under `path` that reach its fault. */
  async catcher(fault: Fault, copy: string, path: string): Promise<TestResult | undefined> {
    const tests = this.testsReaching(fault).filter(({ test }) =>
      resolve(test.file).startsWith(resolve(path) + sep),
    );
    for (const test of filesInTurn(tests)) {
      if (!isUnexpected(await this.run(test, copy))) continue;
      // Neither a busy machine nor what an earlier fault left in the worker may count as a catch.
      if (isUnexpected(await this.run(test, this.copies.clean))) {
        throw new BenchError(`${test.test.id} has become unexpected with no fault`);
      }
      const again = await this.run(test, copy);
      if (isUnexpected(again)) return again;
    }
    return undefined;
  }

  close(): Promise<void> {
    return this.session.close();
  }

  private run(test: Selected, sdk: string): Promise<TestResult> {
    return new Promise((give, fail) => void this.session.run([{ ...test, sdk }], give).catch(fail));
  }
}

/** Every file's first test, then every file's second: unlike tests find a fault sooner. */
function filesInTurn(tests: Selected[]): Selected[] {
  return [...groupBy(tests, ({ test }) => test.file).values()]
    .flatMap((own) => own.map((test, turn) => ({ test, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ test }) => test);
}

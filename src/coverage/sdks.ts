import { describeBackend, shortfalls, testName } from '../results/describe.js';
import {
  isCorrected,
  isUnexpected,
  type Problem,
  type Results,
  type RunInfo,
  type Status,
  type TestResult,
} from '../results/results.js';
import { groupBy } from '../results/tally.js';
import type { TestInfo } from '../spec/model.js';

/** All that the given runs say of one version of one SDK. */
export interface SdkColumn {
  /** The adapter, with the version only when several versions are compared. */
  name: string;
  sdk: RunInfo['sdk'];
  backend: string;
  shortfalls: string[];
  problems: Problem[];
  tests: TestResult[];
}

/** When tests disagree about a clause, the earliest of these is its verdict. */
const PRECEDENCE: Status[] = ['failed', 'passed', 'invalid', 'unsupported', 'skipped', 'unchecked'];

/** Runs of the same SDK, such as one for each tier, share a column. */
export function sdkColumns(runs: readonly Results[]): SdkColumn[] {
  return [...groupBy(runs, ({ sdk }) => sdk.adapter)].flatMap(([adapter, ofAdapter]) => {
    const versions = groupBy(ofAdapter, ({ sdk }) => sdk.version);
    return [...versions].map(([version, same]) => {
      const withBackend = same.filter(({ tests }) => tests.some(({ tier }) => tier !== 'unit'));
      const backends = (withBackend.length > 0 ? withBackend : same).map(describeBackend);
      const repeats = groupBy(
        same.flatMap((run) => run.tests),
        (t) => `${testName(t)} ${t.title}`,
      );
      return {
        name: versions.size > 1 ? `${adapter}@${version}` : adapter,
        sdk: same[0]!.sdk,
        backend: [...new Set(backends)].join(' and '),
        shortfalls: [...new Set(same.flatMap(shortfalls))],
        problems: same.flatMap(({ problems = [] }) => problems),
        tests: same.length === 1 ? same[0]!.tests : [...repeats.values()].map(decisive),
      };
    });
  });
}

/** Finds each test's result. Paths and lines are no key, as they differ between checkouts. */
export function resultFinder(
  { tests }: SdkColumn,
  known: readonly TestInfo[],
): (test: TestInfo) => TestResult | undefined {
  const results = groupBy(tests, testName);
  const namesakes = groupBy(known, testName);
  return (test) => {
    const name = testName(test);
    const isShared = (namesakes.get(name)?.length ?? 0) > 1;
    return results.get(name)?.find(({ title }) => !isShared || title === test.title);
  };
}

/** What these results say of a clause that their tests cite. */
export function verdictOf(results: readonly TestResult[]): Status | undefined {
  return PRECEDENCE.find((status) => results.some((result) => evidence(result) === status));
}

/** A pass that never called the SDK shows nothing about it. */
function evidence({ status, touchedSdk }: TestResult): Status {
  return status === 'passed' && !touchedSdk ? 'unchecked' : status;
}

function decisive(repeats: TestResult[]): TestResult {
  const verdict = verdictOf(repeats);
  const alike = repeats.filter((result) => evidence(result) === verdict);
  return alike.find(isUnexpected) ?? alike.find((result) => !isCorrected(result)) ?? alike[0]!;
}

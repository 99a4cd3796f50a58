import { testName } from '../results/describe.js';
import type { RunInfo, Status } from '../results/results.js';
import type { TestInfo } from '../spec/model.js';
import { allPoints, resultsOf, type Coverage, type Matrix } from './matrix.js';
import { distinctSources, type Source } from './sources.js';
import type { Standing } from './standing.js';
import { totalsBySource, totalsOf, type SdkTotals } from './totals.js';

interface SdkJson extends Pick<RunInfo['sdk'], 'adapter' | 'version' | 'name'>, SdkTotals {
  /** Its key in `verdicts`, `verifiedBy` and `sources[].verified`. */
  column: string;
  backend: string;
  /** The listed tests that fail otherwise than their pins say. */
  mismatches: { test: string; mismatch: string }[];
}

/** matrix.json. */
export interface MatrixJson {
  schemaVersion: 1;
  /** Live clauses, and how many of them have a test. */
  totals: { live: number; tested: number };
  sdks: SdkJson[];
  /** What each source's tests give alone. Empty unless the tests come from several. */
  sources: { source: Source; tests: number; tested: number; verified: Record<string, number> }[];
  points: {
    id: string;
    file: string;
    line: number;
    retired: boolean;
    markers: string[];
    coverage: Coverage;
    /** Whether the totals count it as having a test. */
    tested: boolean;
    tests: string[];
    /** Where `tests` come from. */
    sources: Source[];
    verdicts: Record<string, Status>;
    verifiedBy: Record<string, Source[]>;
    /** The SDKs on which no test verifies it as written. */
    verifiedWithCorrections: string[];
  }[];
  unknownPoints: { id: string; tests: string[] }[];
}

export function matrixJson(matrix: Matrix): MatrixJson {
  const { sdks, sourceOf } = matrix;
  const points = allPoints(matrix);
  const totals = totalsOf(points, sdks.length);
  const ids = (tests: TestInfo[]): string[] => [...new Set(tests.map(({ id }) => id))];
  const byColumn = <Item, Value>(items: Item[], read: (item: Item) => Value | undefined) =>
    Object.fromEntries(
      items.flatMap((item, at) => {
        const value = read(item);
        return value === undefined ? [] : [[sdks[at]!.name, value] as const];
      }),
    );
  const proofOf = ({ state, verifiedBy }: Standing) =>
    state === 'verified' ? verifiedBy : undefined;
  return {
    schemaVersion: 1,
    totals: { live: totals.live, tested: totals.tested },
    sdks: sdks.map((column, at) => {
      // Not the SDK's path, which differs from one machine to the next.
      const { adapter, version, name } = column.sdk;
      const mismatches = resultsOf(matrix, column).flatMap((test) =>
        test.deviation?.mismatch ? { test: testName(test), mismatch: test.deviation.mismatch } : [],
      );
      const facts = { column: column.name, adapter, version, name, backend: column.backend };
      return { ...facts, ...totals.sdks[at]!, mismatches };
    }),
    sources: totalsBySource(matrix).map((alone) => ({
      ...alone,
      verified: byColumn(alone.verified, (count) => count),
    })),
    points: points.map(
      ({ id, file, line, retired, markers, coverage, tested, tests, standings }) => ({
        ...{ id, file, line, retired, markers, coverage, tested: tested && !retired },
        tests: ids(tests),
        sources: distinctSources(tests.map(sourceOf)),
        verdicts: byColumn(standings, ({ verdict }) => verdict),
        verifiedBy: byColumn(standings, proofOf),
        verifiedWithCorrections: sdks
          .filter((_, at) => standings[at]!.corrected)
          .map(({ name }) => name),
      }),
    ),
    unknownPoints: matrix.unknownPoints.map(({ id, tests }) => ({ id, tests: ids(tests) })),
  };
}

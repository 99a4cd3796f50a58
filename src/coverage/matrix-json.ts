import type { RunInfo, Status } from '../results/results.js';
import type { TestInfo } from '../spec/model.js';
import { allPoints, type Coverage, type Matrix } from './matrix.js';
import { totalsOf } from './totals.js';

/** matrix.json. */
export interface MatrixJson {
  schemaVersion: 1;
  /** Live clauses, and how many of them have a test. */
  totals: { live: number; tested: number };
  /** `column` is the SDK's key in `verdicts`. */
  sdks: (RunInfo['sdk'] & { column: string; backend: string; verified: number; failing: number })[];
  points: {
    id: string;
    file: string;
    line: number;
    retired: boolean;
    markers: string[];
    coverage: Coverage;
    tests: string[];
    verdicts: Record<string, Status>;
  }[];
  unknownPoints: { id: string; tests: string[] }[];
}

export function matrixJson(matrix: Matrix): MatrixJson {
  const points = allPoints(matrix);
  const { live, tested, sdks } = totalsOf(points, matrix.sdks.length);
  const ids = (tests: TestInfo[]): string[] => [...new Set(tests.map(({ id }) => id))];
  return {
    schemaVersion: 1,
    totals: { live, tested },
    sdks: matrix.sdks.map(({ name, sdk, backend }, at) => ({
      column: name,
      ...sdk,
      backend,
      ...sdks[at]!,
    })),
    points: points.map(({ id, file, line, retired, markers, coverage, tests, verdicts }) => ({
      ...{ id, file, line, retired, markers, coverage },
      tests: ids(tests),
      verdicts: Object.fromEntries(
        verdicts.flatMap((verdict, at) => (verdict ? [[matrix.sdks[at]!.name, verdict]] : [])),
      ),
    })),
    unknownPoints: matrix.unknownPoints.map(({ id, tests }) => ({ id, tests: ids(tests) })),
  };
}

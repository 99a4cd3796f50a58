import { compareText } from '../results/order.js';
import type { Status } from '../results/results.js';
import { groupBy } from '../results/tally.js';
import type { TestInfo } from '../spec/model.js';
import { isWithin } from '../spec/spec-points.js';
import type { Clause, FeaturesSpec } from './features.js';
import { resultFinder, verdictOf, type SdkColumn } from './sdks.js';

export type Coverage = 'full' | 'partial' | 'none';

export interface Point extends Clause {
  depth: number;
  /** The tests that cite this very clause, one for each variant. */
  tests: TestInfo[];
  coverage: Coverage;
  /** A test cites it, or every live sub-point is tested. */
  tested: boolean;
  /** One for each SDK. */
  verdicts: (Status | undefined)[];
}

export interface Matrix {
  documents: { file: string; title: string; points: Point[] }[];
  unknownPoints: { id: string; tests: TestInfo[] }[];
  tests: TestInfo[];
  sdks: SdkColumn[];
}

/** Clauses × tests × results. */
export function buildMatrix(
  features: FeaturesSpec[],
  tests: TestInfo[],
  sdks: SdkColumn[],
): Matrix {
  const citations = groupBy(
    tests.flatMap((test) => test.specPoints.map((id) => ({ id, test }))),
    ({ id }) => id.toLowerCase(),
  );
  const citing = (id: string): TestInfo[] => [
    ...new Set(citations.get(id.toLowerCase())?.map(({ test }) => test)),
  ];
  const finders = sdks.map((sdk) => resultFinder(sdk, tests));

  const documents = features.map(({ file, title, clauses }) => {
    const byId = new Map(clauses.map((clause) => [clause.id, clause]));
    const liveChildren = groupBy(
      clauses.filter(({ retired }) => !retired),
      ({ id }) => ancestorsOf(id, byId).find(({ retired }) => !retired),
    );
    const points = new Map<Clause, Point>();
    const pointOf = (clause: Clause): Point => {
      const known = points.get(clause);
      if (known) return known;
      const own = citing(clause.id);
      const children = (liveChildren.get(clause) ?? []).map(pointOf);
      const point = {
        ...clause,
        depth: ancestorsOf(clause.id, byId).length,
        tests: own,
        coverage: coverageOf(own, children),
        tested: own.length > 0 || (children.length > 0 && children.every(({ tested }) => tested)),
        verdicts: finders.map((find, sdk) =>
          rollUp(
            verdictOf(own.flatMap((test) => find(test) ?? [])),
            children.map(({ verdicts }) => verdicts[sdk]),
          ),
        ),
      };
      points.set(clause, point);
      return point;
    };
    return { file, title, points: clauses.map(pointOf) };
  });

  const defined = new Set(
    features.flatMap(({ clauses }) => clauses.map((c) => c.id.toLowerCase())),
  );
  const unknownPoints = [...citations]
    .filter(([key]) => !defined.has(key))
    .map(([key, [first]]) => ({ id: first!.id, tests: citing(key) }))
    .sort((a, b) => compareText(a.id, b.id));
  return { documents, unknownPoints, tests, sdks };
}

/** The part of the matrix under these spec points. */
export function narrowMatrix(matrix: Matrix, filters: readonly string[]): Matrix {
  const isWanted = (id: string): boolean => filters.some((filter) => isWithin(id, filter));
  return {
    documents: matrix.documents
      .map((each) => ({ ...each, points: each.points.filter(({ id }) => isWanted(id)) }))
      .filter(({ points }) => points.length > 0),
    unknownPoints: matrix.unknownPoints.filter(({ id }) => isWanted(id)),
    tests: matrix.tests.filter(({ specPoints }) => specPoints.some(isWanted)),
    sdks: matrix.sdks,
  };
}

export function allPoints({ documents }: Matrix): Point[] {
  return documents.flatMap(({ points }) => points);
}

/** Nearest first. By ID, as `--spec` goes, since the specs' indentation is not always right. */
function ancestorsOf(id: string, byId: Map<string, Clause>): Clause[] {
  const levels = id.match(/\d+|\D+/g) ?? [];
  const stems = levels.map((_, length) => levels.slice(0, length).join(''));
  return stems.reverse().flatMap((stem) => byId.get(stem) ?? []);
}

function coverageOf(own: TestInfo[], children: Point[]): Coverage {
  if (own.length === 0 && children.every(({ coverage }) => coverage === 'none')) return 'none';
  return children.every(({ coverage }) => coverage === 'full') ? 'full' : 'partial';
}

/** A failure anywhere fails the clause. Sub-points can verify it, but only all together. */
function rollUp(own: Status | undefined, children: (Status | undefined)[]): Status | undefined {
  if (children.includes('failed')) return 'failed';
  if (own || children.length === 0 || children.includes(undefined)) return own;
  return children.find((verdict) => verdict !== 'passed') ?? 'passed';
}

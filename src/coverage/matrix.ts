import { compareText } from '../results/order.js';
import type { TestResult } from '../results/results.js';
import { groupBy } from '../results/tally.js';
import type { TestInfo } from '../spec/model.js';
import { isWithin } from '../spec/spec-points.js';
import type { Clause, FeaturesSpec } from './features.js';
import { resultFinder, type SdkColumn } from './sdks.js';
import { distinctSources, type Source, type SourceFinder } from './sources.js';
import { standingOf, type Standing } from './standing.js';

export type Coverage = 'full' | 'partial' | 'none';

export interface Point extends Clause {
  depth: number;
  /** The tests that cite this very clause, one for each variant. */
  tests: TestInfo[];
  coverage: Coverage;
  /** A test cites it, or every live sub-point is tested. */
  tested: boolean;
  /** One for each SDK. */
  standings: Standing[];
}

export interface Matrix {
  documents: { file: string; title: string; points: Point[] }[];
  unknownPoints: { id: string; tests: TestInfo[] }[];
  tests: TestInfo[];
  sdks: SdkColumn[];
  sourceOf: SourceFinder;
  /** What each source's tests give alone. Empty unless the tests come from several. */
  parts: { source: Source; matrix: Matrix }[];
}

/** Clauses × tests × results. */
export function buildMatrix(
  features: FeaturesSpec[],
  tests: TestInfo[],
  sdks: SdkColumn[],
  sourceOf: SourceFinder,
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
      const tested = own.length > 0 || (children.length > 0 && children.every((c) => c.tested));
      const point = {
        ...clause,
        depth: ancestorsOf(clause.id, byId).length,
        tests: own,
        coverage: coverageOf(own, children),
        tested,
        standings: finders.map((find, sdk) =>
          standingOf(
            { retired: clause.retired, tested },
            own.flatMap((test) => {
              const result = find(test);
              return result ? { result, source: sourceOf(test) } : [];
            }),
            children.map(({ standings }) => standings[sdk]!),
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
  const sources = distinctSources(tests.map(sourceOf));
  const parts = (sources.length > 1 ? sources : []).map((source) => {
    const own = tests.filter((test) => sourceOf(test) === source);
    return { source, matrix: buildMatrix(features, own, sdks, sourceOf) };
  });
  return { documents, unknownPoints, tests, sdks, sourceOf, parts };
}

/** The part of the matrix under these spec points. */
export function narrowMatrix(matrix: Matrix, filters: readonly string[]): Matrix {
  const isWanted = (id: string): boolean => filters.some((filter) => isWithin(id, filter));
  return {
    ...matrix,
    documents: matrix.documents
      .map((each) => ({ ...each, points: each.points.filter(({ id }) => isWanted(id)) }))
      .filter(({ points }) => points.length > 0),
    unknownPoints: matrix.unknownPoints.filter(({ id }) => isWanted(id)),
    tests: matrix.tests.filter(({ specPoints }) => specPoints.some(isWanted)),
    parts: matrix.parts.map((part) => ({ ...part, matrix: narrowMatrix(part.matrix, filters) })),
  };
}

export function allPoints({ documents }: Matrix): Point[] {
  return documents.flatMap(({ points }) => points);
}

/** One SDK's results for these tests. */
export function resultsOf({ tests }: Matrix, sdk: SdkColumn): TestResult[] {
  const find = resultFinder(sdk, tests);
  return tests.flatMap((test) => find(test) ?? []);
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

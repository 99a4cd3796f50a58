import { allPoints, type Matrix, type Point } from '../../coverage/matrix.js';
import { resultFinder } from '../../coverage/sdks.js';
import { standingOf } from '../../coverage/standing.js';
import { sectionsOf, totalsBySource, totalsOf } from '../../coverage/totals.js';
import { printable } from '../../diagnostics/frame.js';
import { describeSdk } from '../../results/describe.js';
import { groupBy } from '../../results/tally.js';
import type { TestInfo } from '../../spec/model.js';
import { describeTest, multiline, shortPlace } from './describe-test.js';
import type { PageClause, PageData, PageStanding } from './page-data.js';

/** The matrix in the form that the page shows. `textOf` gives a test's Markdown. */
export function describePage(
  kind: PageData['kind'],
  matrix: Matrix,
  textOf: (test: TestInfo) => string | undefined,
): PageData {
  const { tests, sdks, parts, sourceOf } = matrix;
  const finders = sdks.map((sdk) => resultFinder(sdk, tests));
  const { live, tested, sdks: counts } = totalsOf(allPoints(matrix), sdks.length);
  const backends = new Set(sdks.map(({ backend }) => backend));
  return {
    kind,
    facts: [
      ...new Set(
        sdks.map(({ name, backend }) =>
          printable(`Backend${backends.size > 1 ? ` of ${name}` : ''}: ${backend}`),
        ),
      ),
    ],
    alerts: alertsOf(sdks),
    totals: { live, tested },
    sdks: sdks.map(({ name, sdk }, at) => ({
      name: printable(name),
      label: printable(describeSdk(sdk)),
      ...counts[at]!,
    })),
    sources: totalsBySource(matrix),
    tests: tests.map((test) =>
      describeTest(test, {
        results: finders.map((find) => find(test)),
        source: textOf(test),
        origin: parts.length > 0 ? sourceOf(test) : undefined,
        withDurations: kind === 'report',
      }),
    ),
    clauses: pageClauses(matrix).filter(
      ({ tests, standings: [first] }) =>
        kind === 'matrix' || tests.length > 0 || !['untested', 'retired'].includes(first!.state),
    ),
  };
}

/** What every SDK's run reports, such as a fault in a spec, is said once and names no SDK. */
function alertsOf(sdks: Matrix['sdks']): PageData['alerts'] {
  const all = sdks.flatMap(({ name, shortfalls, problems }) => [
    ...shortfalls.map((text) => ({ name, severity: 'error' as const, text })),
    ...problems.map(({ severity, file, span: [line], message }) => {
      return { name, severity, text: `${shortPlace({ file, line })}: ${message}` };
    }),
  ]);
  return [...groupBy(all, ({ text }) => text)].map(([text, same]) => {
    const names = [...new Set(same.map(({ name }) => name))];
    const whose = names.length < sdks.length ? `${names.join(', ')}: ` : '';
    return { severity: same[0]!.severity, text: printable(whose + text) };
  });
}

function pageClauses({ documents, unknownPoints, tests, sdks }: Matrix): PageClause[] {
  const positions = new Map(tests.map((test, at) => [test, at]));
  const positionsOf = (some: TestInfo[]): number[] => some.map((test) => positions.get(test)!);
  const standingsOf = (point: Point): PageStanding[] =>
    (sdks.length > 0 ? point.standings : [standingOf(point, [], [])]).map(
      ({ state, corrected, verifiedBy }) =>
        state === 'verified' ? { state, corrected, verifiedBy } : { state },
    );
  const defined = documents.flatMap(({ title, points }) =>
    sectionsOf(points).flatMap(({ name, points }) =>
      points.map((point) => ({
        id: printable(point.id),
        group: printable(title),
        area: printable(name),
        ...(point.file && { place: shortPlace(point) }),
        depth: point.depth,
        text: multiline(point.text),
        markers: point.markers,
        tests: positionsOf(point.tests),
        tested: point.tested && !point.retired,
        partial: point.coverage === 'partial',
        standings: standingsOf(point),
      })),
    ),
  );
  const unknown = unknownPoints.map(({ id, tests }) => ({
    id: printable(id),
    group: 'Cited by tests',
    area: 'Defined nowhere',
    depth: 0,
    text: 'No features spec defines this clause.',
    markers: [],
    tests: positionsOf(tests),
    tested: false,
    partial: false,
    standings: Array.from({ length: sdks.length || 1 }, () => ({ state: 'unknown' as const })),
  }));
  return [...defined, ...unknown];
}

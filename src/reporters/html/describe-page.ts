import { allPoints, type Matrix } from '../../coverage/matrix.js';
import { resultFinder } from '../../coverage/sdks.js';
import { sectionsOf, stateOf, totalsOf } from '../../coverage/totals.js';
import { frameRows, printable, printableLines } from '../../diagnostics/frame.js';
import { topicOf } from '../../results/area.js';
import { describeSdk, explain, testName } from '../../results/describe.js';
import { isUnexpected, type TestResult } from '../../results/results.js';
import type { TestInfo } from '../../spec/model.js';
import type { Linker } from '../links.js';
import { caveats } from '../remarks.js';
import type { PageClause, PageData, PageResult } from './page-data.js';

const LABEL_SEGMENTS = 2;
const TIER_NAMES = { unit: 'Unit tier', integration: 'Integration tier', proxy: 'Proxy tier' };

/** The matrix in the form that the page shows. */
export function describePage(kind: PageData['kind'], matrix: Matrix, urlOf: Linker): PageData {
  const { tests, sdks } = matrix;
  const finders = sdks.map((sdk) => resultFinder(sdk, tests));
  const whose = (name: string): string => (sdks.length > 1 ? `${name}: ` : '');
  return {
    kind,
    facts: sdks.map(({ name, backend }) =>
      printable(`Backend${sdks.length > 1 ? ` of ${name}` : ''}: ${backend}`),
    ),
    alerts: sdks.flatMap(({ name, shortfalls, problems }) =>
      [
        ...shortfalls.map((text) => ({ severity: 'warning', text }) as const),
        ...problems.map(({ severity, file, span, message }) => ({
          severity,
          text: `${file}:${span[0]}: ${message}`,
        })),
      ].map(({ severity, text }) => ({ severity, text: printable(whose(name) + text) })),
    ),
    liveClauses: totalsOf(allPoints(matrix), 0).live,
    sdks: sdks.map(({ name, sdk }) => ({
      name: printable(name),
      label: printable(describeSdk(sdk)),
    })),
    tests: tests.map((test) => ({
      id: printable(testName(test)),
      title: printable(test.title),
      group: TIER_NAMES[test.tier],
      area: printable(topicOf(test).slice(0, 2).join(' / ')),
      source: sourceOf(test, urlOf),
      points: test.specPoints.map(printable),
      results: finders
        .map((find) => find(test))
        .map((result) => (result ? pageResult(result, urlOf) : null)),
    })),
    clauses: pageClauses(matrix, urlOf).filter(
      ({ tests, states: [state] }) =>
        kind === 'matrix' || tests.length > 0 || (state !== 'untested' && state !== 'retired'),
    ),
  };
}

function pageClauses(
  { documents, unknownPoints, tests, sdks }: Matrix,
  urlOf: Linker,
): PageClause[] {
  const positions = new Map(tests.map((test, at) => [test, at]));
  const positionsOf = (some: TestInfo[]): number[] => some.map((test) => positions.get(test)!);
  const columns = sdks.length > 0 ? sdks.map((_, at) => at) : [0];
  const defined = documents.flatMap(({ title, points }) =>
    sectionsOf(points).flatMap(({ name, points }) =>
      points.map((point) => ({
        id: printable(point.id),
        group: printable(title),
        area: printable(name),
        ...(point.file && { source: sourceOf(point, urlOf) }),
        depth: point.depth,
        text: multiline(point.text),
        markers: point.markers,
        tests: positionsOf(point.tests),
        partial: point.coverage === 'partial',
        states: columns.map((sdk) => stateOf(point, sdk)),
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
    partial: false,
    states: columns.map(() => 'unknown' as const),
  }));
  return [...defined, ...unknown];
}

function pageResult(result: TestResult, urlOf: Linker): PageResult {
  const { status, checks, deviation, rerun, failure } = result;
  return {
    status,
    unexpected: isUnexpected(result),
    checks,
    message: multiline(explain(result)),
    caveats: caveats(result),
    deviation: deviation && { kind: deviation.kind, reason: multiline(deviation.reason) },
    rerun: rerun && printable(rerun),
    failure: failure && {
      source: sourceOf({ file: failure.file, line: failure.span[0] }, urlOf),
      rows: frameRows(failure, failure.source),
      label: printable(failure.label ?? ''),
      notes: (failure.notes ?? []).map(multiline),
      wire: failure.wire.map((event) => ({ ...event, text: multiline(event.text) })),
    },
  };
}

function sourceOf(place: { file: string; line: number }, urlOf: Linker) {
  const label = printable(
    `${place.file.split('/').slice(-LABEL_SEGMENTS).join('/')}:${place.line}`,
  );
  return { label, url: urlOf(place) };
}

function multiline(text: string): string {
  return printableLines(text).join('\n');
}

import { plural } from '../results/describe.js';
import { groupBy } from '../results/tally.js';
import { allPoints, type Matrix, type Point } from './matrix.js';
import type { Source } from './sources.js';
import type { Standing } from './standing.js';

/** Counts of live clauses. */
export interface Totals {
  live: number;
  tested: number;
  /** One for each SDK. */
  sdks: SdkTotals[];
}

export interface SdkTotals {
  verified: number;
  /** Of those verified, the ones that no test verifies as written. */
  verifiedWithCorrections: number;
  failing: number;
  /** Of those failing, the ones that count as having no test, but have a sub-point that fails. */
  failingWithoutTest: number;
  /** Those that have a test, but none that passed or failed. */
  unverified: number;
}

const MAX_PREFIXES = 2;

/** The one count behind every format. */
export function totalsOf(points: readonly Point[], sdkCount: number): Totals {
  const live = points.filter(({ retired }) => !retired);
  const sdks = Array.from({ length: sdkCount }, (_, sdk) => {
    const count = (holds: (standing: Standing, point: Point) => boolean): number =>
      live.filter((point) => holds(point.standings[sdk]!, point)).length;
    return {
      verified: count(({ state }) => state === 'verified'),
      verifiedWithCorrections: count(({ corrected }) => corrected),
      failing: count(({ state }) => state === 'failing'),
      failingWithoutTest: count(({ state }, { tested }) => state === 'failing' && !tested),
      unverified: count(({ state }) => state === 'unverified'),
    };
  });
  return { live: live.length, tested: live.filter(({ tested }) => tested).length, sdks };
}

export interface SourceTotals {
  source: Source;
  tests: number;
  tested: number;
  /** One for each SDK. */
  verified: number[];
}

/** What each source's tests give alone. */
export function totalsBySource({ parts, sdks }: Matrix): SourceTotals[] {
  return parts.map(({ source, matrix }) => {
    const { tested, sdks: alone } = totalsOf(allPoints(matrix), sdks.length);
    const verified = alone.map((each) => each.verified);
    return { source, tests: matrix.tests.length, tested, verified };
  });
}

export function describeTested({ live, tested }: Omit<Totals, 'sdks'>): string {
  const share = `${percent(tested, live)}%`;
  return `${tested} of ${plural(live, 'live clause')} have a test (${share}), and ${live - tested} have none`;
}

/** `tested` is the number of live clauses that have a test. */
export function describeVerified(totals: SdkTotals, tested: number): string {
  const { verified, verifiedWithCorrections: corrected, failing, failingWithoutTest } = totals;
  const how =
    corrected > 0 ? `; ${verified - corrected} as written, ${corrected} with corrections` : '';
  const below =
    failingWithoutTest > 0
      ? ` (${failingWithoutTest} of them with no test but a failing sub-point)`
      : '';
  return (
    `${verified} verified of the ${plural(tested, 'clause')} with a test (${percent(verified, tested)}%${how}), ` +
    `${failing} failing${below}, ${totals.unverified} with no verdict`
  );
}

/** Rounded down, so that 100% means all. */
export function percent(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.floor((1000 * part) / whole) / 10;
}

/** A document's sections. Each name ends in its clauses' prefix, as titles repeat. */
export function sectionsOf(points: readonly Point[]): { name: string; points: Point[] }[] {
  return [...groupBy(points, ({ section }) => section)].map(([{ title }, group]) => {
    const prefixes = [...new Set(group.map(({ id }) => prefixOf(id)))];
    if (prefixes.length > MAX_PREFIXES) prefixes.splice(1, Infinity, '…');
    const codes = prefixes.join(', ');
    return { name: title ? `${title.replaceAll('`', '')} (${codes})` : codes, points: group };
  });
}

export function prefixOf(id: string): string {
  return id.replace(/\d.*/s, '');
}

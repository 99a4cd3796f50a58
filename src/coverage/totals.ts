import { groupBy } from '../results/tally.js';
import type { Point } from './matrix.js';

/** `unverified` has a test, but none that passed or failed on this SDK. */
export type ClauseState = 'verified' | 'failing' | 'unverified' | 'untested' | 'retired';

export interface Totals {
  live: number;
  tested: number;
  /** One for each SDK. */
  sdks: { verified: number; failing: number }[];
}

const MAX_PREFIXES = 2;

export function stateOf({ retired, tested, verdicts }: Point, sdk: number): ClauseState {
  if (retired) return 'retired';
  if (!tested) return 'untested';
  if (verdicts[sdk] === 'passed') return 'verified';
  return verdicts[sdk] === 'failed' ? 'failing' : 'unverified';
}

export function totalsOf(points: readonly Point[], sdkCount: number): Totals {
  const live = points.filter(({ retired }) => !retired);
  const count = (sdk: number, state: ClauseState): number =>
    live.filter((point) => stateOf(point, sdk) === state).length;
  return {
    live: live.length,
    tested: live.filter(({ tested }) => tested).length,
    sdks: Array.from({ length: sdkCount }, (_, sdk) => ({
      verified: count(sdk, 'verified'),
      failing: count(sdk, 'failing'),
    })),
  };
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

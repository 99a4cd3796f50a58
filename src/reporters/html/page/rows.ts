import { isWithin } from '../../../spec/spec-points.js';
import type { PageClause, PageEntry, PageResult, PageTest } from '../page-data.js';
import { data, type State } from './state.js';

/** The colour of a result. Rows with no tone count in no total. */
export type Tone = 'good' | 'bad' | 'known' | 'open' | 'none';

export interface Standing {
  label: string;
  tone?: Tone;
  /** The values of the status filter that take this row. */
  tags: string[];
}

/** A test or a clause, as the list and the picture see it. */
export interface Row {
  entry: PageTest | PageClause;
  points: string[];
  words: string;
  /** One for each SDK. */
  standings: Standing[];
}

export interface View {
  noun: string;
  rows: Row[];
  /** The parts of a bar in order, each with its name and the filter that shows it. */
  tones: { tone: Tone; label: string; status: string }[];
  statuses: string[];
}

export const hasResults = data.sdks.length > 0;
const MET = hasResults ? 'verified' : 'tested';
const CLAUSE_TONES: Record<string, Tone> = {
  verified: 'good',
  tested: 'good',
  unverified: 'open',
  untested: 'none',
};
/** For each SDK, the points of the tests that failed without being listed. */
const newFailures = data.sdks.map((_, sdk) => [
  ...new Set(
    data.tests
      .filter(({ results }) => results[sdk]?.status === 'failed' && results[sdk].unexpected)
      .flatMap(({ points }) => points.map((point) => point.toLowerCase())),
  ),
]);

export function testStanding(result: PageResult | null | undefined): Standing {
  if (!result) return { label: 'not run', tone: 'none', tags: ['not run'] };
  const { status, unexpected, deviation, caveats } = result;
  if (unexpected) {
    const label = status === 'passed' ? 'passed, listed' : status;
    return { label, tone: 'bad', tags: [status, 'unexpected'] };
  }
  if (deviation) return { label: `${status}, listed`, tone: 'known', tags: [status, 'listed'] };
  if (status !== 'passed') return { label: status, tone: 'open', tags: [status, 'no verdict'] };
  return {
    label: status,
    tone: 'good',
    tags: caveats.length > 0 ? [status, 'weak pass'] : [status],
  };
}

function clauseStanding({ id, tests, partial }: PageClause, state: string, sdk: number): Standing {
  if (state === 'failing') {
    const stem = id.toLowerCase();
    const isNews = newFailures[sdk]!.some((point) => point.startsWith(stem) && isWithin(point, id));
    return isNews
      ? { label: state, tone: 'bad', tags: [state, 'unexpected'] }
      : { label: `${state}, listed`, tone: 'known', tags: [state, 'listed'] };
  }
  const name = state === 'unverified' && !hasResults ? 'tested' : state;
  const tone = CLAUSE_TONES[name];
  const tags = !tone && tests.length > 0 ? [name, 'cited in error'] : [name];
  return { label: state === 'untested' && partial ? 'partly tested' : name, tone, tags };
}

export const VIEWS: Record<State['view'], View> = {
  tests: {
    noun: 'test',
    rows: data.tests.map((test) => ({
      entry: test,
      points: test.points,
      words: [test.id, test.title, test.source?.label, ...test.results.map((r) => r?.message)]
        .join(' ')
        .toLowerCase(),
      standings: (hasResults ? test.results : [null]).map(testStanding),
    })),
    tones: [
      { tone: 'good', label: 'passed', status: 'passed' },
      { tone: 'bad', label: 'unexpected', status: 'unexpected' },
      { tone: 'known', label: 'listed deviations', status: 'listed' },
      { tone: 'open', label: 'no verdict', status: 'no verdict' },
      { tone: 'none', label: 'not run', status: 'not run' },
    ],
    statuses: [
      ...['unexpected', 'listed', 'passed', 'weak pass', 'failed', 'invalid'],
      ...['unsupported', 'unchecked', 'skipped', 'not run'],
    ],
  },
  clauses: {
    noun: 'clause',
    rows: data.clauses.map((clause) => ({
      entry: clause,
      points: [clause.id],
      words: [clause.id, clause.text, ...clause.markers].join(' ').toLowerCase(),
      standings: clause.states.map((state, sdk) => clauseStanding(clause, state, sdk)),
    })),
    tones: [
      { tone: 'good', label: MET, status: MET },
      { tone: 'bad', label: 'failing', status: 'unexpected' },
      { tone: 'known', label: 'failing, listed', status: 'listed' },
      { tone: 'open', label: 'unverified', status: 'unverified' },
      { tone: 'none', label: 'untested', status: 'untested' },
    ],
    statuses: [
      'failing',
      'verified',
      'tested',
      'unverified',
      'untested',
      'retired',
      'cited in error',
    ],
  },
};

export function areaKey({ group, area }: PageEntry): string {
  return `${group}: ${area}`;
}

/** Spec points match as `--spec` does, and any of them will do. Every other word must appear. */
export function searchFor(query: string): (row: Row) => boolean {
  const terms = query
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const isPoint = (term: string): boolean =>
    /^[a-z-]+\d[a-z\d]*$/.test(term) && PREFIXES.has(term.replace(/\d.*/, ''));
  const wanted = terms.filter(isPoint);
  const others = terms.filter((term) => !isPoint(term));
  return ({ points, words }) =>
    others.every((term) => words.includes(term)) &&
    (wanted.length === 0 || points.some((point) => wanted.some((term) => isWithin(point, term))));
}

const PREFIXES = new Set(data.clauses.map(({ id }) => id.toLowerCase().replace(/\d.*/, '')));

export function grouped<T>(items: T[], keyOf: (item: T) => string): [string, T[]][] {
  const keys = items.map(keyOf);
  return [...new Set(keys)].map((key) => [key, items.filter((_, at) => keys[at] === key)]);
}

import { isWithin } from '../../../spec/spec-points.js';
import type {
  Blame,
  PageClause,
  PageEntry,
  PageResult,
  PageStanding,
  PageTest,
} from '../page-data.js';
import { data, type State } from './state.js';

/** The colour of a result. Rows with no tone count in no total. */
export type Tone = 'good' | 'mended' | 'bad' | 'known' | 'open' | 'none';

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
/** For each SDK, the points of the tests that failed without being listed. */
const newFailures = data.sdks.map((_, sdk) => [
  ...new Set(
    data.tests
      .filter(({ results }) => results[sdk]?.status === 'failed' && results[sdk].unexpected)
      .flatMap(({ points }) => points.map((point) => point.toLowerCase())),
  ),
]);

export const BLAME_TAGS: Record<Blame, string> = {
  sdk: 'SDK fault',
  spec: 'spec fault',
  list: 'list upkeep',
};

export function testStanding(result: PageResult | null | undefined): Standing {
  if (!result) return { label: 'not run', tone: 'none', tags: ['not run'] };
  const { status, unexpected, corrected, blame, deviation, caveats } = result;
  const tags = [status, ...(blame ? [BLAME_TAGS[blame]] : [])];
  if (status === 'passed') {
    tags.push(corrected ? 'with corrections' : 'as written');
    if (caveats.length > 0) tags.push('weak pass');
    if (unexpected) return { label: 'passed, listed', tone: 'bad', tags: [...tags, 'unexpected'] };
    return corrected
      ? { label: 'passed, corrected', tone: 'mended', tags }
      : { label: status, tone: 'good', tags };
  }
  if (unexpected) {
    const label = deviation ? `${status}, not as pinned` : status;
    return { label, tone: 'bad', tags: [...tags, 'unexpected'] };
  }
  if (deviation) return { label: `${status}, listed`, tone: 'known', tags: [...tags, 'listed'] };
  return { label: status, tone: 'open', tags: [...tags, 'no verdict'] };
}

function clauseStanding(clause: PageClause, standing: PageStanding, sdk: number): Standing {
  const { id, tests, tested, partial } = clause;
  const { state, corrected, verifiedBy = [] } = standing;
  if (state === 'failing') {
    const stem = id.toLowerCase();
    const isNews = newFailures[sdk]!.some((point) => point.startsWith(stem) && isWithin(point, id));
    const tags = [state, ...(tested ? [] : ['no test'])];
    return isNews
      ? { label: state, tone: 'bad', tags: [...tags, 'unexpected'] }
      : { label: `${state}, listed`, tone: 'known', tags: [...tags, 'listed'] };
  }
  if (state === 'verified') {
    const tags = [state, ...(data.sources.length > 0 ? verifiedBy.map(proofTag) : [])];
    return corrected
      ? { label: 'verified, corrected', tone: 'mended', tags: [...tags, 'with corrections'] }
      : { label: state, tone: 'good', tags: [...tags, 'as written'] };
  }
  if (state === 'untested') {
    return { label: partial ? 'partly tested' : 'no test', tone: 'none', tags: ['no test', state] };
  }
  if (state === 'unverified') {
    return hasResults
      ? { label: 'no verdict', tone: 'open', tags: ['no verdict', state] }
      : { label: 'has a test', tone: 'good', tags: [] };
  }
  return { label: state, tags: tests.length > 0 ? [state, 'cited in error'] : [state] };
}

function proofTag(source: string): string {
  return `verified by ${source}`;
}

function withTag(standing: Standing, tag: string | false | undefined): Standing {
  return tag ? { ...standing, tags: [...standing.tags, tag] } : standing;
}

function searchable(...texts: (string | null | undefined)[]): string {
  return texts.join(' ').replace(/\s+/g, ' ').trim().toLowerCase();
}

const ORIGINS = data.sources.map(({ source }) => source);

export const VIEWS: Record<State['view'], View> = {
  tests: {
    noun: 'test',
    rows: data.tests.map((test) => ({
      entry: test,
      points: test.points,
      words: searchable(
        ...[test.id, test.title, test.place, ...test.corrections.map(({ name }) => name)],
        ...test.results.flatMap((result) => [
          result?.message,
          result?.deviation && `kind:${result.deviation.kind} ${result.deviation.reason}`,
        ]),
      ),
      standings: (hasResults ? test.results : [null])
        .map(testStanding)
        .map((each) => withTag(each, test.origin)),
    })),
    tones: [
      { tone: 'good', label: 'passed as written', status: 'as written' },
      { tone: 'mended', label: 'with corrections', status: 'with corrections' },
      { tone: 'bad', label: 'unexpected', status: 'unexpected' },
      { tone: 'known', label: 'listed', status: 'listed' },
      { tone: 'open', label: 'no verdict', status: 'no verdict' },
      { tone: 'none', label: 'not run', status: 'not run' },
    ],
    statuses: [
      ...['unexpected', ...Object.values(BLAME_TAGS), 'listed', 'passed', 'with corrections'],
      ...['weak pass', 'failed', 'invalid', 'unsupported', 'unchecked', 'skipped', 'not run'],
      ...ORIGINS,
    ],
  },
  clauses: {
    noun: 'clause',
    rows: data.clauses.map((clause) => ({
      entry: clause,
      points: [clause.id],
      words: searchable(clause.id, clause.text, ...clause.markers),
      standings: clause.standings
        .map((standing, sdk) => clauseStanding(clause, standing, sdk))
        .map((each) => withTag(each, clause.tested && 'tested')),
    })),
    tones: [
      hasResults
        ? { tone: 'good', label: 'verified as written', status: 'as written' }
        : { tone: 'good', label: 'have a test', status: 'tested' },
      { tone: 'mended', label: 'with corrections', status: 'with corrections' },
      { tone: 'bad', label: 'failing, unexpected', status: 'unexpected' },
      { tone: 'known', label: 'failing, listed', status: 'listed' },
      { tone: 'open', label: 'no verdict', status: 'no verdict' },
      { tone: 'none', label: 'no test', status: 'no test' },
    ],
    statuses: [
      ...[
        'failing',
        'verified',
        'with corrections',
        ...ORIGINS.map(proofTag),
        'no verdict',
        'tested',
      ],
      ...['no test', 'retired', 'cited in error'],
    ],
  },
};

/** The SDK's name, where there are several to tell apart. */
export function sdkName(sdk: number): string | undefined {
  return data.sdks.length > 1 ? data.sdks[sdk]!.name : undefined;
}

export function areaKey({ group, area }: PageEntry): string {
  return `${group}: ${area}`;
}

/**
 * Spec points match as `--spec` does, and any of them will do. Every other word must appear.
 * A query in quotes is one phrase.
 */
export function searchFor(query: string): (row: Row) => boolean {
  const phrase = /^"(.+)"$/.exec(searchable(query))?.[1];
  if (phrase) return ({ words }) => words.includes(phrase);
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
  const groups = new Map(items.map((item) => [keyOf(item), [] as T[]]));
  for (const item of items) groups.get(keyOf(item))!.push(item);
  return [...groups];
}

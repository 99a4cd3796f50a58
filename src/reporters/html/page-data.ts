// What a page is given. It imports nothing, because the browser's code is compiled apart.

export interface PageData {
  /** A report holds one run and the clauses that it cites; a matrix holds every clause. */
  kind: 'report' | 'matrix';
  /** A report's outcome, in a few words. */
  headline?: { text: string; isGood: boolean };
  /** Lines under the title: date, backend, seed. */
  facts: string[];
  /** What qualifies the whole page: an interrupted run, a fault outside the tests. */
  alerts: { severity: 'error' | 'warning'; text: string }[];
  /** Of the features specs. `live` is 0 when none were found. */
  totals: { live: number; tested: number };
  sdks: PageSdk[];
  /** What each source's tests give alone. Empty unless there are several. */
  sources: { source: string; tests: number; tested: number; verified: number[] }[];
  tests: PageTest[];
  clauses: PageClause[];
}

export interface PageSdk {
  name: string;
  label: string;
  /** Counts of live clauses. */
  verified: number;
  failing: number;
  failingWithoutTest: number;
}

export interface PageEntry {
  id: string;
  /** The two levels of the picture. */
  group: string;
  area: string;
  /** Its file and line. It is no link, since a page travels without the specs. */
  place?: string;
}

export interface PageTest extends PageEntry {
  title: string;
  points: string[];
  /** `upstream`, `supplement` or `local`, if the page has several. */
  origin?: string;
  /** Its Markdown, from this line on. */
  source?: { line: number; text: string };
  corrections: PageCorrection[];
  /** One for each SDK; null where it did not run. */
  results: (PageResult | null)[];
}

export interface PageCorrection {
  name: string;
  place: string;
  /** Set if it is in the test's own file. */
  line?: number;
  reason: string;
  code?: string;
}

/** Who has to act on a result: `list` is the deviation list. */
export type Blame = 'sdk' | 'spec' | 'list';

export interface PageResult {
  status: string;
  unexpected: boolean;
  corrected: boolean;
  blame?: Blame;
  checks: number;
  /** A matrix has none, so that it is the same for the same verdicts. */
  durationMs?: number;
  message: string;
  caveats: string[];
  /** The lines of the checks that did not run. */
  unreached: number[];
  /** That its pins do not fit, or that its clause is retired. */
  warnings: string[];
  deviation: { kind: string; reason: string; pins: string[] } | null;
  rerun?: string;
  failure?: {
    place: string;
    /** Whether `rows` are lines of the test's own file. */
    isOwn: boolean;
    rows: { line: number; before: string; marked: string; after: string }[];
    label: string;
    notes: string[];
  };
  /** Its trace, or else the traffic that led to its failure. */
  events: PageEvent[];
  isTraced: boolean;
}

export interface PageEvent {
  atMs: number;
  kind: string;
  text: string;
  place?: string;
  detail?: string;
}

export interface PageClause extends PageEntry {
  depth: number;
  text: string;
  markers: string[];
  /** Positions in `PageData.tests`. */
  tests: number[];
  /** Whether the totals count it as having a test. */
  tested: boolean;
  partial: boolean;
  /** One for each SDK, and one even when there is no SDK. */
  standings: PageStanding[];
}

export interface PageStanding {
  state: 'verified' | 'failing' | 'unverified' | 'untested' | 'retired' | 'unknown';
  corrected?: boolean;
  verifiedBy?: string[];
}

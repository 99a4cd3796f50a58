// What a page is given. It imports nothing, because the browser's code is compiled apart.

export interface PageData {
  /** A report holds one run and the clauses that it cites; a matrix holds every clause. */
  kind: 'report' | 'matrix';
  /** Lines under the title: backend, seed. */
  facts: string[];
  /** What qualifies the whole page: an interrupted run, a fault outside the tests. */
  alerts: { severity: 'error' | 'warning'; text: string }[];
  /** The live clauses of the features specs, or 0 when none were found. */
  liveClauses: number;
  sdks: { name: string; label: string }[];
  tests: PageTest[];
  clauses: PageClause[];
}

export interface PageEntry {
  id: string;
  /** The two levels of the picture. */
  group: string;
  area: string;
  source?: { label: string; url: string };
}

export interface PageTest extends PageEntry {
  title: string;
  points: string[];
  /** One for each SDK; null where it did not run. */
  results: (PageResult | null)[];
}

export interface PageResult {
  status: string;
  unexpected: boolean;
  checks: number;
  message: string;
  caveats: string[];
  deviation: { kind: string; reason: string } | null;
  rerun?: string;
  failure?: {
    source: { label: string; url: string };
    rows: { line: number; before: string; marked: string; after: string }[];
    label: string;
    notes: string[];
    wire: { atMs: number; direction: 'out' | 'in'; text: string }[];
  };
}

export interface PageClause extends PageEntry {
  depth: number;
  text: string;
  markers: string[];
  /** Positions in `PageData.tests`. */
  tests: number[];
  partial: boolean;
  /** One for each SDK, and one even when there is no SDK. */
  states: ('verified' | 'failing' | 'unverified' | 'untested' | 'retired' | 'unknown')[];
}

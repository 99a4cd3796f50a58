import type { WireEvent } from '../../mocks/trace.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { TestInfo } from '../spec/model.js';

export const STATUSES = [
  'passed',
  'failed',
  'invalid',
  'unsupported',
  'unchecked',
  'skipped',
] as const;
export type Status = (typeof STATUSES)[number];

export const DEVIATION_KINDS = ['sdk', 'spec', 'not-applicable', 'runner', 'untriaged'] as const;

/** A failure that a listed test is expected to have. */
export interface Pin {
  /** Limits the pin to one protocol variant. */
  variant?: string;
  /** The sub-case or row, in a test that has several. */
  case?: string;
  /** The line of code that fails. */
  check: string;
  /** Which of the test's identical lines it is, if not the first. */
  nth?: number;
  /** The failure's message, with placeholders for what varies from run to run. */
  got: string;
  /** How often it fails, if more than once. */
  times?: number;
}

export interface Deviation {
  kind: (typeof DEVIATION_KINDS)[number];
  reason: string;
  pins?: Pin[];
  /** How the test failed otherwise than its pins say, which makes the result unexpected. */
  mismatch?: string;
  /** Set when an entry with no pin is excused, because its test passes only with corrections. */
  notice?: string;
}

/** A correction to the code that a test ran. */
export interface AppliedCorrection {
  /** A rule's name, or `erratum`. */
  name: string;
  line: number;
  /** Present when the line is in another file than the test, such as a helper. */
  file?: string;
  message?: string;
  clause?: string;
  /** The lines that it touched, as they then read. */
  code?: string;
}

/** A clause that a test cites, and that its features spec has deleted or replaced. */
export interface RetiredClause {
  id: string;
  text: string;
}

export const TRACE_KINDS = [
  'case',
  'step',
  'held',
  'failed',
  'print',
  'out',
  'in',
  'log',
  'gap',
] as const;

/** One line of what `--trace` records. */
export interface TraceEvent {
  /** Milliseconds since the test or its sub-case began, on its own clock. */
  atMs: number;
  /** `out` and `in` are traffic from and to the SDK; `gap` stands for events that were left out. */
  kind: (typeof TRACE_KINDS)[number];
  text: string;
  /** In the user's file. */
  line?: number;
  /** Present when the line is in another file than the test, such as a helper. */
  file?: string;
  /** Set when a correction wrote this code, and so the file's line reads otherwise. */
  corrected?: true;
  /** The values that a check saw, or why it failed. */
  detail?: string;
  /** Of a line of the SDK's log. */
  level?: string;
}

/** Where and why a test did not pass. It carries its source, so reports need no spec files. */
export interface Failure extends Diagnostic {
  /** The file's lines from the span's first to its last. */
  source: string[];
  wire: WireEvent[];
}

export interface TestResult extends TestInfo {
  status: Status;
  checks: number;
  unreached: number[];
  touchedSdk: boolean;
  /** The options that it set and the SDK ignores, as `Type.option`. Absent if there are none. */
  ignoredOptions?: string[];
  durationMs: number;
  message: string | null;
  deviation: Deviation | null;
  /** Absent only from results that an earlier release wrote. */
  corrections?: AppliedCorrection[];
  failure?: Failure;
  /** The command that runs this test alone; present unless it passed as expected. */
  rerun?: string;
  /** Of a test that is `failed` or `invalid`. Absent if it cites none. */
  retiredClauses?: RetiredClause[];
  /** Its Markdown as written, from `line` on, so that reports need no spec files. */
  source?: string;
  /** With `--trace`. */
  trace?: TraceEvent[];
}

export interface RunInfo {
  sdk: {
    adapter: string;
    version: string;
    name?: string;
    /** Where it was loaded from: relative to the working directory, if it is in there. */
    path?: string;
    /** Set if it is the runner's own copy. */
    bundled?: true;
  };
  seed: number;
  /** The run applied no correction. */
  asWritten?: true;
  /** `local`, `ably` or a URL. */
  sandbox: string;
  /** Whether the integration and proxy tiers ran on real sockets and the wall clock. Absent in older files. */
  realTime?: boolean;
  /** How many milliseconds the sandbox's clock was ahead of the client's. */
  clockSkew?: number;
  /** `selected` and `digest` describe the whole selection, so that `merge` can verify the parts. */
  shard?: { index: number; count: number; selected: number; digest: string };
}

export type CoverageTotals = Record<'lines' | 'branches', { covered: number; total: number }>;

/** How much of the SDK's own source a run reached. Paths start from the working directory. */
export interface SdkCoverage extends CoverageTotals {
  /** The first page of the HTML report, if one was written. */
  report?: string;
  /** Why the figures may not be what the user expects, such as a bundle with no source map. */
  notices?: string[];
  files: (CoverageTotals & { path: string })[];
}

/** results.json. */
export interface Results extends RunInfo {
  schemaVersion: 1;
  /** In ISO 8601. Like `durationMs`, it is absent in older files. */
  startedAt?: string;
  /** Real time. For merged results, the sum of the parts. */
  durationMs?: number;
  /** The run was interrupted, and `tests` holds only those that had finished. */
  partial?: true;
  /** It was `--bail` that made the run partial. */
  bailed?: true;
  /** With `--coverage`, unless the run is partial. */
  coverage?: SdkCoverage;
  /** The sandbox or the proxy could not be reached, so the tests that need it were skipped. */
  backendError?: string;
  /** Faults outside any test: an unreadable file, a deviation that names no test. */
  problems?: Problem[];
  tests: TestResult[];
}

export interface Problem extends Diagnostic {
  /** An error makes the run exit 1. */
  severity: 'error' | 'warning';
}

/** The one stream that every reporter listens to. Tests finish in any order. */
export type RunEvent =
  | { type: 'start'; run: RunInfo; total: number }
  | { type: 'test'; result: TestResult }
  | { type: 'end'; results: Results; durationMs: number };

/** Whether this result makes the run exit 1. */
export function isUnexpected({ status, deviation }: TestResult): boolean {
  if (!deviation) return status === 'failed' || status === 'invalid';
  return status === 'passed' ? !deviation.notice : Boolean(deviation.mismatch);
}

/** Whether a correction changed the code that the test ran. */
export function isCorrected({ corrections }: TestResult): boolean {
  return Boolean(corrections?.length);
}

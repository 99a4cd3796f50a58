import { isCorrected, type Status, type TestResult } from '../results/results.js';
import { verdictOf } from './sdks.js';
import { distinctSources, type Source } from './sources.js';

/** `unverified` has a test, but none that passed or failed on this SDK. */
export type ClauseState = 'verified' | 'failing' | 'unverified' | 'untested' | 'retired';

/** What one SDK's results say of one clause. Every format shows and counts these. */
export interface Standing {
  state: ClauseState;
  verdict?: Status;
  /** It is verified, but not by tests that ran as written. */
  corrected: boolean;
  /** Where the tests come from that verify it, or that verify all of its sub-points. */
  verifiedBy: Source[];
}

export interface Evidence {
  result: TestResult;
  source: Source;
}

const NO_PROOF = { corrected: false, verifiedBy: [] };

/** `own` are the results of the tests that cite the clause, and `below` its live sub-points. */
export function standingOf(
  { retired, tested }: { retired: boolean; tested: boolean },
  own: Evidence[],
  below: Standing[],
): Standing {
  const verdict = rollUp(
    verdictOf(own.map(({ result }) => result)),
    below.map((each) => each.verdict),
  );
  if (retired) return { state: 'retired', verdict, ...NO_PROOF };
  if (verdict === 'failed') return { state: 'failing', verdict, ...NO_PROOF };
  if (verdict !== 'passed')
    return { state: tested ? 'unverified' : 'untested', verdict, ...NO_PROOF };

  const passes = own.filter(({ result }) => verdictOf([result]) === 'passed');
  const corrected =
    passes.length > 0
      ? passes.every(({ result }) => isCorrected(result))
      : below.some((each) => each.corrected);
  const parts = below.every(({ state }) => state === 'verified') ? below : [];
  const sources = [
    ...passes.map(({ source }) => source),
    ...parts.flatMap((each) => each.verifiedBy),
  ];
  return { state: 'verified', verdict, corrected, verifiedBy: distinctSources(sources) };
}

/** A failure anywhere fails the clause. Sub-points can verify it, but only all together. */
function rollUp(own: Status | undefined, children: (Status | undefined)[]): Status | undefined {
  if (children.includes('failed')) return 'failed';
  if (own || children.length === 0 || children.includes(undefined)) return own;
  return children.find((verdict) => verdict !== 'passed') ?? 'passed';
}

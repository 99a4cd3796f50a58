import { plural } from './describe.js';
import {
  isCorrected,
  isUnexpected,
  STATUSES,
  type Results,
  type Status,
  type TestResult,
} from './results.js';

export interface Tally extends Record<Status, number> {
  total: number;
  /** Tests that are listed as deviations and, as expected, did not pass. */
  listed: number;
  unexpected: number;
  /** The passes whose code has a correction. */
  corrected: number;
}

export function tally(tests: readonly TestResult[]): Tally {
  const counts = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Record<
    Status,
    number
  >;
  for (const { status } of tests) counts[status]++;
  return {
    ...counts,
    total: tests.length,
    listed: tests.filter(({ status, deviation }) => deviation && status !== 'passed').length,
    corrected: tests.filter((test) => test.status === 'passed' && isCorrected(test)).length,
    unexpected: tests.filter(isUnexpected).length,
  };
}

/** `30 passed, 2 failed`, leaving out the statuses that no test has. */
export function describeTally(
  counts: Tally,
  paint: (text: string, status: Status) => string = (text) => text,
): string {
  const present = STATUSES.filter((status) => counts[status] > 0);
  return present.map((status) => paint(`${counts[status]} ${status}`, status)).join(', ') || 'none';
}

export function describePasses({ passed, corrected }: Tally): string {
  return `${passed - corrected} passed as written, ${corrected} with corrections`;
}

/** What makes the run exit 1 or 2, in a few words each. */
export function troubles({ tests, problems = [], backendError }: Results): string[] {
  const unexpected = tests.filter(isUnexpected).length;
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return [
    ...(unexpected > 0 ? [plural(unexpected, 'unexpected result')] : []),
    ...(errors > 0 ? [`${plural(errors, 'error')} outside the tests`] : []),
    ...(backendError ? ['tests were skipped, as the backend failed'] : []),
  ];
}

/** The run's outcome in a few words, and whether it is good news. */
export function headline(results: Results): { text: string; isGood: boolean } {
  const causes = [...troubles(results), ...(results.partial ? ['the run is partial'] : [])];
  const text = causes.join(', ') || 'nothing unexpected';
  return { text: text.charAt(0).toUpperCase() + text.slice(1), isGood: causes.length === 0 };
}

/** Whether these results make the command exit 1. */
export function hasFailed({ tests, problems = [] }: Results): boolean {
  return tests.some(isUnexpected) || problems.some(({ severity }) => severity === 'error');
}

/** The groups keep the order in which their keys first appear. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

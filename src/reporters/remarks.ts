import { explain, plural } from '../results/describe.js';
import type { TestResult } from '../results/results.js';

/** What a pass leaves unproved. Empty for a full pass, and for a test that did not pass. */
export function caveats({
  status,
  unreached,
  touchedSdk,
  ignoredOptions = [],
}: TestResult): string[] {
  if (status !== 'passed') return [];
  const lines = `${unreached.length === 1 ? 'line' : 'lines'} ${unreached.join(', ')}`;
  return [
    ...(unreached.length > 0
      ? [`${plural(unreached.length, 'check')} not reached (${lines})`]
      : []),
    ...(touchedSdk ? [] : ['never called the SDK']),
    ...ignoredOptions.map((name) => `set ${name}, which the SDK ignores`),
  ];
}

export function correctionNames({ corrections = [] }: TestResult): string[] {
  return [...new Set(corrections.map(({ name }) => name))];
}

/** Empty for a test that ran as written. */
export function correctedWith(test: TestResult): string {
  const names = correctionNames(test);
  return names.length > 0 ? `with corrections: ${names.join(', ')}` : '';
}

/** The few words to show beside a test in a list. Empty for a full pass of a test as written. */
export function remark(test: TestResult): string {
  const { deviation, status, retiredClauses = [] } = test;
  const retired = retiredClauses.map(({ id }) => `${id} is retired`);
  const parts =
    deviation && status !== 'passed'
      ? [deviation.mismatch, ...retired, `listed as ${deviation.kind}: ${deviation.reason}`]
      : [...retired, explain(test), correctedWith(test), ...caveats(test)];
  return parts.filter(Boolean).join('; ');
}

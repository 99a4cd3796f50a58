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

/** The few words to show beside a test in a list. Empty for a full pass. */
export function remark(test: TestResult): string {
  const { deviation, status } = test;
  if (deviation && status !== 'passed') return `listed as ${deviation.kind}: ${deviation.reason}`;
  const names = new Set(test.corrections?.map(({ name }) => name));
  const corrected = names.size > 0 ? `with corrections: ${[...names].join(', ')}` : '';
  return [explain(test), corrected, ...caveats(test)].filter(Boolean).join('; ');
}

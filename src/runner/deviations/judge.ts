import type { Deviation, TestResult } from '../../results/results.js';
import type { Outcome } from '../execute.js';
import { findMismatch } from './pins.js';

const PASSES_WHEN_CORRECTED =
  'this test is listed, but passes with its corrections; --update-deviations removes the entry';

/** What a test's entry in the deviation list makes of its outcome. */
export function judge(
  listed: Deviation | null,
  { verdict, observed = [], passesOnlyCorrected }: Outcome,
): Pick<TestResult, 'deviation'> & Partial<TestResult> {
  if (listed && passesOnlyCorrected) {
    return { deviation: { ...listed, notice: PASSES_WHEN_CORRECTED } };
  }
  const hasFailed = verdict.status === 'failed' || verdict.status === 'invalid';
  if (!listed?.pins || !hasFailed) return { deviation: listed };
  const found = findMismatch(listed.pins, observed);
  if (!found) return { deviation: listed };
  const { mismatch, failure } = found;
  return {
    deviation: { ...listed, mismatch },
    ...(failure && { failure, message: failure.message }),
  };
}

import { afterAll, describe, test } from 'vitest';
import { renderFailure } from '../reporters/failure.js';
import { describeSdk, explain, testName } from '../results/describe.js';
import { isUnexpected, type TestResult } from '../results/results.js';
import type { SessionOptions } from '../runner/options.js';
import type { Selected } from '../runner/select.js';
import { Session } from '../runner/session.js';

/** The runner has limits of its own, and explains them better than a timeout of vitest's would. */
const NO_TIMEOUT = 0;

/**
 * Makes each selected UTS test a vitest test. Call it with `await` at the top of a test file.
 * What would make `uts-runner run` exit 1 fails; any other test that did not pass is skipped.
 */
export async function defineUtsTests(options: SessionOptions): Promise<void> {
  const session = new Session(options);
  const { selection, run } = await session.open().catch(async (error: unknown) => {
    await session.close();
    throw error;
  });

  const problems = await session.problemsIn(selection);

  describe(`UTS on ${describeSdk(run.sdk)}`, () => {
    afterAll(() => session.close());
    for (const { severity, file, span, message } of problems) {
      test(`${file}:${span[0]}`, ({ skip }) => {
        if (severity === 'warning') skip(message);
        throw withoutStack(message);
      });
    }
    for (const selected of selection.selected) {
      const settings = { timeout: NO_TIMEOUT, concurrent: selected.test.tier !== 'unit' };
      test(testName(selected.test), settings, async ({ skip }) => {
        const result = await runOne(session, selected);
        if (isUnexpected(result)) throw withoutStack(renderFailure(result));
        const { status, deviation } = result;
        if (deviation && status !== 'passed')
          skip(`${status}, as listed (${deviation.kind}): ${deviation.reason}`);
        if (status !== 'passed') skip(`${status}: ${explain(result)}`);
      });
    }
    if (selection.selected.some((selected) => selected.test.tier !== 'unit')) {
      afterAll(async () => {
        const message = await session.backendError();
        if (message) throw withoutStack(message);
      });
    }
  });
}

function runOne(session: Session, selected: Selected): Promise<TestResult> {
  return new Promise((resolve, reject) => void session.run([selected], resolve).catch(reject));
}

function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}

import type { BackendNotice } from '../backend/apps.js';
import type { BackendPlan } from '../backend/plan.js';
import { WHOLE_TEST } from '../deviations/pins.js';
import type { Outcome, Verdict } from '../execute.js';
import type { TestRef } from './messages.js';
import type { Pool } from './pool.js';

/** Tests of one file, for one worker to run in turn. */
export interface Batch<Test extends TestRef> {
  file: string;
  tests: Test[];
  /** How many batches may run at once. */
  width: number;
  backend: BackendPlan | null;
  onFinished(test: Test, outcome: Outcome): void;
  onNotice?(notice: BackendNotice): void;
}

/** If the worker dies, the test that it was on fails, and another worker takes the rest. */
export async function runBatch<Test extends TestRef>(
  pool: Pool,
  batch: Batch<Test>,
): Promise<void> {
  const { file, backend } = batch;
  const remaining = [...batch.tests];
  while (remaining.length > 0) {
    await pool.use(file, batch.width, async (thread) => {
      const sent = [...remaining];
      const tests = sent.map(({ index, listed, seed, sdk, negate, listChecks }) => ({
        index,
        listed,
        seed,
        sdk,
        negate,
        listChecks,
      }));
      const alive = await thread.ask({ type: 'run', file, tests, backend }, (reply) => {
        if (reply.type === 'notice') batch.onNotice?.(reply.notice);
        if (reply.type !== 'finished') return false;
        for (const finished of reply.tests) batch.onFinished(remaining.shift() as Test, finished);
        return remaining.length === 0;
      });
      if (alive) return;
      // Tests whose verdicts died with the worker stay in `remaining`, and run again.
      const position = Math.max(remaining.indexOf(sent[thread.position] as Test), 0);
      for (const culprit of remaining.splice(position, 1)) {
        const observed = [{ check: WHOLE_TEST, got: thread.causeOfDeath ?? '' }];
        batch.onFinished(culprit, { verdict: unrun('failed', thread.causeOfDeath), observed });
      }
    });
  }
}

export function unrun(status: Verdict['status'], message: string | null): Verdict {
  return { status, checks: 0, unreached: [], touchedSdk: false, durationMs: 0, message };
}

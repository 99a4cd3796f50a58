import type { Pin, TestResult } from '../../results/results.js';
import type { Selected, Selection } from '../select.js';
import type { Session } from '../session.js';
import { toPins } from './generalise.js';
import type { DeviationList } from './list.js';
import type { Observed } from './pins.js';
import { updateDeviations } from './update.js';

/** Enough that a choice among five hosts is very unlikely to look fixed. */
const OTHER_SEEDS = 5;

export interface Finished {
  selected: Selected;
  result: TestResult;
  observed: Observed[];
}

/** `--update-deviations`. A test that needs new pins runs under other seeds, to see what varies. */
export async function refreshDeviations(
  session: Session,
  list: DeviationList,
  selection: Selection,
  finished: Finished[],
): Promise<DeviationList> {
  const unpinned = finished.filter(
    ({ result: { status, deviation } }) =>
      (status === 'failed' || status === 'invalid') && (!deviation?.pins || deviation.mismatch),
  );
  const others = new Map(unpinned.map(({ selected }) => [selected.test, [] as Observed[][]]));
  const reruns = Array.from({ length: OTHER_SEEDS }, (_, step) => session.seed + step + 1).flatMap(
    (seed) => unpinned.map(({ selected }) => ({ ...selected, seed })),
  );
  await session.run(reruns, (_result, { test, seed }, { observed = [] }) => {
    others.get(test)![seed! - session.seed - 1] = observed;
  });

  const newPins = new Map<TestResult, Pin[]>();
  for (const { selected, result, observed } of unpinned) {
    newPins.set(result, toPins(observed, others.get(selected.test)!, result.tier !== 'unit'));
  }
  const results = finished.map(({ result }) => result);
  const orphans = list.orphanEntries(selection, session.options);
  return updateDeviations(list, results, newPins, orphans, session.cwd);
}

import type { Errata } from '../corrections/errata/load.js';
import { didYouMean } from '../diagnostics/nearest.js';
import type { Problem } from '../results/results.js';
import type { SelectOptions } from './options.js';
import { withUnknownId } from './orphans.js';
import type { Selection } from './select.js';

/** Warnings for the user's errata that are malformed or name no test. */
export function errataProblems(
  { own, malformed }: Errata,
  selection: Selection,
  options: SelectOptions & { cwd: string },
): Problem[] {
  const ids = selection.known.map(({ id }) => id);
  const ofTests = own.filter((erratum) => 'id' in erratum);
  const orphans = withUnknownId(ofTests, selection, options).map(
    ({ id, origin: { file, line } }) => ({
      file,
      span: [line, 1, line, 1] as const,
      message: `the erratum for ${id} names no test${didYouMean(id, ids)}`,
    }),
  );
  return [...malformed, ...orphans].map((problem) => ({ severity: 'warning', ...problem }));
}

import type { Problem } from '../results/results.js';
import { UNNAMED_TEST } from '../spec/layout.js';

interface Settings {
  cwd: string;
  cache?: boolean;
  asWritten?: boolean;
  errata?: string[];
}

/** A test that does not run for want of an ID is an error, unless an erratum says what it is. */
export async function judgeUnnamedTests(
  problems: Problem[],
  settings: Settings,
): Promise<Problem[]> {
  const files = new Set(problems.filter(isUnnamedTest).map(({ file }) => file));
  const left = files.size > 0 && !settings.asWritten ? await leftByErrata(files, settings) : null;
  return problems.map((problem) => {
    const isError = isUnnamedTest(problem) && (left?.has(placeOf(problem)) ?? true);
    return isError ? { ...problem, severity: 'error' } : problem;
  });
}

const isUnnamedTest = ({ message }: Problem): boolean => message === UNNAMED_TEST;
const placeOf = ({ file, span }: Pick<Problem, 'file' | 'span'>): string => `${span[0]} ${file}`;

async function leftByErrata(
  files: Set<string>,
  { cwd, cache = true, errata = [] }: Settings,
): Promise<Set<string>> {
  const { CorrectedSpecs } = await import('../corrections/corrected-specs.js');
  const { loadErrata } = await import('../corrections/errata/load.js');
  const specs = new CorrectedSpecs({ cwd, cache }, await loadErrata(errata, cwd));
  const left = new Set<string>();
  for (const file of files) {
    const { unnamedTests } = await specs.store.layout(file);
    for (const { span } of unnamedTests) left.add(placeOf(specs.asWritten({ file, span })));
  }
  return left;
}

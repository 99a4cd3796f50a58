import { createHash } from 'node:crypto';
import picomatch from 'picomatch';
import { nearest } from '../diagnostics/nearest.js';
import { UsageError } from '../diagnostics/usage-error.js';
import type { Problem, RunInfo } from '../results/results.js';
import { discover } from '../spec/discover.js';
import type { TestInfo } from '../spec/model.js';
import { isWithin } from '../spec/spec-points.js';
import type { Outline } from '../spec/store.js';
import type { SelectOptions } from './options.js';

/** A test, and its place in its file's outline. */
export interface Selected {
  test: TestInfo;
  index: number;
  endLine: number;
}

export interface Selection {
  /** In source order. */
  selected: Selected[];
  /** Every test in the files that the paths name, selected or not. */
  known: TestInfo[];
  files: string[];
  problems: Problem[];
  shard?: RunInfo['shard'];
}

type Filtered = Pick<TestInfo, 'id' | 'tier' | 'specPoints'>;

export async function select(
  options: SelectOptions & { cwd: string },
  outlinesOf: (files: string[]) => Promise<Outline[]>,
): Promise<Selection> {
  const found = discover(options.paths, options.cwd);
  const files = found.map(({ file }) => file);
  const outlines = await outlinesOf(files);
  const passesFilters = filterOf(options);
  const known: TestInfo[] = [];
  const all: Selected[] = [];
  outlines.forEach(({ tests }, position) => {
    const lines = found[position]?.lines;
    tests.forEach(({ id, variant, title, file, line, endLine, tier, specPoints }, index) => {
      const test = { id, variant, title, file, line, tier, specPoints };
      known.push(test);
      const atLine = lines?.some((wanted) => line <= wanted && wanted <= endLine) ?? true;
      if (atLine && passesFilters(test)) all.push({ test, index, endLine });
    });
  });
  const problems = outlines
    .flatMap((outline) => outline.problems)
    .filter(({ severity, file }) => !severity || all.some(({ test }) => test.file === file))
    .map((problem): Problem => ({ severity: 'error', ...problem }));
  if (all.length === 0) throw new UsageError(whyEmpty(options, known, problems));

  const { shard } = options;
  if (!shard) return { selected: all, known, files, problems };
  // Dealing in turn spreads each file, and so each slow tier, over all the shards.
  const selected = all.filter((_, position) => position % shard.count === shard.index - 1);
  const names = all.map(({ test }) => `${test.id} ${test.variant}`).join('\n');
  const digest = createHash('sha256').update(names).digest('hex').slice(0, 16);
  return { selected, known, files, problems, shard: { ...shard, selected: all.length, digest } };
}

/** `--spec`, `--id` and `--tier`. A test must meet each one that is given. */
export function filterOf({
  spec = [],
  id = [],
  tier = [],
}: Partial<SelectOptions>): (test: Filtered) => boolean {
  // An ID is not a path to its users, so `*` crosses its slashes.
  const globs = id.map((glob) => picomatch(glob, { bash: true, dot: true, windows: false }));
  return (test) =>
    (tier.length === 0 || tier.includes(test.tier)) &&
    (id.length === 0 || id.includes(test.id) || globs.some((matches) => matches(test.id))) &&
    (spec.length === 0 ||
      spec.some((wanted) => test.specPoints.some((point) => isWithin(point, wanted))));
}

function whyEmpty(options: SelectOptions, known: TestInfo[], problems: Problem[]): string {
  const where = options.paths.join(', ');
  if (known.length === 0) {
    const causes = problems.map(({ file, span, message }) => `\n${file}:${span[0]}: ${message}`);
    return `no tests in ${where}${causes.join('')}`;
  }
  const offered = {
    spec: known.flatMap((test) => test.specPoints),
    id: known.map((test) => test.id),
    tier: known.map((test) => test.tier),
  };
  for (const flag of ['spec', 'id', 'tier'] as const) {
    const given = options[flag] ?? [];
    if (known.some(filterOf({ [flag]: given }))) continue;
    const near = given.flatMap((value) =>
      nearest(value, offered[flag], { count: 3, always: true }),
    );
    return `--${flag} ${given.join(',')} matches no test in ${where}; nearest: ${[...new Set(near)].join(', ')}`;
  }
  const line = Number(/:(\d+)$/m.exec(options.paths.join('\n'))?.[1] ?? 0);
  const near = known
    .toSorted((a, b) => (line ? Math.abs(a.line - line) - Math.abs(b.line - line) : 0))
    .slice(0, 3)
    .map((test) => `\n  ${test.file}:${test.line} ${test.id}`);
  return `no test in ${where} matches the whole selection; nearest:${near.join('')}`;
}

import { resolve } from 'node:path';
import { readFeatures, type FeaturesSpec } from '../coverage/features.js';
import { featuresAround } from '../coverage/find-features.js';
import { matrixJson, type MatrixJson } from '../coverage/matrix-json.js';
import { allPoints, buildMatrix, narrowMatrix, type Matrix } from '../coverage/matrix.js';
import { sdkColumns } from '../coverage/sdks.js';
import { sourceFinder } from '../coverage/sources.js';
import { nearest } from '../diagnostics/nearest.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { linker, NO_LINKS } from '../reporters/links.js';
import { matrixMarkdown } from '../reporters/markdown/matrix.js';
import { scoreboardMarkdown } from '../reporters/markdown/scoreboard.js';
import type { Problem, Results } from '../results/results.js';
import type { SelectOptions } from '../runner/options.js';
import { testSource } from '../runner/test-source.js';
import type { TestInfo } from '../spec/model.js';
import { isWithin } from '../spec/spec-points.js';
import { selectFrom } from './load.js';

/** Each field is the flag of the same name. */
export interface MatrixOptions extends Omit<SelectOptions, 'id' | 'shard'> {
  /** Default: the features specs of the repository that holds the tests. */
  features?: string[];
  /** Paths of results.json files, or what `run` returned. */
  results?: (string | Results)[];
  /** The folder that links start from. Default: `reports/latest`. */
  out?: string;
  /** False to leave the links to spec files out of matrix.md. */
  links?: boolean;
}

export interface MatrixOutput {
  matrix: MatrixJson;
  /** By name: matrix.md, matrix.json, matrix.html and, given results, scoreboard.md. */
  files: Record<string, string>;
  /** Spec files that could not be read, and results that belong to none of the tests. */
  problems: Problem[];
}

/** Joins the features specs' clauses with tests and results. It writes no report. */
export async function matrix(options: MatrixOptions): Promise<MatrixOutput> {
  const { paths, tier, cache, spec = [], results = [], out = 'reports/latest' } = options;
  const cwd = resolve(options.cwd ?? '.');
  const runs = await Promise.all(
    results.map(async (run) =>
      typeof run === 'string' ? (await import('../results/read.js')).readResults(run, cwd) : run,
    ),
  );
  const { selected, problems, store } = await selectFrom({ paths, tier, cache, cwd });
  const texts = new Map(selected.map((each) => [each.test, testSource(each, store)]));
  const tests = [...texts.keys()];
  const whole = buildMatrix(
    featuresFor(tests, options, cwd),
    tests,
    sdkColumns(runs),
    sourceFinder(cwd),
  );
  const narrowed = spec.length > 0 ? narrow(whole, spec) : whole;

  const { describePage } = await import('../reporters/html/describe-page.js');
  const { htmlDocument } = await import('../reporters/html/document.js');
  const urlOf = options.links === false ? NO_LINKS : linker({ out, cwd });
  const json = matrixJson(narrowed);
  const files = {
    'matrix.md': matrixMarkdown(narrowed, urlOf),
    'matrix.json': `${JSON.stringify(json, null, 2)}\n`,
    'matrix.html': htmlDocument(describePage('matrix', narrowed, (test) => texts.get(test))),
    ...(runs.length > 0 && { 'scoreboard.md': scoreboardMarkdown(narrowed) }),
  };
  const strays = runs.flatMap((run, at) => {
    const source = results[at];
    return strayResults(run, typeof source === 'string' ? source : 'results', tests, options);
  });
  return { matrix: json, files, problems: [...problems, ...strays] };
}

function featuresFor(tests: TestInfo[], options: MatrixOptions, cwd: string): FeaturesSpec[] {
  const files = options.features?.length ? options.features : featuresAround(tests, cwd);
  if (files.length === 0) {
    const place = `in a specifications folder above ${options.paths.join(', ')}`;
    throw new UsageError(`there is no features spec ${place}; name one with --features FILE`);
  }
  return [...new Set(files.map((file) => resolve(cwd, file)))].map((path) => {
    const features = readFeatures(path, cwd);
    if (features.clauses.length > 0) return features;
    const example = 'a list item that starts with its ID, such as `(RSC16)`';
    throw new UsageError(`${features.file} has no clauses; a clause is ${example}`);
  });
}

function narrow(whole: Matrix, filters: string[]): Matrix {
  const ids = [...allPoints(whole), ...whole.unknownPoints].map(({ id }) => id);
  const unmatched = filters.find((filter) => !ids.some((id) => isWithin(id, filter)));
  if (unmatched === undefined) return narrowMatrix(whole, filters);
  const near = nearest(unmatched, ids, { count: 3, always: true }).join(', ');
  throw new UsageError(`--spec ${unmatched} matches no clause; nearest: ${near}`);
}

function strayResults(
  run: Results,
  file: string,
  tests: TestInfo[],
  { tier }: MatrixOptions,
): Problem[] {
  const known = new Set(tests.map(({ id }) => id));
  const strays = run.tests.filter(
    (test) => !known.has(test.id) && (!tier?.length || tier.includes(test.tier)),
  );
  if (strays.length === 0) return [];
  const message = `results for tests outside the given paths are left out: ${strays.length}, such as ${strays[0]!.id}`;
  return [{ severity: 'warning', file, span: [1, 1, 1, 1], message }];
}

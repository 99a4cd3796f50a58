import { readFeatures, type FeaturesSpec } from '../../coverage/features.js';
import { buildMatrix } from '../../coverage/matrix.js';
import { sdkColumns } from '../../coverage/sdks.js';
import { prefixOf } from '../../coverage/totals.js';
import { UsageError } from '../../diagnostics/usage-error.js';
import type { Results, TestResult } from '../../results/results.js';
import { groupBy } from '../../results/tally.js';
import { featuresAround } from '../../coverage/find-features.js';
import { linker, type Linker } from '../links.js';
import { reportMarkdown } from '../markdown/reporter.js';
import { fileReporter, type Reporter, type ReporterOptions } from '../reporter.js';
import { describePage } from './describe-page.js';
import { htmlDocument } from './document.js';

export function htmlReporter(options: ReporterOptions): Reporter {
  const urlOf = linker(options);
  return fileReporter(options, (results) => ({
    'report.html': reportHtml(results, urlOf, options.cwd),
    'report.md': reportMarkdown(results, urlOf),
  }));
}

function reportHtml(results: Results, urlOf: Linker, cwd: string): string {
  const { tests, seed, shard } = results;
  const features = readableFeatures(tests, cwd);
  const clauses = features.length > 0 ? features : [citedPoints(tests)];
  const page = describePage('report', buildMatrix(clauses, tests, sdkColumns([results])), urlOf);
  return htmlDocument({
    ...page,
    facts: [
      ...page.facts,
      `Seed ${seed}`,
      ...(shard ? [`Shard ${shard.index}/${shard.count}`] : []),
    ],
    liveClauses: features.length > 0 ? page.liveClauses : 0,
  });
}

/** The clauses' text is a help, and no reason to lose a run's report. */
function readableFeatures(tests: TestResult[], cwd: string): FeaturesSpec[] {
  try {
    return featuresAround(tests, cwd).map((file) => readFeatures(file, cwd));
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/** Stands in for the features specs when there are none at hand. */
function citedPoints(tests: TestResult[]): FeaturesSpec {
  const ids = [...new Set(tests.flatMap(({ specPoints }) => specPoints))];
  const sorted = ids.sort(new Intl.Collator('en', { numeric: true }).compare);
  const clauses = [...groupBy(sorted, prefixOf).values()].flatMap((group) => {
    const section = { title: '', line: 1 };
    const blank = { file: '', line: 1, section, text: '', markers: [], retired: false };
    return group.map((id) => ({ id, ...blank }));
  });
  return { file: '', title: 'Spec points', clauses };
}

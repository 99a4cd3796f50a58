import type { FeaturesSpec } from '../../coverage/features.js';
import { featuresAround, readableFeatures } from '../../coverage/find-features.js';
import { buildMatrix } from '../../coverage/matrix.js';
import { sdkColumns } from '../../coverage/sdks.js';
import { sourceFinder } from '../../coverage/sources.js';
import { prefixOf } from '../../coverage/totals.js';
import { printable } from '../../diagnostics/frame.js';
import type { Results, TestResult } from '../../results/results.js';
import { groupBy, headline } from '../../results/tally.js';
import { reportMarkdown } from '../markdown/reporter.js';
import { fileReporter, type Reporter, type ReporterOptions } from '../reporter.js';
import { describePage } from './describe-page.js';
import { htmlDocument } from './document.js';

export function htmlReporter(options: ReporterOptions): Reporter {
  return fileReporter(options, (results) => ({
    'report.html': reportHtml(results, options.cwd),
    'report.md': reportMarkdown(results, options),
  }));
}

function reportHtml(results: Results, cwd: string): string {
  const { tests, sdk, seed, shard, startedAt, durationMs, asWritten } = results;
  const features = readableFeatures(featuresAround(tests, cwd), cwd);
  const clauses = features.length > 0 ? features : [citedPoints(tests)];
  const matrix = buildMatrix(clauses, tests, sdkColumns([results]), sourceFinder(cwd));
  const page = describePage('report', matrix, (test) => (test as TestResult).source);
  const facts = [
    startedAt && `${new Date(startedAt).toISOString().slice(0, 16).replace('T', ' ')} UTC`,
    durationMs !== undefined && `Took ${(durationMs / 1000).toFixed(1)} s`,
    sdk.path && `SDK from ${printable(sdk.path)}${sdk.bundled ? ", the runner's own copy" : ''}`,
    ...page.facts,
    `Seed ${seed}`,
    asWritten && 'Specs as written, with no corrections',
    shard && `Shard ${shard.index}/${shard.count}`,
  ];
  return htmlDocument({
    ...page,
    headline: headline(results),
    facts: facts.flatMap((fact) => fact || []),
    totals: { ...page.totals, ...(features.length === 0 && { live: 0 }) },
  });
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

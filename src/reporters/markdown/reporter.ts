import { areaOf } from '../../results/area.js';
import { testName } from '../../results/describe.js';
import { isUnexpected, type Results, type TestResult } from '../../results/results.js';
import { groupBy } from '../../results/tally.js';
import { linker, type Linker } from '../links.js';
import { remark } from '../remarks.js';
import { fileReporter, type Reporter, type ReporterOptions } from '../reporter.js';
import { runSummary } from './summary.js';
import { bullets, document, link, text } from './text.js';

export function markdownReporter(options: ReporterOptions): Reporter {
  const urlOf = linker(options);
  return fileReporter(options, (results) => ({ 'report.md': reportMarkdown(results, urlOf) }));
}

export function reportMarkdown(results: Results, urlOf: Linker): string {
  const outline = [...groupBy(results.tests, areaOf)].flatMap(([area, ofArea]) => [
    `## Tests: ${text(area)}`,
    ...[...groupBy(ofArea, ({ file }) => file)].flatMap(([file, tests]) => [
      `### ${text(file.replace(/^(\.\.\/)+/, ''))}`,
      bullets(tests.map((test) => outlineItem(test, urlOf))),
    ]),
  ]);
  return document([...runSummary(results, { urlOf }), ...outline]);
}

function outlineItem(test: TestResult, urlOf: Linker): string {
  const status = isUnexpected(test) ? `**${test.status}**` : test.status;
  const aside = text(remark(test));
  const item = `${status}: ${link(test.title, urlOf(test))} (${text(testName(test))})`;
  return aside ? `${item} — ${aside}` : item;
}

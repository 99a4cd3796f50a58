import { areaOf } from '../../results/area.js';
import { testName } from '../../results/describe.js';
import { isUnexpected, type Results, type TestResult } from '../../results/results.js';
import { groupBy } from '../../results/tally.js';
import { linker, NO_LINKS, type Linker } from '../links.js';
import { remark } from '../remarks.js';
import { fileReporter, type Reporter, type ReporterOptions } from '../reporter.js';
import { runSummary } from './summary.js';
import { bullets, document, link, text } from './text.js';

export function markdownReporter(options: ReporterOptions): Reporter {
  return fileReporter(options, (results) => ({ 'report.md': reportMarkdown(results, options) }));
}

export function reportMarkdown(results: Results, options: ReporterOptions): string {
  // In CI the report is read from an artifact, which does not hold the specs.
  const { CI, GITHUB_ACTIONS } = process.env;
  const urlOf = (CI && CI !== 'false') || GITHUB_ACTIONS ? NO_LINKS : linker(options);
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

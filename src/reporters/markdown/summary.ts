import { areaOf } from '../../results/area.js';
import {
  describeBackend,
  describeCoverage,
  describeSdk,
  describeSdkOrigin,
  plural,
  shortfalls,
  testName,
} from '../../results/describe.js';
import { compareText } from '../../results/order.js';
import { isUnexpected, STATUSES, type Results, type TestResult } from '../../results/results.js';
import { describePasses, describeTally, groupBy, headline, tally } from '../../results/tally.js';
import { TIERS, type TestInfo } from '../../spec/model.js';
import { renderFailure } from '../failure.js';
import { NO_LINKS, type Linker } from '../links.js';
import { bullets, codeBlock, link, section, table, text } from './text.js';

interface SummaryOptions {
  urlOf?: Linker;
  /** How many bytes the failures may take. */
  budget?: number;
}

/** The head of a report: what ran, the counts, and each unexpected result. */
export function runSummary(
  results: Results,
  { urlOf = NO_LINKS, budget = Infinity }: SummaryOptions,
): string[] {
  const { sdk, seed, shard, coverage, tests, problems = [] } = results;
  const counts = tally(tests);
  const place = (file: string, line: number): string =>
    link(`${file}:${line}`, urlOf({ file, line }));

  const failures: string[] = [];
  for (const test of tests.filter(isUnexpected)) {
    const where = place(test.failure?.file ?? test.file, test.failure?.span[0] ?? test.line);
    const heading = `### ${text(testName(test))}`;
    const lead = `${text(test.title)}: **${test.status}** at ${where}`;
    const block = [heading, lead, codeBlock(renderFailure(test))].join('\n\n');
    budget -= Buffer.byteLength(block);
    if (budget >= 0) failures.push(block);
  }
  const omitted = counts.unexpected - failures.length;

  return [
    `# UTS results: ${text(describeSdk(sdk))}`,
    ...shortfalls(results).map((shortfall) => `**${text(shortfall)}**`),
    `**${headline(results).text}.** ` +
      `Of ${plural(counts.total, 'test')}: ${describeTally(counts)}.`,
    bullets([
      `SDK: ${text(describeSdkOrigin(sdk))}`,
      `Specs: ${results.asWritten ? 'as written, with no corrections' : describePasses(counts)}`,
      `Backend: ${text(describeBackend(results))}`,
      ...(coverage ? [`Coverage of the SDK: ${describeCoverage(coverage)}`] : []),
      ...(coverage?.notices ?? []).map((notice) => `Notice: ${text(notice)}`),
      `Seed: ${seed}`,
      ...(results.startedAt ? [`Started: ${results.startedAt}`] : []),
      ...(shard ? [`Shard: ${shard.index}/${shard.count}`] : []),
    ]),
    '## Summary',
    statusTable(tests),
    ...section(
      '## Problems outside the tests',
      bullets(
        problems.map((p) => `${p.severity}, ${place(p.file, p.span[0])}: ${text(p.message)}`),
      ),
    ),
    ...section('## Unexpected results', ...failures, omitted > 0 ? `And ${omitted} more.` : ''),
  ];
}

/** Counts by status, with a row for each tier and area. */
export function statusTable(tests: readonly TestResult[]): string {
  const rows = byTierAndArea(tests).map(({ tier, area, group }) => {
    const counts = tally(group);
    const byStatus = STATUSES.map((status) => counts[status]);
    return [tier, area, counts.total, ...byStatus, counts.listed, counts.corrected];
  });
  return table(['Tier', 'Area', 'Tests', ...STATUSES, 'listed', 'passed with corrections'], rows);
}

/** The rows of a table of counts, with totals. Labels are Markdown. */
export function byTierAndArea<T extends TestInfo>(
  tests: readonly T[],
): { tier: string; area: string; group: readonly T[] }[] {
  const tiers = TIERS.filter((tier) => tests.some((test) => test.tier === tier));
  const rows = tiers.flatMap((tier) => {
    const ofTier = tests.filter((test) => test.tier === tier);
    const areas = [...groupBy(ofTier, areaOf)]
      .sort(([a], [b]) => compareText(a, b))
      .map(([area, group]) => ({ tier, area: text(area), group }));
    const hasSubtotal = tiers.length > 1 && areas.length > 1;
    return hasSubtotal ? [...areas, { tier, area: '**all**', group: ofTier }] : areas;
  });
  return [...rows, { tier: '**all**', area: '**all**', group: tests }];
}

import picocolors from 'picocolors';
import { printable, renderFrame } from '../diagnostics/frame.js';
import {
  describeBackend,
  describeCoverage,
  describeSdk,
  describeSdkOrigin,
  explain,
  plural,
  testName,
} from '../results/describe.js';
import { isUnexpected, type Results, type Status, type TestResult } from '../results/results.js';
import {
  describePasses,
  describeTally,
  groupBy,
  tally,
  troubles,
  type Tally,
} from '../results/tally.js';
import { renderFailure } from './failure.js';
import { Progress } from './progress.js';
import { remark } from './remarks.js';
import type { Reporter, ReporterOptions } from './reporter.js';
import { renderTrace } from './trace.js';

type Colors = ReturnType<typeof picocolors.createColors>;

/** Up to this many tests get a line each; a larger run gets a line for each file. */
const MAX_LISTED_TESTS = 60;
const MAX_EXAMPLES = 5;
const MAX_REMARK_LENGTH = 160;
const STATUS_COLORS = {
  passed: 'green',
  failed: 'red',
  invalid: 'magenta',
  unsupported: 'cyan',
  unchecked: 'yellow',
  skipped: 'yellow',
} as const;
const HEADINGS: Partial<Record<Status, string>> = {
  failed: 'FAIL',
  invalid: 'INVALID',
  passed: 'UNEXPECTED PASS',
};

const AS_ABOVE = { source: [], wire: [], notes: ['the same fault as in a test above'] };

export function prettyReporter({ stdout }: ReporterOptions): Reporter {
  const colors = picocolors.createColors(wantsColor(stdout));
  const write = (text: string): boolean => stdout.write(withoutCommands(text));
  let progress: Progress | undefined;
  let total = 0;
  return (event) => {
    if (event.type === 'start') {
      const { sdk, seed, shard } = event.run;
      total = event.total;
      const part = shard ? `, shard ${shard.index}/${shard.count}` : '';
      const subject = colors.bold(printable(describeSdk(sdk)));
      write(`Testing ${subject}: ${plural(total, 'test')}, seed ${seed}${part}\n`);
      progress = new Progress(stdout, total);
    } else if (event.type === 'test') {
      progress?.add(event.result);
    } else {
      progress?.clear();
      const { results, durationMs } = event;
      for (const test of results.tests) if (test.trace) write(`\n${renderTrace(test, colors)}\n`);
      const isSmall = results.tests.length <= MAX_LISTED_TESTS;
      const blocks = [
        ...(isSmall ? testLines(results.tests, colors) : fileLines(results.tests, colors)),
        ...(isSmall ? [] : weakResults(results.tests, colors)),
        ...failures(results, colors),
        summary(results, total, durationMs, colors),
      ];
      write(`\n${blocks.join('\n\n')}\n`);
    }
  };
}

export function wantsColor(stdout: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR || FORCE_COLOR === '0') return false;
  return Boolean(FORCE_COLOR) || (Boolean(stdout.isTTY) && TERM !== 'dumb');
}

/** A CI runner obeys a log line that starts with `::` or holds `##[`, whoever wrote it. */
export function withoutCommands(text: string): string {
  return text.replace(/^([^\S\n]*)::/gm, '$1\\::').replaceAll('##[', '##\\[');
}

function testLines(tests: TestResult[], colors: Colors): string[] {
  const width = Math.max(...tests.map(({ status }) => status.length));
  return [...groupBy(tests, ({ file }) => file)].map(([file, group]) => {
    const lines = group.map((test) => {
      const color = test.deviation && !isUnexpected(test) ? 'yellow' : STATUS_COLORS[test.status];
      const aside = isUnexpected(test) ? '' : brief(remark(test));
      const name = `${colors[color](test.status.padEnd(width))} ${printable(testName(test))}`;
      return `  ${name}${aside && `  ${colors.dim(aside)}`}`;
    });
    return [printable(file), ...lines].join('\n');
  });
}

function fileLines(tests: TestResult[], colors: Colors): string[] {
  const lines = [...groupBy(tests, ({ file }) => file)].map(([file, group]) => {
    const counts = tally(group);
    const quiet = counts.passed > 0 ? colors.green('ok  ') : colors.yellow('--  ');
    const listed = counts.listed > 0 ? ` (${counts.listed} listed)` : '';
    const detail = colors.dim(describeTally(counts) + listed);
    return `${counts.unexpected > 0 ? colors.red('FAIL') : quiet} ${printable(file)}  ${detail}`;
  });
  return [lines.join('\n')];
}

/** Results that fail no run but prove less than a pass, with a few examples of each kind. */
function weakResults(tests: TestResult[], colors: Colors): string[] {
  const place = ({ file, line }: TestResult, at = line): string => printable(`${file}:${at}`);
  const withStatus = (status: Status): TestResult[] => tests.filter((t) => t.status === status);
  const section = (title: string, count: number, lines: string[]): string[] => {
    if (count === 0) return [];
    const more = lines.length - MAX_EXAMPLES;
    const shown = more > 1 ? [...lines.slice(0, MAX_EXAMPLES), `… and ${more} more`] : lines;
    return [[`${count} ${title}`, ...shown.map((line) => colors.dim(`  ${line}`))].join('\n')];
  };
  const byReason = (status: Status): string[] => {
    const group = withStatus(status);
    const lines = [...groupBy(group, explain)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([reason, same]) => `${same.length} × ${brief(reason)}`);
    return section(status, group.length, lines);
  };
  const byPlace = (title: string, group: TestResult[], locate = (t: TestResult) => place(t)) =>
    section(title, group.length, [...new Set(group.map(locate))]);
  const unreached = withStatus('passed').filter((test) => test.unreached.length > 0);
  const ignoring = withStatus('passed').filter((test) => test.ignoredOptions);
  const untouched = withStatus('passed').filter((test) => !test.touchedSdk);
  return [
    ...byReason('unsupported'),
    ...byReason('skipped'),
    ...byPlace('unchecked: no check ran', withStatus('unchecked')),
    ...byPlace('passed with checks not reached', unreached, (t) => place(t, t.unreached[0])),
    ...byPlace('passed but never called the SDK', untouched),
    ...[...groupBy(ignoring, (test) => test.ignoredOptions?.join(' and ') ?? '')].flatMap(
      ([names, group]) => byPlace(`passed, though the SDK ignores ${names}`, group),
    ),
  ];
}

function failures({ tests, problems = [] }: Results, colors: Colors): string[] {
  const style = { gutter: colors.blue, accent: colors.red };
  const framed = new Set<string>();
  return [
    ...tests.filter(isUnexpected).map((test) => {
      const heading = `${colors.red(HEADINGS[test.status])} ${printable(testName(test))}`;
      // A fault in a shared helper fails many tests at one place. Its frame is needed once.
      const { failure } = test;
      const cause = JSON.stringify([
        failure?.file,
        failure?.span,
        failure?.message,
        failure?.notes,
      ]);
      const isRepeat = failure && framed.has(cause);
      framed.add(cause);
      const shown = isRepeat ? { ...test, failure: { ...failure, ...AS_ABOVE } } : test;
      return `${colors.bold(heading)}\n${renderFailure(shown, style)}`;
    }),
    ...problems.map((problem) => {
      const severity = colors[problem.severity === 'error' ? 'red' : 'yellow'](problem.severity);
      return `${severity}: ${printable(problem.message)}\n${renderFrame(problem, [], style)}`;
    }),
  ];
}

function summary(results: Results, total: number, durationMs: number, colors: Colors): string {
  const { tests, partial } = results;
  const counts = tally(tests);
  const statuses = describeTally(counts, (text, status) => colors[STATUS_COLORS[status]](text));
  const listed = counts.listed > 0 ? `; ${counts.listed} listed as deviations` : '';
  const causes = troubles(results);
  const verdict = causes.length > 0 ? colors.red(causes.join(', ')) : 'nothing unexpected';
  const reached = total > tests.length ? `${tests.length} of ${total}` : tests.length;
  const how = results.bailed ? 'stopped by --bail' : 'interrupted';
  const cut = partial ? colors.yellow(`partial run, ${how} after ${reached} tests; `) : '';
  return [
    `Tests    ${statuses} (${counts.total} in all${listed})`,
    `SDK      ${printable(describeSdkOrigin(results.sdk))}`,
    ...describeCorrections(results, counts),
    `Backend  ${printable(describeBackend(results))}`,
    ...coverageLines(results),
    `Time     ${(durationMs / 1000).toFixed(2)} s`,
    `Result   ${cut}${colors.bold(verdict)}`,
  ].join('\n');
}

function coverageLines({ coverage }: Results): string[] {
  if (!coverage) return [];
  const { report, notices = [] } = coverage;
  return [
    `Coverage ${describeCoverage(coverage)}${report ? `; see ${printable(report)}` : ''}`,
    ...notices.map((notice) => `Notice   ${printable(notice)}`),
  ];
}

function describeCorrections({ asWritten, tests }: Results, counts: Tally): string[] {
  const excused = tests.filter(({ deviation }) => deviation?.notice).length;
  const notice = `Notice   ${plural(excused, 'listed test')} passed through corrections; --update-deviations removes such entries`;
  if (asWritten) return ['Specs    as written, with no corrections'];
  if (counts.corrected === 0) return [];
  return [`Specs    ${describePasses(counts)}`, ...(excused > 0 ? [notice] : [])];
}

function brief(text: string): string {
  const line = printable(text.replace(/\s+/g, ' ').trim());
  return line.length > MAX_REMARK_LENGTH ? `${line.slice(0, MAX_REMARK_LENGTH)}…` : line;
}

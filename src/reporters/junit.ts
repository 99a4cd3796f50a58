import { printable, printableLines, renderFrame } from '../diagnostics/frame.js';
import {
  describeBackend,
  describeSdk,
  explain,
  retirements,
  shortfalls,
  testName,
} from '../results/describe.js';
import { isUnexpected, type Results, type TestResult } from '../results/results.js';
import { groupBy } from '../results/tally.js';
import { renderFailure } from './failure.js';
import { caveats, correctedWith, correctionNames, remark } from './remarks.js';
import { fileReporter, type Reporter, type ReporterOptions } from './reporter.js';

type Attributes = Record<string, string | number | undefined>;

interface Case {
  name: string;
  file?: string;
  line?: number;
  durationMs?: number;
  outcome?: { tag: 'failure' | 'error' | 'skipped'; type?: string; message: string; text?: string };
  output?: string;
  properties?: Attributes;
}

const RUN_SUITE = 'uts-runner';
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

export function junitReporter(options: ReporterOptions): Reporter {
  return fileReporter(options, (results) => ({ 'junit.xml': renderJunit(results) }));
}

function renderJunit(results: Results): string {
  const { sdk, seed, tests } = results;
  const facts = {
    sdk: describeSdk(sdk),
    ...(sdk.path && { 'sdk.path': sdk.path }),
    backend: describeBackend(results),
    seed,
    ...(results.asWritten && { specs: 'as written' }),
  };
  const cases = [...tests.map(testCase), ...runCases(results)];
  const suites = [...groupBy(cases, ({ file }) => file)].flatMap(([file, group]) =>
    element('testsuite', { name: file ?? RUN_SUITE, file, ...totals(group) }, [
      ...propertiesElement(facts),
      ...group.flatMap(caseElement),
    ]),
  );
  const root = element(
    'testsuites',
    { name: `UTS on ${facts.sdk}`, ...totals(cases), timestamp: results.startedAt },
    suites,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}

/** A case is red exactly when it makes the run exit 1. */
function testCase(test: TestResult): Case {
  const { file, line, durationMs, status, title } = test;
  const corrected = correctedWith(test);
  const how = status === 'passed' ? `passed ${corrected || 'as written'}` : corrected;
  const output = [title, how, ...caveats(test)].filter(Boolean).join('\n');
  const properties = corrected ? { corrections: correctionNames(test).join(', ') } : undefined;
  const common = { name: testName(test), file, line, durationMs, output, properties };
  if (isUnexpected(test)) {
    const tag = status === 'invalid' ? 'error' : 'failure';
    const type = status === 'passed' ? 'unexpected pass' : status;
    const causes = [explain(test), test.deviation?.mismatch, ...retirements(test)];
    const message = causes.filter(Boolean).join('; ');
    return { ...common, outcome: { tag, type, message, text: renderFailure(test) } };
  }
  if (status === 'passed') return common;
  return { ...common, outcome: { tag: 'skipped', message: `${status}: ${remark(test)}` } };
}

/** Faults outside any test, so that a failed or interrupted run never shows as green. */
function runCases(results: Results): Case[] {
  const cases = (results.problems ?? [])
    .filter(({ severity }) => severity === 'error')
    .map((problem): Case => {
      const { file, span, message } = problem;
      const outcome = { tag: 'error', message, text: renderFrame(problem, []) } as const;
      return { name: `${file}:${span[0]}`, file, line: span[0], outcome };
    });
  const message = shortfalls(results).join(' ');
  return message ? [...cases, { name: 'run', outcome: { tag: 'error', message } }] : cases;
}

function propertiesElement(properties: Attributes): string[] {
  const each = Object.entries(properties).flatMap(([name, value]) =>
    element('property', { name, value }),
  );
  return element('properties', {}, each);
}

function caseElement({
  name,
  file,
  line,
  durationMs = 0,
  outcome,
  output,
  properties,
}: Case): string[] {
  const attributes = { name, classname: file ?? RUN_SUITE, file, line, time: seconds(durationMs) };
  const { message, type, text } = outcome ?? {};
  return element('testcase', attributes, [
    ...(properties ? propertiesElement(properties) : []),
    ...(outcome ? element(outcome.tag, { message, type }, text) : []),
    ...(output ? element('system-out', {}, output) : []),
  ]);
}

function totals(cases: Case[]): Attributes {
  const count = (tag: string): number => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  return {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
    time: seconds(cases.reduce((sum, { durationMs = 0 }) => sum + durationMs, 0)),
  };
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}

/** The lines of an element that holds text, or other elements' lines. */
function element(tag: string, attributes: Attributes, content: string | string[] = []): string[] {
  const pairs = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${String(value).split(/\r?\n/).map(escape).join('&#10;')}"`);
  const start = `<${tag}${pairs.join('')}`;
  if (content.length === 0) return [`${start}/>`];
  if (typeof content === 'string') {
    return [`${start}>${printableLines(content).map(escape).join('\n')}</${tag}>`];
  }
  return [`${start}>`, ...content.map((line) => `  ${line}`), `</${tag}>`];
}

function escape(text: string): string {
  return printable(text).replace(/[&<>"]/g, (char) => `&${ENTITIES[char]};`);
}

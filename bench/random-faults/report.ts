import { codeBlock, document, section, table } from '../../src/reporters/markdown/text.js';
import type { RunInfo } from '../../src/results/results.js';
import { groupBy } from '../../src/results/tally.js';
import type { Fault } from './sites.js';

export interface Outcome {
  fault: Fault;
  /** The first suite that catches it, or why none does. */
  fate: 'upstream' | 'supplement' | 'survives' | 'unreached' | 'does not load';
  test?: string;
}

interface Measured {
  sdk: RunInfo['sdk'];
  seed: number;
  candidates: number;
  outcomes: Outcome[];
}

const CONTEXT_LINES = 3;

export const survives = ({ fate }: Outcome): boolean => fate === 'survives' || fate === 'unreached';
export const describe = ({ file, line, change }: Fault): string => `${file}:${line} ${change}`;
const byPlace = (a: Fault, b: Fault): number => a.file.localeCompare(b.file) || a.line - b.line;

export function summary({ sdk, seed, candidates, outcomes }: Measured): string {
  const count = (fate: Outcome['fate']): number =>
    outcomes.filter((outcome) => outcome.fate === fate).length;
  const row = (name: string, part: number, whole: number): (string | number)[] => [
    name,
    `${part} of ${whole}`,
    whole > 0 ? `${((100 * part) / whole).toFixed(1)}%` : '',
  ];
  const [upstream, supplement] = [count('upstream'), count('supplement')];
  const counted = outcomes.length - count('does not load');
  return document([
    `Seed ${seed} drew ${outcomes.length} of the ${candidates} possible faults in ably-js ` +
      `${sdk.version}. Those that keep the SDK from loading (${count('does not load')}) make a ` +
      'run exit 2, and are not counted.',
    table(
      ['Faults', 'Count', 'Share'],
      [
        row('Caught by ably/specification', upstream, counted),
        row('Caught with the supplement added', upstream + supplement, counted),
        row(
          'Of those that upstream misses, caught by the supplement',
          supplement,
          counted - upstream,
        ),
        row(
          'Of the survivors, reached by no test',
          count('unreached'),
          outcomes.filter(survives).length,
        ),
      ],
    ),
  ]);
}

/** reports/random-faults.md. It names places only, as the project holds none of the SDK's code. */
export function report(measured: Measured): string {
  const outcomes = measured.outcomes.toSorted((a, b) => byPlace(a.fault, b.fault));
  const rows = (which: (outcome: Outcome) => boolean, last: (outcome: Outcome) => string) =>
    outcomes.filter(which).map((outcome) => {
      const { file, line, change } = outcome.fault;
      return [`\`${file}:${line}\``, change, last(outcome)];
    });
  const survivors = rows(survives, ({ fate }) => (fate === 'unreached' ? 'no' : 'yes'));
  const supplement = rows(
    ({ fate }) => fate === 'supplement',
    ({ test }) => `\`${test}\``,
  );
  return document([
    '# Random faults that the specs catch',
    'Written by `npm run bench:random-faults`; [its README](../bench/random-faults/README.md) gives the method.',
    summary(measured).trim(),
    ...section('## Survivors', table(['Place', 'Change', 'Reached by a test'], survivors)),
    ...section('## Caught only by the supplement', table(['Place', 'Change', 'Test'], supplement)),
  ]);
}

/** The SDK's source around each fault, by file. Faults that lie close together share an excerpt. */
export function listing(title: string, faults: Fault[]): string {
  const files = [...groupBy(faults.toSorted(byPlace), ({ file }) => file)];
  return document([
    `# ${title}`,
    ...files.flatMap(([file, own]) => section(`## ${file}`, excerpts(own))),
  ]);
}

function excerpts(faults: Fault[]): string {
  const near = (line: number): boolean =>
    faults.some((fault) => Math.abs(fault.line - line) <= CONTEXT_LINES);
  const lines = faults[0]!.source.split(/\r?\n/).flatMap((text, index) => {
    const line = index + 1;
    if (!near(line)) return near(line - 1) ? ['…'] : [];
    const changes = faults.filter((fault) => fault.line === line).map(({ change }) => change);
    return `${line} ${text}${changes.length > 0 ? `  ◀ ${changes.join(', ')}` : ''}`;
  });
  return codeBlock(lines.join('\n'));
}

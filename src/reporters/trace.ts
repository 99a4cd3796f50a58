import type picocolors from 'picocolors';
import { printable, printableLines } from '../diagnostics/frame.js';
import { explain, testName } from '../results/describe.js';
import type { TestResult, TraceEvent } from '../results/results.js';

type Colors = ReturnType<typeof picocolors.createColors>;

/** The label and the colour of each kind of event. */
const LOOKS = {
  case: ['case', 'bold'],
  step: ['', 'reset'],
  held: ['✓', 'green'],
  failed: ['✗', 'red'],
  print: ['print', 'magenta'],
  out: ['→', 'cyan'],
  in: ['←', 'cyan'],
  log: ['sdk', 'dim'],
  gap: ['…', 'yellow'],
} as const;
const LABEL_WIDTH = 5;

/** A test's trace as text: time, line, kind and what happened. */
export function renderTrace(test: TestResult, colors: Colors): string {
  const events = test.trace ?? [];
  const widest = (measure: (event: TraceEvent) => string): number =>
    events.reduce((most, event) => Math.max(most, measure(event).length), 0);
  const timeOf = ({ atMs }: TraceEvent): string => `${Math.round(atMs)} ms`;
  const [timeWidth, placeWidth] = [widest(timeOf), widest(placeOf)];
  const margin = ' '.repeat(timeWidth + placeWidth + LABEL_WIDTH + 7);

  const lines = events.flatMap((event) => {
    const [label, color] = LOOKS[event.kind];
    const text = event.level ? `[${event.level}] ${event.text}` : event.text;
    const [first, ...rest] = printableLines(text);
    const lead = `  ${timeOf(event).padStart(timeWidth)}  ${placeOf(event).padStart(placeWidth)}  `;
    const tag = event.corrected ? colors.yellow('  (corrected)') : '';
    const details = event.detail === undefined ? [] : printableLines(event.detail);
    return [
      colors.dim(lead) + colors[color](`${label.padStart(LABEL_WIDTH)} ${first}`) + tag,
      ...rest.map((line) => margin + colors[color](line)),
      ...details.map((line) => `${margin}  ${line}`),
    ];
  });
  const why = explain(test);
  return [
    `${colors.bold(`TRACE ${printable(testName(test))}`)}  ${printable(test.file)}:${test.line}`,
    ...lines,
    `  ${colors.bold(test.status)}${why && `: ${printable(why)}`}`,
  ].join('\n');
}

/** A line of the test's own file, or of another one by its name. */
export function placeOf({ file, line }: TraceEvent): string {
  if (line === undefined) return '';
  return file ? `${printable(file.split('/').at(-1)!)}:${line}` : String(line);
}

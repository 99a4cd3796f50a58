import { printable, printableLines, renderFrame, type FrameStyle } from '../diagnostics/frame.js';
import { explain, retirements } from '../results/describe.js';
import type { Failure, TestResult } from '../results/results.js';

const FIRST_EVENTS = 6;
const LAST_EVENTS = 18;
const MAX_EVENT_LENGTH = 240;

/** All that is known of why a test went wrong, as text: cause, code frame, wire and rerun. */
export function renderFailure(test: TestResult, style?: FrameStyle): string {
  const { failure, deviation, rerun } = test;
  const field = (name: string, lines: string[]): string[] => {
    const label = style?.gutter(name.padEnd(5)) ?? name.padEnd(5);
    return lines.map((line, index) => `  ${index === 0 ? label : '     '} ${line}`);
  };
  return [
    ...printableLines(explain(test)).map((line) => `  ${line}`),
    failure
      ? renderFrame(failure, failure.source, style)
      : `  ${style?.gutter('-->') ?? '-->'} ${printable(test.file)}:${test.line}`,
    ...field('note', retirements(test).map(printable)),
    ...field('entry', deviation ? printableLines(`${deviation.kind}: ${deviation.reason}`) : []),
    ...field('pin', deviation?.mismatch ? printableLines(deviation.mismatch) : []),
    ...field('spec', correctionLines(test)),
    ...field('wire', wireLines(failure?.wire ?? [])),
    ...field('rerun', rerun ? [printable(rerun)] : []),
  ].join('\n');
}

function correctionLines({ corrections = [] }: TestResult): string[] {
  const places = corrections.map(
    ({ name, file, line }) => `${name} (${file ? `${file}:` : 'line '}${line})`,
  );
  return places.length > 0 ? [printable(`corrected by ${places.join(', ')}`)] : [];
}

/** A long trace keeps its start, which sets the scene, and its end, which led to the failure. */
function wireLines(wire: Failure['wire']): string[] {
  const width = String(Math.round(wire.at(-1)?.atMs ?? 0)).length;
  const lines = wire.map(({ atMs, direction, text }) => {
    const shown = text.length > MAX_EVENT_LENGTH ? `${text.slice(0, MAX_EVENT_LENGTH)}…` : text;
    const time = String(Math.round(atMs)).padStart(width);
    return `${time} ms ${direction === 'out' ? '→' : '←'} ${printable(shown)}`;
  });
  const hidden = lines.length - FIRST_EVENTS - LAST_EVENTS;
  if (hidden > 1)
    lines.splice(FIRST_EVENTS, hidden, `… ${hidden} more in the json and html reports`);
  return lines;
}

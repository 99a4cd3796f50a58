// Turns a fault into what reports and pins hold, with positions in the user's own file.
import type { WireEvent } from '../../mocks/trace.js';
import type { CorrectedSpecs } from '../corrections/corrected-specs.js';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import { maskKeepingColumns, maskSecrets } from '../results/mask.js';
import type { Failure } from '../results/results.js';
import type { TestInfo } from '../spec/model.js';
import type { Fault } from '../values/errors.js';
import { WHOLE_TEST, type Observed } from './deviations/pins.js';

const MAX_CHECK_LENGTH = 160;
const MAX_GOT_LENGTH = 600;

/** A fault of one scenario. */
export interface Setback {
  fault: Fault;
  scenario: string | null;
  /** The check that failed, if the test went on past it. */
  check?: Location;
  wire: WireEvent[];
}

/** A test with a backend may spell out a real key, so the code that is quoted is masked too. */
export function failureOf(setback: Setback, test: TestInfo, specs: CorrectedSpecs): Failure {
  const failure = unmaskedFailure(setback, test, specs);
  if (test.tier === 'unit') return failure;
  const { source, notes } = failure;
  return { ...failure, source: source.map(maskKeepingColumns), notes: notes?.map(maskSecrets) };
}

function unmaskedFailure(
  { fault, scenario, wire }: Setback,
  test: TestInfo,
  specs: CorrectedSpecs,
): Failure {
  const { location, label, notes } = fault;
  const message = scenario === null ? fault.message : `[${scenario}] ${fault.message}`;
  if (location) return withSource({ ...location, message, label, notes }, wire, specs);
  const source = specs.store.lines(test.file).slice(test.line - 1, test.line);
  return {
    file: test.file,
    span: [test.line, 1, test.line, 1],
    message,
    label,
    notes,
    source,
    wire,
  };
}

/** `diagnostic` has a position in compiled code. */
export function withSource(
  diagnostic: Diagnostic,
  wire: WireEvent[],
  specs: CorrectedSpecs,
): Failure {
  const linesAt = (lines: string[], { span }: Location) => lines.slice(span[0] - 1, span[2]);
  const written = specs.asWritten(diagnostic);
  const source = linesAt(specs.store.lines(written.file), written);
  const running = linesAt(specs.runningLines(diagnostic.file), diagnostic).join('\n');
  if (running === source.join('\n')) return { ...written, source, wire };
  const notes = [...(written.notes ?? []), `with its corrections, this reads:\n${running}`];
  return { ...written, notes, source, wire };
}

/** The setbacks as pins, which name a check by its text, so that an edit elsewhere leaves them true. */
export function observe(setbacks: Setback[], test: TestInfo, specs: CorrectedSpecs): Observed[] {
  const observed = new Map<string, Observed>();
  for (const setback of setbacks) {
    const { fault, scenario, check = fault.location } = setback;
    const differences =
      fault.notes?.flatMap((note) => note.match(/^\+ (?!actual$).*/gm) ?? []) ?? [];
    // A long value is cut short in the message, and only the diff shows what the SDK gave.
    const got = [fault.message, ...(fault.message.includes('…') ? differences : [])].join(' ');
    const pin = {
      ...(scenario !== null && { case: scenario }),
      ...(check ? nameCheck(check, specs) : { check: WHOLE_TEST }),
      got: withoutPlaces(squash(got)).slice(0, MAX_GOT_LENGTH).trim(),
    };
    const same = observed.get(JSON.stringify(pin));
    if (same) same.times = (same.times ?? 1) + 1;
    else observed.set(JSON.stringify(pin), { ...pin, failure: failureOf(setback, test, specs) });
  }
  return [...observed.values()];
}

/** The line on which a check starts, and how many lines like it its test has up to there. */
function nameCheck(
  { file, span: [line] }: Location,
  specs: CorrectedSpecs,
): Pick<Observed, 'check' | 'nth'> {
  const lines = specs.runningLines(file);
  const codeOf = (text = ''): string =>
    squash(text.replace(/\s+(#|\/\/) [^"']*$/, '').replace(/^[\s>]+/, ''));
  const check = codeOf(lines[line - 1]);
  let nth = 0;
  for (let at = line - 1; at >= 0 && !/^\W*Test ID\b/i.test(lines[at] ?? ''); at--) {
    if (codeOf(lines[at]) === check) nth++;
  }
  return { check: check.slice(0, MAX_CHECK_LENGTH).trim() || WHOLE_TEST, ...(nth > 1 && { nth }) };
}

function squash(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Line numbers and paths change with an edit elsewhere, and from one machine to the next. */
function withoutPlaces(text: string): string {
  return text
    .replace(/[^\s"'(]*\/([^\s/"']+\.md)(:\d+)*/g, '$1')
    .replace(/\b(lines?) \d+/g, '$1 N');
}

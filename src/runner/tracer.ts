import { LOG_LEVELS, type LogLevel } from '../adapter/adapter.js';
import type { CorrectedSpecs } from '../corrections/corrected-specs.js';
import type { Location } from '../diagnostics/diagnostic.js';
import type { Observer } from '../interpreter/observer.js';
import type { TraceEvent } from '../results/results.js';
import type { TestInfo } from '../spec/model.js';
import type { Fault } from '../values/errors.js';
import { formatUntouched, kindOf } from '../values/format.js';
import type { Value } from '../values/value.js';
import { LIMITS } from './limits.js';
import { clip } from './world/wire-log.js';

const PRINT_WIDTH = 2000;
const VALUE_WIDTH = 160;
const CODE_WIDTH = 160;

interface Entry extends Pick<TraceEvent, 'atMs' | 'kind' | 'detail' | 'level'> {
  text: string | (() => string);
  location?: Location;
}

interface TracerOptions {
  test: TestInfo;
  specs: CorrectedSpecs;
  /** The most verbose level of the SDK's log to keep. */
  sdkLog: LogLevel | 'none';
  sourceText(location: Location): string;
}

/** Records all that one scenario does, in order. */
export class Tracer implements Observer {
  /** The time since the scenario began. Its world sets this. */
  elapsed: () => number = () => 0;
  private readonly entries: Entry[] = [];
  private dropped = 0;
  private values = new Set<string>();
  private lastStep: Location | undefined;

  constructor(private readonly options: TracerOptions) {}

  get wantsLog(): boolean {
    return this.options.sdkLog !== 'none';
  }

  step(location: Location): void {
    this.lastStep = location;
    this.add({ kind: 'step', location, text: () => this.codeAt(location) });
  }

  saw(subject: Location | string, value: Value): void {
    const name = typeof subject === 'string' ? subject : this.options.sourceText(subject);
    const shown = show(value, VALUE_WIDTH);
    // A constant such as `ChannelState.attached` is its own value.
    if (shown.toLowerCase() !== name.toLowerCase()) this.values.add(`${name} is ${shown}`);
  }

  checked(location: Location, error?: unknown): void {
    const detail = error ? (error as Error).message : [...this.values].join('; ');
    this.values = new Set();
    // A check with nothing between its start and its end takes one line, not two.
    const last = this.entries.at(-1);
    const isSameLine =
      last?.location?.file === location.file && last.location.span[0] === location.span[0];
    if (isSameLine && last.kind === 'step' && last.atMs === this.elapsed()) this.entries.pop();
    const text = (): string => this.codeAt(location);
    this.add({ kind: error ? 'failed' : 'held', location, text, ...(detail && { detail }) });
  }

  printed(values: Value[]): void {
    const texts = values.map((each) => (typeof each === 'string' ? each : show(each, PRINT_WIDTH)));
    this.add({ kind: 'print', location: this.lastStep, text: texts.join(' ') });
  }

  traffic(direction: 'out' | 'in', text: () => string): void {
    this.add({ kind: direction, text });
  }

  log(level: LogLevel, text: string): void {
    const limit = LOG_LEVELS.indexOf(this.options.sdkLog as LogLevel);
    if (LOG_LEVELS.indexOf(level) <= limit) this.add({ kind: 'log', level, text });
  }

  /** A fault of the scenario. That of a check has been told already. */
  fault({ status, message, location }: Fault): void {
    if (this.entries.findLast(({ kind }) => kind === 'failed')?.detail === message) return;
    const text = location ? () => this.codeAt(location) : status;
    this.add({ kind: 'failed', location, text, detail: message });
  }

  /** The texts in which the scenario may have met a secret. */
  overheard(): string[] {
    return this.entries.filter(({ location }) => !location).map(textOf);
  }

  events(label: string | null, mask: (text: string) => string): TraceEvent[] {
    const events = this.entries.map((entry): TraceEvent => {
      const { atMs, kind, level, detail, location } = entry;
      return {
        ...{ atMs, kind, text: clip(mask(textOf(entry))) },
        ...(location && this.placeOf(location, kind)),
        ...(detail && { detail: clip(mask(detail)) }),
        ...(level && { level }),
      };
    });
    if (this.dropped > 0) {
      const at = LIMITS.traceEvents / 2;
      const text = `${this.dropped} events left out`;
      events.splice(at, 0, { atMs: events[at - 1]!.atMs, kind: 'gap', text });
    }
    return label === null ? events : [{ atMs: 0, kind: 'case', text: label }, ...events];
  }

  /** A long trace keeps its start, which sets the scene, and its end. */
  private add(entry: Omit<Entry, 'atMs'>): void {
    if (this.entries.push({ atMs: this.elapsed(), ...entry }) <= LIMITS.traceEvents) return;
    this.entries.splice(LIMITS.traceEvents / 2, 1);
    this.dropped++;
  }

  /** The line on which the code starts, and a sign that there is more. */
  private codeAt({ file, span: [line, column, endLine, endColumn] }: Location): string {
    const first = this.options.specs.runningLines(file)[line - 1] ?? '';
    const code = first.slice(column - 1, endLine === line ? endColumn - 1 : undefined).trim();
    const shown = code || first.trim();
    const isCut = endLine > line || shown.length > CODE_WIDTH;
    return isCut ? `${shown.slice(0, CODE_WIDTH)} …` : shown;
  }

  private placeOf(location: Location, kind: Entry['kind']): Partial<TraceEvent> {
    const { specs, test } = this.options;
    const { file, span } = specs.asWritten(location);
    const running = specs.runningLines(file)[location.span[0] - 1];
    const isCorrected = kind !== 'print' && running !== specs.store.lines(file)[span[0] - 1];
    return {
      line: span[0],
      ...(file !== test.file && { file }),
      ...(isCorrected && { corrected: true }),
    };
  }
}

function textOf({ text }: Entry): string {
  return typeof text === 'string' ? text : text();
}

/** An object that cannot be read must not fail a test that never reads it. */
function show(value: Value, width: number): string {
  try {
    return formatUntouched(value, width);
  } catch {
    return kindOf(value);
  }
}

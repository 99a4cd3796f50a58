import type { Clock } from '../../../mocks/clock.js';
import type { Trace, WireEvent } from '../../../mocks/trace.js';
import { LIMITS } from '../limits.js';

/** The latest wire traffic of a scenario. */
export class WireLog {
  private readonly entries: (Omit<WireEvent, 'text'> & { text: () => string })[] = [];
  private readonly began: number;
  private dropped = 0;

  constructor(
    private readonly clock: Clock,
    private readonly copy?: Trace,
  ) {
    this.began = clock.now;
  }

  elapsed(): number {
    return this.clock.now - this.began;
  }

  readonly trace: Trace = (direction, text) => {
    this.copy?.(direction, text);
    this.entries.push({ atMs: this.elapsed(), direction, text });
    if (this.entries.length <= LIMITS.wireEvents) return;
    this.entries.shift();
    this.dropped++;
  };

  texts(): string[] {
    return this.entries.map(({ text }) => text());
  }

  /** `mask` comes before the cut, which could otherwise leave half a secret unrecognised. */
  events(mask: (text: string) => string): WireEvent[] {
    const events = this.entries.map((entry) => ({ ...entry, text: clip(mask(entry.text())) }));
    if (this.dropped === 0) return events;
    return [
      { atMs: 0, direction: 'out', text: `(${this.dropped} earlier events left out)` },
      ...events,
    ];
  }
}

export function clip(text: string): string {
  return text.length > LIMITS.wireTextLength ? `${text.slice(0, LIMITS.wireTextLength)}…` : text;
}

import * as z from 'zod';
import type { Platform } from '../../../mocks/platform/platform.js';
import { ServiceError } from '../errors.js';
import { LIMITS, setBounded } from '../limits.js';
import { lookUp, parse } from '../shape.js';
import { entryNames } from './stats-names.js';

type Entries = Map<string, number>;

/** How much of `yyyy-mm-dd:hh:mm` identifies an interval of each unit. */
const ID_LENGTHS: Record<string, number> = { month: 7, day: 10, hour: 13, minute: 16 };

const Fixtures = z.array(
  z.looseObject({ intervalId: z.string().regex(/^\d{4}-\d\d-\d\d:\d\d:\d\d$/) }),
);

export interface Interval {
  intervalId: string;
  unit: string;
  entries: Record<string, number>;
  /** The last minute that it holds, if the interval is not over (TS12q). */
  inProgress?: string;
}

function minuteOf(time: number): string {
  return new Date(time).toISOString().slice(0, 16).replace('T', ':');
}

/** An app's statistics by the minute: published messages, and whatever was posted as a fixture. */
export class Stats {
  private readonly minutes = new Map<string, Entries>();

  constructor(private readonly platform: Platform) {}

  countPublish(via: string, count: number, data: number): void {
    this.add(minuteOf(this.platform.now()), ['inbound', via, 'messages'], { count, data });
  }

  addFixtures(body: unknown): void {
    for (const { intervalId, ...tree } of parse(Fixtures, body, 'stats')) {
      this.add(intervalId, [], tree);
    }
  }

  /** The intervals that overlap a span of time, oldest first. */
  intervals(unit: string, start: number, end: number): Interval[] {
    const length = lookUp(ID_LENGTHS, unit);
    if (!length) throw new ServiceError(40003, 'unit must be minute, hour, day or month');
    const [first, last] = [minuteOf(start).slice(0, length), minuteOf(end).slice(0, length)];
    const totals = new Map<string, Entries>();
    for (const minute of [...this.minutes.keys()].sort()) {
      const id = minute.slice(0, length);
      if (id < first || id > last) continue;
      const total: Entries = totals.get(id) ?? new Map();
      for (const [name, value] of this.minutes.get(minute)!) {
        if (name.endsWith('.peak')) total.set(name, Math.max(total.get(name) ?? 0, value));
        else increase(total, name, value);
      }
      totals.set(id, total);
    }
    const thisMinute = minuteOf(this.platform.now());
    return [...totals].map(([intervalId, total]) => ({
      intervalId,
      unit,
      entries: Object.fromEntries(total),
      inProgress: thisMinute.startsWith(intervalId) ? thisMinute : undefined,
    }));
  }

  private add(minute: string, path: string[], node: unknown): void {
    if (typeof node === 'number') {
      const entries: Entries = this.minutes.get(minute) ?? new Map();
      for (const name of entryNames(path)) increase(entries, name, node);
      setBounded(this.minutes, minute, entries, LIMITS.statsMinutesPerApp);
    } else if (typeof node === 'object' && node !== null) {
      for (const [key, child] of Object.entries(node)) this.add(minute, [...path, key], child);
    }
  }
}

function increase(entries: Entries, name: string, amount: number): void {
  entries.set(name, (entries.get(name) ?? 0) + amount);
}

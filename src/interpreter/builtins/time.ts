import { didYouMean } from '../../diagnostics/nearest.js';
import { Fault, Raised } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import type { Callable, Step, Value } from '../../values/value.js';
import type { Host } from '../host.js';
import { WAIT_STEPS } from '../limits.js';
import { mismatch } from '../operations/collections.js';
import { asDuration, asInteger, asNumber } from '../operations/scalars.js';
import { Namespace, type NamespaceDefinition } from './namespace.js';
import { apply, synonyms, type Call, type Native } from '../operations/native.js';

const UNITS = synonyms({
  'milliseconds millis ms duration': 1,
  seconds: 1000,
  minutes: 60_000,
  hours: 3_600_000,
  days: 86_400_000,
});

const now: Native = (call) => call.host.now();

const today = (call: Call): Date => new Date(call.host.now());

const advance = waiting((call) => call.host.advance(durationOf(call)));

export const TIME_FUNCTIONS: Record<string, Native> = {
  'now now_millis now_ms time_now current_time current_time_millis current_time_ms': now,
  'current_fake_time current_timestamp': now,
  'current_utc_year current_year': (call) => today(call).getUTCFullYear(),
  'current_utc_month current_month': (call) => today(call).getUTCMonth() + 1,
  'current_utc_day current_day': (call) => today(call).getUTCDate(),
  'current_utc_hour current_hour': (call) => today(call).getUTCHours(),
  'current_utc_minute current_minute': (call) => today(call).getUTCMinutes(),
  'current_utc_second current_second': (call) => today(call).getUTCSeconds(),
  'now_seconds current_time_seconds': (call) => Math.floor(call.host.now() / 1000),
  'utc_now now_utc current_utc_time current_date': today,
  'wait sleep delay': waiting((call) => call.host.sleep(durationOf(call))),
  'advance_time advance_clock advance_timers': advance,
  'process_pending_events pump_event_queue flush_async flush_microtasks': waiting((call) =>
    call.host.settle(),
  ),
  'enable_fake_timers use_fake_timers install_fake_timers'(call) {
    call.host.freezeTime();
    return null;
  },
  schedule_after: (call) => schedule(call.host, call.duration(0), call.callback(1)),
  set_timeout: (call) => schedule(call.host, call.duration(1), call.callback(0)),
  schedule_microtask: (call) => schedule(call.host, 0, call.callback(0)),
  TestClock: (call) => new Namespace('TestClock', { functions: { now, advance } }, call.runtime),
  with_clock(call) {
    call.host.freezeTime();
    // The parser makes this call the condition of its block.
    return true;
  },
};

export const DURATION: NamespaceDefinition = {
  construct: durationOf,
  constants: { 'zero ZERO': 0 },
  functions: Object.fromEntries(
    [...UNITS].map(([unit, ms]) => [unit, (call: Call) => call.number(0) * ms]),
  ),
};

export const DATE_TIME: NamespaceDefinition = {
  construct: dateOf,
  functions: {
    'utc parse fromMillisecondsSinceEpoch fromMillis fromEpochMillis': (call) =>
      call.values.length > 2 ? dateOf(call) : dateFrom(call.value(0)),
    'now utcNow nowUtc': today,
  },
};

/** `Future.delayed`. With no delay, it lets everything that is queued run first. */
export function* delayed(call: Call): Step {
  const ms = durationOf(call);
  const future = new Future();
  if (ms > 0) {
    call.host.after(ms, () => future.resolve());
  } else {
    call.runtime.spend(WAIT_STEPS);
    yield* call.host.settle();
    future.resolve();
  }
  return future;
}

function waiting(wait: (call: Call) => Step<void>): Native {
  return function* (call) {
    call.runtime.spend(WAIT_STEPS);
    yield* wait(call);
    return null;
  };
}

/** Milliseconds, or named parts: `(minutes: 1, seconds: 30)`. */
function durationOf(call: Call): number {
  if (call.args.named.size === 0) return call.duration(0);
  let total = 0;
  for (const [unit, amount] of call.args.named) {
    const ms = UNITS.get(unit);
    if (!ms) throw new Fault('invalid', `unknown unit ${unit}${didYouMean(unit, UNITS.keys())}`);
    total += asDuration(amount) * ms;
  }
  return total;
}

/** `(year, month, day, hour, minute, second, millisecond)`, always in UTC. */
function dateOf(call: Call): Date {
  const parts = call.values.filter((part) => part !== 'UTC');
  if (parts.length < 2) return dateFrom(call.value(0));
  const [year, month, ...rest] = parts.map(asInteger);
  return new Date(Date.UTC(year!, month! - 1, ...rest));
}

function dateFrom(value: Value): Date {
  // Without a zone, the result would depend on the machine's.
  const zoned = typeof value === 'string' && value.replace(/(T[\d:.]+)$/, '$1Z');
  const date = new Date(zoned === false ? asNumber(value) : zoned);
  if (Number.isNaN(date.getTime())) throw mismatch(value, 'a date');
  return date;
}

/** Nothing can await a scheduled block, so an error in it fails the test. */
function schedule(host: Host, ms: number, block: Callable): null {
  host.after(ms, () =>
    host.spawn(apply(block)).onDone((outcome) => {
      if (outcome.ok || !(outcome.error instanceof Raised)) return;
      const { message, location } = outcome.error;
      const fault = new Fault('failed', `a scheduled block raised an error: ${message}`);
      host.fail(Object.assign(fault, { location }));
    }),
  );
  return null;
}

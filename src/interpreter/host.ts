import type { Location } from '../diagnostics/diagnostic.js';
import type { Fault } from '../values/errors.js';
import type { Future } from '../values/future.js';
import type { Callable, Step, Value } from '../values/value.js';

/** Time, concurrency and verdicts, as the runner provides them to one test. */
export interface Host {
  /** Milliseconds since the epoch, on the test's clock. */
  now(): number;
  /** Seeded, in [0, 1). */
  random(): number;

  /**
   * Runs a spec's function as a callback: synchronously, until it returns or must wait. In the
   * second case it goes on in the background and the result is a Future. A Fault fails the test
   * before it is rethrown, so it counts even if the caller swallows it.
   */
  invoke(callback: Callable, args: Value[]): Value;
  /** Starts `step` at once, beside the caller. A Fault in it fails the test. */
  spawn(step: Step): Future;
  /** Ends the test. The first fault wins. */
  fail(fault: Fault): void;

  /** The future's value or error. Throws a Fault naming `what` if the wait runs out. */
  wait(future: Future, what: string, timeoutMs?: number): Step;
  /** Whether the future finished before the wait ran out. */
  finishes(future: Future, timeoutMs?: number): Step<boolean>;
  /** `WAIT`. While timers are frozen, the test's own flow only settles. */
  sleep(ms: number): Step<void>;
  /** Calls `action` when the test's clock has moved on by `ms`. Returns a function that cancels. */
  after(ms: number, action: () => void): () => void;
  /** Lets the SDK and the mocks run until all is idle, without moving the clock. */
  settle(): Step<void>;
  /** Delivers what the spec has set in motion. Precedes each check; does nothing in a callback. */
  deliver(): Step<void>;
  /** As `deliver`, but the replies to the SDK's requests arrive too. */
  drain(): Step<void>;
  /** Whether something that the spec sent through a mock has yet to reach the SDK. */
  hasUndelivered(): boolean;
  /** `enable_fake_timers()`: from now on only `advance` moves the clock. */
  freezeTime(): void;
  /** `ADVANCE_TIME`: runs each timer in turn, settling between them. */
  advance(ms: number): Step<void>;

  /** The spec's own words at a location, for messages. */
  sourceText(location: Location): string;
}

/** The names and types that exist before a spec defines its own. */
export interface Globals {
  /** Undefined when nothing has this name. */
  lookup(name: string): Value | undefined;
  names(): Iterable<string>;
  /** `value IS type`, for the types that the library knows; undefined for an unknown type. */
  isType(value: Value, type: string): boolean | undefined;
}

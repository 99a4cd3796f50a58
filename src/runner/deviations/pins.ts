// A pin says which check of a listed test fails, and what the SDK gave there.
import type { Failure, Pin } from '../../results/results.js';

/** A failure of one run, in the form of a pin. */
export interface Observed extends Omit<Pin, 'variant'> {
  failure?: Failure;
}

/** The `check` of a failure that has no line, such as an SDK that ends its worker. */
export const WHOLE_TEST = '(the test as a whole)';

/** What stands in a pin for text that changes with the seed or the time of day. */
const PLACEHOLDERS: Record<string, RegExp> = {
  '<number>': /^-?\d+(?:\.\d+)?$/,
  '<word>': /^[^\s"]*$/,
  '<text>': /^/,
};
const PLACEHOLDER = new RegExp(`(${Object.keys(PLACEHOLDERS).join('|')})`);

export function sameCheck(a: Omit<Pin, 'got'>, b: Omit<Pin, 'got'>): boolean {
  return a.check === b.check && a.case === b.case && (a.nth ?? 1) === (b.nth ?? 1);
}

/** Not one regular expression, whose time would double with each placeholder that does not fit. */
export function matchesGot(pinned: string, got: string): boolean {
  if (pinned === got) return true;
  const [first = '', ...rest] = pinned.split(PLACEHOLDER);
  // The places in `got` where the part of the pin that has been read can end.
  let ends = got.startsWith(first) ? [first.length] : [];
  for (let index = 0; index < rest.length; index += 2) {
    const [placeholder, text] = [PLACEHOLDERS[rest[index]!]!, rest[index + 1]!];
    const starts = ends;
    ends = [];
    for (let at = starts[0] ?? Infinity; at <= got.length; at++) {
      if (!got.startsWith(text, at)) continue;
      const fits = starts.some((start) => start <= at && placeholder.test(got.slice(start, at)));
      if (fits) ends.push(at + text.length);
    }
  }
  return ends.includes(got.length);
}

/** How a run differs from its pins, and the failure that shows it. Null if it does not. */
export function findMismatch(
  pins: readonly Pin[],
  observed: readonly Observed[],
): { mismatch: string; failure?: Failure } | null {
  const left = new Map(pins.map((pin) => [pin, pin.times ?? 1]));
  for (const seen of observed) {
    const atCheck = pins.filter((pin) => sameCheck(pin, seen));
    const fitting = atCheck.filter((pin) => matchesGot(pin.got, seen.got));
    let times = seen.times ?? 1;
    for (const pin of fitting) {
      const taken = Math.min(times, left.get(pin)!);
      left.set(pin, left.get(pin)! - taken);
      times -= taken;
    }
    if (times === 0) continue;
    const mismatch =
      fitting.length > 0
        ? 'this check fails more often than its pin says'
        : atCheck[0]
          ? `this check is pinned to another result: ${atCheck[0].got}`
          : 'the test is listed, but not for this failure';
    return { mismatch, failure: seen.failure };
  }
  const [unmet] = [...left].find(([, times]) => times > 0) ?? [];
  return unmet ? { mismatch: `this pinned check no longer fails as listed: ${unmet.check}` } : null;
}

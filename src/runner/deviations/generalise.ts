import { diffArrays } from 'diff';
import type { Pin } from '../../results/results.js';
import { matchesGot, sameCheck, type Observed } from './pins.js';

const TOKEN = /\d+\.\d+|[\p{L}\p{N}]+|[^]/gu;
/** Stands for a stretch that differs between runs, until its kind is known. */
const VARIES = '\0';
/** Random Base64 has these anywhere, so a few of them between two varying parts vary too. */
const JOINED = /\0(?:(?:[+/=_.%-]|[\p{L}\p{N}]{1,2}(?=[+/=_.%-]|\0)){0,6}\0)+/gu;
/** With more, as in random bytes, what the samples share between them is mostly chance. */
const MAX_PLACEHOLDERS = 8;
/** A whole request's headers, and the runtime in an agent string. Both vary with the machine. */
const OF_THE_MACHINE =
  /(?<=url: <URL>, headers: \{)(?:"(?:\\.|[^"\\])*"|[^"}])*|(?<=\b(?:jre|python|nodejs)\/)\d[\w.+-]*/g;
/** A time of day, which a serial pads with a zero, and the port of a local server. */
const OF_THE_MOMENT = /\b0?1\d{12}\b|\b\d{4}-\d\d-\d\dT[\d:.]+Z|(?<=\/\/localhost:)\d+/g;

/**
 * The pins for a test's failures. `others` are its failures under other seeds: what differs between
 * the runs becomes a placeholder. So do times and ports, in a tier that may run on the wall clock.
 */
export function toPins(observed: Observed[], others: Observed[][], onWallClock: boolean): Pin[] {
  const pins: Pin[] = [];
  for (const seen of observed) {
    const rank = observed.filter((each) => sameCheck(each, seen)).indexOf(seen);
    const samples = others.flatMap(
      (run) => run.filter((each) => sameCheck(each, seen))[rank]?.got ?? [],
    );
    let got = patternOf([seen.got, ...samples]).replace(OF_THE_MACHINE, '<text>');
    if (onWallClock)
      got = got.replace(OF_THE_MOMENT, (text) => (text.includes('T') ? '<word>' : '<number>'));
    const same = pins.find((pin) => sameCheck(pin, seen) && pin.got === got);
    if (same) same.times = (same.times ?? 1) + (seen.times ?? 1);
    else pins.push({ case: seen.case, check: seen.check, nth: seen.nth, got, times: seen.times });
  }
  return pins;
}

/** The text that all samples share, with the narrowest placeholders that cover the rest. */
function patternOf(samples: string[]): string {
  const parts = samples.reduce(common).replace(JOINED, VARIES).split(VARIES);
  if (parts.length - 1 > MAX_PLACEHOLDERS) parts.splice(1, parts.length - 2);
  const kinds = parts.slice(1).map(() => '<text>');
  const pattern = (): string => parts.map((part, index) => part + (kinds[index] ?? '')).join('');
  for (const index of kinds.keys()) {
    for (const kind of ['<number>', '<word>', '<text>']) {
      kinds[index] = kind;
      if (samples.every((sample) => matchesGot(pattern(), sample))) break;
    }
  }
  return pattern();
}

function common(a: string, b: string): string {
  if (a === b) return a;
  const changes = diffArrays<string>(a.match(TOKEN) ?? [], b.match(TOKEN) ?? []);
  return changes
    .map(({ added, removed, value }) => (added || removed ? VARIES : value.join('')))
    .join('');
}

// Spec points are the IDs of the features specs' clauses: RTN15h1, CHA-M5a.
const POINT = String.raw`[A-Z]{2,}(?:-[A-Z]+)?\d+(?:[a-z]{1,2}\d+)*[a-z]{0,2}(?![A-Za-z0-9])`;
const TAIL = String.raw`(?:\d+|[a-z]\d*)(?:[a-z]\d*)?(?![A-Za-z0-9])`;
const FIRST = new RegExp(`^(${POINT})`);
const WHOLE = new RegExp(`^${POINT}$`);
const RANGE = new RegExp(`^(?:[-–]|\\.\\.| to | through )(${POINT})|^(?:[-–]|\\.\\.)(${TAIL})`);
const NEXT = new RegExp(`^\\s*(?:,\\s*and|[,/&+]|and)\\s*(${POINT})|^/(${TAIL})`);
const LONGEST_RANGE = 100;

export function isSpecPoint(text: string): boolean {
  return WHOLE.test(text);
}

/**
 * The points that `text` starts with, ranges expanded: `TM2a-c, TM3 - attributes` gives four.
 * Points further on are mentions, not citations.
 */
export function parseSpecPoints(text: string): string[] {
  let rest = text.replace(/[`*]/g, '').trim();
  let match = FIRST.exec(rest);
  if (!match) return [];
  const points = [match[0]];
  for (;;) {
    rest = rest.slice(match[0].length);
    const last = points.at(-1)!;
    const range = RANGE.exec(rest);
    match = range ?? NEXT.exec(rest);
    if (!match) return [...new Set(points)];
    const point = match[1] ?? withTail(last, match[2]!);
    points.push(...(range ? between(last, point) : []), point);
  }
}

/** The points of a Test ID's third field. There `RTO5-RTO17` is a pair, not a range. */
export function specPointsOfId(id: string): string[] {
  return id.split('/')[2]?.match(new RegExp(POINT, 'g')) ?? [];
}

/** Whether `point` is `filter` or one of its sub-points, in any letter case. */
export function isWithin(point: string, filter: string): boolean {
  const own = levels(point.toLowerCase());
  const wanted = levels(filter.toLowerCase());
  return wanted.length > 0 && wanted.every((level, index) => level === own[index]);
}

function levels(point: string): string[] {
  return point.match(/\d+|[^\d-]+/g) ?? [];
}

/** `RTN15g` with `g2` is `RTN15g2`; `RTLM1` with `9` is `RTLM9`. */
function withTail(point: string, tail: string): string {
  const parts = point.match(/\d+|\D+/g)!;
  const numeric = /^\d/.test(tail);
  const at = parts.findLastIndex((part, index) => index > 0 && /^\d/.test(part) === numeric);
  return (at < 0 ? point : parts.slice(0, at).join('')) + tail;
}

/** The siblings that lie strictly between two points. */
function between(from: string, to: string): string[] {
  const [, stem, first] = /^(.*?)(\d+|[a-z])$/.exec(from) ?? [];
  const [, otherStem, last] = /^(.*?)(\d+|[a-z])$/.exec(to) ?? [];
  if (!first || !last || stem !== otherStem) return [];
  const radix = /\d/.test(first) ? 10 : 36;
  const start = parseInt(first, radix);
  const count = parseInt(last, radix) - start - 1;
  if (!(count > 0 && count <= LONGEST_RANGE)) return [];
  return Array.from({ length: count }, (_, step) => stem + (start + step + 1).toString(radix));
}

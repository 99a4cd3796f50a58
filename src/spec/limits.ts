/** Far above any real spec, and low enough that reading a file is quick. */
const LIMITS = {
  lines: 100_000,
  'headings and Test IDs': 10_000,
  'lines in one quotation or list item': 1000,
  'unclosed fences': 100,
  'sections in one test': 500,
  'blocks in one test': 500,
  'set-up blocks outside tests': 500,
};

/** Ends the reading of a file. */
export class OverLimit extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

export function limit(what: keyof typeof LIMITS, count: number, line: number): void {
  if (count <= LIMITS[what]) return;
  throw new OverLimit(
    `the file is not read: it is over the limit of ${LIMITS[what]} ${what}`,
    line,
  );
}

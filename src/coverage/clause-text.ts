export type Markup = 'markdown' | 'textile';

/** What a clause's own words say about it. */
export interface ClauseText {
  /** Without links, emphasis or leading markers. Code stays between backticks. */
  text: string;
  /** In lower case: `testable`, `deprecated`, `optional`, `non-normative`… */
  markers: string[];
  /** Deleted, replaced, removed, moved or renamed. */
  retired: boolean;
}

const MARKER = 'testable|untestable|deprecated|optional|non-normative|experimental|internal';
const LEADING_MARKERS = new RegExp(`^\`?[[(]((?:${MARKER})(?:, *(?:${MARKER}))*)[\\])]\`? *`, 'i');
const DEPRECATION = /^[^.]{0,60}[[(]deprecated[\])]|^\([^)]*\bthis clause\b[^)]*\bsuperseded\b/i;
const GONE = 'deleted|removed|replaced|superseded|moved|renamed|retired|withdrawn';
// Anchored, because live clauses also speak of things being deleted or replaced.
const RETIREMENT = new RegExp(
  `^[[(]?(?:this (?:clause|spec(?:ification)? (?:point|item)|point|item) ` +
    `(?:has (?:now )?been|was|is) (?:${GONE})\\b` +
    `|(?:${GONE})(?:[\\])]|\\.?$|\\. | (?:by|to|in|as of) [\`(#]*(?:[A-Z-]+\\d|spec|v)))`,
  'i',
);

export function readClauseText(source: string, markup: Markup): ClauseText {
  let text = plainText(source, markup);
  const markers: string[] = [];
  for (let found; (found = LEADING_MARKERS.exec(text)); text = text.slice(found[0].length)) {
    markers.push(...found[1]!.toLowerCase().split(/, */));
  }
  if (DEPRECATION.test(text) && !markers.includes('deprecated')) markers.push('deprecated');
  return { text, markers, retired: RETIREMENT.test(text) };
}

export function plainText(source: string, markup: Markup): string {
  const unlinked =
    markup === 'textile'
      ? source
          .replace(/"([^"\n]+)":[#/.\w][^\s)]*?(?=[.,;:]?(?:[\s)]|$))/g, '$1')
          .replace(/(?<!\w)@([^@\n]+)@/g, '`$1`')
      : source.replace(/(?<!\\)\[((?:[^[\]\n]|\[\])+)\]\([^()\s]*\)/g, '$1');
  const emphasis = markup === 'textile' ? /\*\*|(?<!\w)\*(?=\S)|(?<=\S)\*(?!\w)/g : /\*\*/g;
  return unlinked
    .split(/(`[^`\n]*`)/)
    .map((part, index) =>
      index % 2 === 1 ? part : part.replace(emphasis, '').replace(/\\([^\w ]|_|$)/g, '$1'),
    )
    .join('')
    .trim();
}

// The ordinary slips that are behind most syntax errors. Each is named, and shown where it was made.
import { nearest } from '../diagnostics/nearest.js';
import { FOREIGN_FORMS } from './foreign-forms.js';

/** Offsets in the text of a block. */
export interface Mistake {
  from: number;
  to: number;
  message: string;
}

const words = (text: string) => text.split(' ');

const OPENING_KEYWORDS = words(
  'ASSERT AWAIT AWAIT_STATE AWAIT_ALL AWAIT_ERROR EXPECT IF ELSE FOR WHILE REPEAT LOOP RETURN BREAK ' +
    'CONTINUE FUNCTION TRY CATCH FINALLY THROW RAISE EITHER SWITCH CASE DEFAULT WAIT FAIL END ' +
    'BEFORE AFTER UNTIL WITH',
);
const INNER_KEYWORDS = words(
  'AWAIT CONTAINS CONTAINS_IN_ORDER STARTS STARTS_WITH ENDS ENDS_WITH MATCHES EQUALS BETWEEN FAILS ' +
    'THROWS WITH WITHIN WHERE AND OR NOT IS IN HAS EACH THEN UNTIL ALL ANY NONE FIND FILTER COUNT',
);
const KEYWORDS = new Set([...OPENING_KEYWORDS, ...INNER_KEYWORDS]);

/** What other languages write, and what this one does. */
const FOREIGN = new Map([
  ['<>', '!='],
  ['=/=', '!='],
  ['=<', '<='],
  ['~=', '!='],
  ['= =', '=='],
  ['! =', '!='],
]);

const PIECE =
  /(?:#|\/\/).*|\/\*.*?\*\/|(?<=[=(,] ?|MATCHES )\/(?:[^/\\\n]|\\.)+\/|https?:\S*|"""[^]*?"""|"(?:[^"\\\n$]|\\.|\$\{[^}\n]*\}|\$)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|["`]|(?<!\w)'|[()[\]{}]/g;
/** No one types a longer line, and some patterns would be slow on one. */
const LONGEST_LINE = 500;
const CLOSER_OF: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** The slip that made the parser stop at `offset`, if it is of a known kind. */
export function findMistake(text: string, offset: number): Mistake | undefined {
  const start = text.slice(0, offset).lastIndexOf('\n') + 1;
  const line = text.slice(start).split('\n', 1)[0]!;
  const onLine =
    foreignForm(line) ??
    misspeltKeyword(line, offset - start) ??
    wrongOperator(line, offset - start) ??
    unpaired(line);
  if (onLine) return { ...onLine, from: start + onLine.from, to: start + onLine.to };
  return unbalanced(text, start + line.length) ?? unindented(text, start, offset);
}

export function foreignForm(line: string): Mistake | undefined {
  if (line.length > LONGEST_LINE) return undefined;
  // Text in strings and comments is blanked, so that it matches nothing.
  const code = line.replace(PIECE, (piece) =>
    piece.length === 1 ? piece : (/^(?:#|\/[/*])/.test(piece) ? ' ' : '"').repeat(piece.length),
  );
  for (const { pattern, advice } of FOREIGN_FORMS) {
    const indices = new RegExp(pattern, `${pattern.flags}d`).exec(code)?.indices;
    if (!indices) continue;
    const [from, to] = indices[1] ?? indices[0]!;
    return {
      from,
      to,
      message: typeof advice === 'string' ? advice : advice(line.slice(from, to)),
    };
  }
  return undefined;
}

/** A header that opens a block, with no deeper line under it. END does not make a block. */
function unindented(text: string, start: number, offset: number): Mistake | undefined {
  const isBelowThen = /\bTHEN\n$/.test(text.slice(0, start));
  const end = isBelowThen ? start - 1 : offset;
  const header = text.slice(text.lastIndexOf('\n', end - 1) + 1, end);
  const [, below] = /^\n([ \t]*)\S/.exec(text.slice(end)) ?? [];
  if (below === undefined || !/^\s*(?:IF|FOR|WHILE)\b.*[\w)\]"]$/.test(header)) return undefined;
  if (below.length > header.search(/\S/) || /\b(?:AND|OR|IN|IS|NOT)$/.test(header))
    return undefined;
  return {
    from: end,
    to: end,
    message: 'expected an indented block, but found the end of the line',
  };
}

export function misspeltKeyword(line: string, column: number): Mistake | undefined {
  for (const { 0: word, index: from } of line.matchAll(/(?<![\w."'])[A-Za-z_]{2,}(?![\w.])/g)) {
    const to = from + word.length;
    const opensLine = !line.slice(0, from).trim();
    const isNearStop =
      column >= from ? !line.slice(to, column).trim() : /^\w+ $/.test(line.slice(column, from));
    const isKeywordShaped = opensLine
      ? /^[A-Z]/.test(word) || /^ \w/.test(line.slice(to))
      : !/[a-z]/.test(word);
    if (!isKeywordShaped || !(opensLine || isNearStop) || /^(?:\(| *=[^=])/.test(line.slice(to)))
      continue;
    if (KEYWORDS.has(word.toUpperCase())) continue;
    const meant = nearestKeyword(word, opensLine ? OPENING_KEYWORDS : INNER_KEYWORDS);
    if (meant) return { from, to, message: `unknown keyword ${word}; did you mean ${meant}?` };
  }
  return undefined;
}

/** A short keyword is near to most short words, so a slip must also have mostly the same letters. */
function nearestKeyword(word: string, keywords: string[]): string | undefined {
  const letters = [...word.toUpperCase()];
  const isCapitals = !/[a-z]/.test(word);
  const isAlike = (keyword: string) => {
    const foreign = letters.filter((letter) => !keyword.includes(letter)).length;
    return foreign === 0 || (isCapitals && foreign * 3 < keyword.length);
  };
  const found = nearest(word, keywords, { count: 5 }).filter(isAlike);
  const sorted = (text: Iterable<string>) => [...text].sort().join('');
  return found.find((keyword) => sorted(keyword) === sorted(letters)) ?? found[0];
}

function wrongOperator(line: string, column: number): Mistake | undefined {
  for (const [written, meant] of FOREIGN) {
    const from = line.indexOf(written, column - 1);
    if (from < 0 || from > column) continue;
    return {
      from,
      to: from + written.length,
      message: `unknown operator ${written}; did you mean ${meant}?`,
    };
  }
  const isCondition = /\b(?:ASSERT|EXPECT|AWAIT_STATE|IF|WHILE|UNTIL|WHERE|poll_until\w*)\b/i.test(
    line.slice(0, column),
  );
  // In `ASSERT(a = 1)` the parser goes on, as if the brackets held a lambda's parameters.
  const from = /^\s*ASSERT ?\(\w+ (?== )/.exec(line)?.[0].length ?? column;
  if (!isCondition || !/^=(?![=>])/.test(line.slice(from))) return undefined;
  return { from, to: from + 1, message: 'a single = assigns; use == to compare' };
}

/** The parser reaches such a word only if no block above takes it. */
function unpaired(line: string): Mistake | undefined {
  const [, margin, word, rest] =
    /^(\s*)(END\w*|ELSE|ELIF|CATCH|FINALLY|CASE|OR(?=:))\b(.*)/.exec(line) ?? [];
  if (!word || (/^(ELSE|ELIF|CATCH)$/.test(word) && !/^[\w ]*:?\s*$/.test(rest!))) return undefined;
  const openers: Record<string, string> = {
    ELSE: 'IF',
    ELIF: 'IF',
    CATCH: 'TRY',
    FINALLY: 'TRY',
    CASE: 'SWITCH',
    OR: 'EITHER',
  };
  const opener = openers[word];
  const message = opener
    ? `this ${word} follows no ${opener}; it must be indented as its ${opener} is`
    : `this ${word} closes no block; it must be indented as the line that opens its block is`;
  return { from: margin!.length, to: margin!.length + word.length, message };
}

/** A bracket or a quote that opens by `limit` and never closes, or one that closes nothing. */
function unbalanced(text: string, limit: number): Mistake | undefined {
  const open: number[] = [];
  const at = (from: number, message: string) =>
    from <= limit ? { from, to: from + 1, message } : undefined;
  const neverClosed = (from: number) =>
    at(from, `this "${text[from]}" is never closed: expected "${CLOSER_OF[text[from]!]}"`);
  let suspect: number | undefined;
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (piece.length > 1) continue;
    if (piece in CLOSER_OF) {
      open.push(index);
    } else if (!')]}'.includes(piece)) {
      const isCurly = /^.*[“”‘’]/.test(text.slice(index));
      return at(
        index,
        `this string has no closing quote${isCurly ? ': it ends in a curly quote, not a straight one' : ''}`,
      );
    } else {
      const opener = open.pop();
      const closes = (each: number) => CLOSER_OF[text[each]!] === piece;
      if (opener === undefined) return at(index, `this "${piece}" closes nothing`);
      if (!closes(opener)) {
        const isSpare = /^\s*[)\]}]/.test(text.slice(index + 1)) && !open.some(closes);
        const isStolen = marginAt(text, index) > marginAt(text, opener) && text[opener] === '{';
        return isSpare || isStolen
          ? at(index, `this "${piece}" closes nothing`)
          : neverClosed(suspect ?? opener);
      }
      // A closer that is less indented than its opener was most likely meant for an outer one.
      if (marginAt(text, index) < marginAt(text, opener)) suspect ??= opener;
    }
  }
  return open.length > 0 ? neverClosed(suspect ?? open.at(-1)!) : undefined;
}

function marginAt(text: string, offset: number): number {
  const start = text.lastIndexOf('\n', offset) + 1;
  return text.slice(start, offset + 1).search(/\S/);
}

import type { Diagnostic } from './diagnostic.js';

/** How to colour a frame. The default leaves it plain. */
export interface FrameStyle {
  gutter(text: string): string;
  accent(text: string): string;
}

/** One source line of a frame, split around the part that the diagnostic points at. */
export interface FrameRow {
  line: number;
  before: string;
  marked: string;
  after: string;
}

const PLAIN: FrameStyle = { gutter: (text) => text, accent: (text) => text };
const MAX_ROWS = 8;
const MAX_PART = 160;
// Controls, lone surrogates, what XML forbids, and the marks that break or reorder a line.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '  ' };

/** The text on one line, with each control character spelled out instead of obeyed. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => NAMED[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function printableLines(text: string): string[] {
  return text.split(/\r?\n/).map(printable);
}

/** `source` holds the file's lines from the span's first; any past its last are ignored. */
export function frameRows({ span }: Diagnostic, source: readonly string[]): FrameRow[] {
  const [line, column, endLine, endColumn] = span;
  const last = Math.max(0, endLine - line);
  return source.slice(0, Math.min(last + 1, MAX_ROWS)).map((text, index) => {
    const from = Math.max(0, index === 0 ? column - 1 : text.search(/\S/));
    const to = Math.max(from, index === last ? endColumn - 1 : text.length);
    const before = text.slice(0, from);
    return {
      line: line + index,
      before: printable(before.length > MAX_PART ? `…${before.slice(-MAX_PART)}` : before),
      marked: printable(clip(text.slice(from, to))),
      after: printable(clip(text.slice(to).trimEnd())),
    };
  });
}

/**
 * The place, the source with carets and label, and the notes, as lines without a final newline.
 * The caller writes the heading, which holds the message.
 */
export function renderFrame(
  diagnostic: Diagnostic,
  source: readonly string[],
  { gutter, accent }: FrameStyle = PLAIN,
): string {
  const { file, span, label, notes = [] } = diagnostic;
  const rows = frameRows(diagnostic, source);
  const width = String(rows.at(-1)?.line ?? span[0]).length;
  const margin = ' '.repeat(width);
  const bar = gutter(`${margin} |`);

  const lines = [`${margin}${gutter('-->')} ${printable(file)}:${span[0]}:${span[1]}`];
  if (rows.length > 0) lines.push(bar);
  rows.forEach(({ line, before, marked, after }, index) => {
    lines.push(`${gutter(`${String(line).padStart(width)} |`)} ${before}${marked}${after}`);
    const isLast = index === rows.length - 1;
    if (!marked && !isLast) return;
    const carets = '^'.repeat(Math.max(1, [...marked].length));
    const pointer = isLast && label ? `${carets} ${printable(label)}` : carets;
    lines.push(`${bar} ${' '.repeat([...before].length)}${accent(pointer)}`);
  });
  if (rows.length > 0) lines.push(bar);
  for (const note of notes) {
    const [first, ...rest] = printableLines(note);
    lines.push(`${margin} ${gutter('=')} ${first}`, ...rest.map((text) => `${margin}   ${text}`));
  }
  return lines.join('\n');
}

function clip(text: string): string {
  return text.length > MAX_PART ? `${text.slice(0, MAX_PART)}…` : text;
}

import type { Problem, Snippet } from './layout.js';

export interface Fence extends Snippet {
  /** The first word of the info string, in lower case. */
  language: string;
  /** The rest of the opening line, if there is any. */
  remark?: string;
  /** In a block quotation. */
  quoted?: boolean;
  /** Set when the closing fence is missing. */
  unclosed?: Problem;
}

export const TEST_ID_LINE = /^[\s>*_+-]*Test[ -]?ID[\s*_]*:[\s*_]*(.*)$/i;
const OPENING =
  /^([ \t>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?)(`{3,}(?=[^`]*$)|~{3,})[ \t]*[{.]*([\w+-]*)/;
const MARKER = /^[ \t>]*(`{3,}|~{3,})[ \t]*([^`\s]*)/;
const MARKDOWN_AGAIN = /^(#{2,6} |---+\s*$|\*\*[A-Z])/;

/**
 * The fence that opens at `lines[start]`, if one does, and the index of the line after it.
 * CommonMark lets an unclosed fence swallow the tests below it; here it ends where Markdown resumes.
 */
export function readFence(lines: string[], start: number): { fence: Fence; next: number } | null {
  const opening = OPENING.exec(lines[start]!);
  if (!opening) return null;
  const [, prefix = '', marker = '', info = ''] = opening;
  const language = info.toLowerCase();
  const { end, closed } = findEnd(lines, start, marker, /^(markdown|md)$/.test(language));
  const quoted = prefix.includes('>');
  const margin = new RegExp(`^[ \\t${quoted ? '>' : ''}]{0,${prefix.length}}`);
  const body = lines.slice(start + 1, end);
  const text = (prefix ? body.map((line) => line.replace(margin, '')) : body).join('\n');
  const fence: Fence = { language, text, line: start + 2, column: prefix.length + 1, quoted };
  const remark = lines[start]!.slice(opening[0].length).trim();
  if (remark) fence.remark = remark;
  if (!closed) {
    fence.unclosed = {
      span: [start + 1, prefix.length + 1, start + 1, lines[start]!.trimEnd().length + 1],
      message: `unclosed code fence: this block has no closing ${marker}`,
      notes: language ? [] : ['If this line closes a block, its opening fence is missing.'],
    };
  }
  return { fence, next: closed ? end + 1 : end };
}

function findEnd(lines: string[], start: number, marker: string, nests: boolean) {
  let depth = 0;
  let end = start + 1;
  for (; end < lines.length; end++) {
    const line = lines[end]!;
    if (!nests && line.startsWith('**') && TEST_ID_LINE.test(line)) break;
    const [, found = '', info] = (line.includes(marker) && MARKER.exec(line)) || [];
    if (!found.startsWith(marker)) continue;
    if (info && !nests) break;
    // A guide shows a whole spec, fences included, inside a `markdown` fence.
    depth += info ? 1 : -1;
    if (depth < 0) return { end, closed: true };
  }
  const resumes = lines.slice(start + 1, end).findIndex((line) => MARKDOWN_AGAIN.test(line));
  return { end: resumes < 0 ? end : start + 1 + resumes, closed: false };
}

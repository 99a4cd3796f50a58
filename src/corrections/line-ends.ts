import { applyPass, type Pass } from './edits.js';

/**
 * Applies edits that were worked out on the text with `\n` line ends to the text as it is on disk.
 * Each old line keeps its ending, and a new line gets that of the line where it is put.
 */
export function applyKeepingLineEnds(raw: string, pass: Pass): string {
  // Where each CRLF stands in the plain text, which is one character shorter for each.
  const pairs = [...raw.matchAll(/\r\n/g)].map(({ index }, count) => index - count);
  const rawOffset = (offset: number): number => offset + pairs.filter((at) => at < offset).length;
  const lineEnd = /\r\n?|\n/g;
  const edits = pass.map(({ start, end, text }) => {
    lineEnd.lastIndex = rawOffset(start);
    const ending = (lineEnd.exec(raw) ?? lineEnd.exec(raw))?.[0] ?? '\n';
    return { start: rawOffset(start), end: rawOffset(end), text: text.replaceAll('\n', ending) };
  });
  return applyPass(raw, edits);
}

import { overlap, type TextEdit } from '../edits.js';
import type { SourceText } from '../source-text.js';
import type { Erratum, ErratumEdit, Occurrence } from './erratum.js';
import type { Section } from './section.js';

const LONG_TEXT = 40;

/** An edit of an erratum that has no single place in its section. */
export class Unplaceable extends Error {}

/** An erratum's edits as offsets into the file. */
export function placeEdits({ edits }: Erratum, source: SourceText, section: Section): TextEdit[] {
  const placed = edits.flatMap((edit) => placeEdit(edit, source, section));
  if (placed.some((a) => placed.some((b) => a !== b && overlap(a, b)))) {
    throw new Unplaceable('two of its edits overlap');
  }
  return placed;
}

/** Whether the section already reads as the erratum would make it, as it does after `fix`. */
export function isAlreadyApplied(
  { edits }: Erratum,
  source: SourceText,
  section: Section,
): boolean {
  const squash = (text: string): string => text.replace(/^[ \t>]+|\s+/gm, '');
  const own = squash(source.lines.slice(section.line - 1, section.endLine).join('\n'));
  const isThere = (edit: ErratumEdit): boolean => {
    const text = squash(newTextOf(edit));
    // The rules may have added to a longer text.
    return (
      own.includes(text) || (text.length > LONG_TEXT && hasInOrder(own, text.match(/\w+|\W/g)!))
    );
  };
  // A short text may be there by chance, but not together with the absence of what it replaces.
  const isTelling = (edit: ErratumEdit): boolean =>
    !('find' in edit) ||
    edit.nth !== undefined ||
    squash(edit.replace).includes(squash(edit.find)) ||
    edit.replace.length > LONG_TEXT ||
    !own.includes(squash(edit.find));
  return edits.every(isThere) && edits.some(isTelling);
}

function hasInOrder(text: string, parts: string[]): boolean {
  let at = 0;
  return parts.every((part) => (at = text.indexOf(part, at) + part.length) >= part.length);
}

function newTextOf(edit: ErratumEdit): string {
  return 'find' in edit ? edit.replace : 'append' in edit ? edit.append : edit.insert;
}

function placeEdit(edit: ErratumEdit, source: SourceText, section: Section): TextEdit[] {
  if ('append' in edit) return [appended(edit.append, source, section)];
  const end = source.offsetAt(section.endLine + 1);
  const start = source.offsetAt(section.line);
  const words = 'find' in edit ? edit.find : 'after' in edit ? edit.after : edit.before;
  return occurrences(source.text.slice(start, end), words, edit).map((index) => {
    const [from, to] = [start + index, start + index + words.length];
    if (!('find' in edit)) {
      const line = source.lineAt('after' in edit ? to - 1 : from);
      return insertedLines(edit.insert, source, line, 'after' in edit);
    }
    if (edit.through === undefined) return replaced(source, from, to, edit.replace);
    const last = source.text.slice(0, end).indexOf(edit.through, to);
    if (last < 0) throw new Unplaceable(`"${edit.through}" does not follow "${words}"`);
    return replaced(source, from, last + edit.through.length, edit.replace);
  });
}

function occurrences(text: string, words: string, { nth, all }: Occurrence): number[] {
  const found: number[] = [];
  for (let at = text.indexOf(words); at >= 0; at = text.indexOf(words, at + words.length)) {
    found.push(at);
  }
  if (found.length < (nth ?? 1)) {
    throw new Unplaceable(`"${words}" occurs ${found.length} times in the section`);
  }
  if (nth) return found.slice(nth - 1, nth);
  if (all || found.length === 1) return found;
  throw new Unplaceable(`"${words}" occurs ${found.length} times; say which with nth or all`);
}

/** Deleting all that stands on some lines deletes those lines. */
function replaced(source: SourceText, start: number, end: number, text: string): TextEdit {
  const [lineStart, lineEnd] = [source.lineAt(start), source.lineAt(end) + 1].map((line) =>
    source.offsetAt(line),
  ) as [number, number];
  const rest = source.text.slice(lineStart, start) + source.text.slice(end, lineEnd);
  const endsMidLine = source.text[end - 1] !== '\n';
  if (text === '' && endsMidLine && rest.trim() === '')
    return { start: lineStart, end: lineEnd, text };
  // A YAML block scalar ends in a line break, which the line that it goes into already has.
  return { start, end, text: endsMidLine ? text.replace(/\n$/, '') : text };
}

function insertedLines(text: string, source: SourceText, line: number, below: boolean): TextEdit {
  const margin = /^[ \t]/.test(text) ? '' : source.marginOf(line);
  const lines = text.replace(/\n$/, '').split('\n');
  const block = lines.map((each) => (margin + each).trimEnd()).join('\n');
  const at = source.offsetAt(line, below ? source.lines[line - 1]!.length + 1 : 1);
  return { start: at, end: at, text: below ? `\n${block}` : `${block}\n` };
}

function appended(code: string, source: SourceText, { line, endLine }: Section): TextEdit {
  let last = endLine;
  while (last > line && /^\s*(-{3,}\s*)?$/.test(source.lines[last - 1] ?? '')) last--;
  const at = source.offsetAt(last, source.lines[last - 1]!.length + 1);
  return { start: at, end: at, text: `\n\n\`\`\`pseudo\n${code.trimEnd()}\n\`\`\`` };
}

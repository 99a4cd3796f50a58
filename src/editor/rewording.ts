// The edit that a finding's own message suggests, such as the name after "did you mean".
import type { Fault } from '../checker/finding.js';
import type { TextEdit } from '../corrections/edits.js';
import { nearest } from '../diagnostics/nearest.js';
import type { SpecText } from './spec-text.js';

const SUGGESTION = /; (?:did you mean (\w+|[-*/!<=>]+)\?|use (==) to compare)$/;
const INSERT = /write \$(\{[\w.]+\})$/;

export interface Rewording {
  title: string;
  edit: TextEdit;
}

export function rewordingOf({ message, span }: Fault, text: SpecText): Rewording | null {
  const { start, end } = text.rangeOf(span);
  const marked = text.text.slice(start, end);
  const replacing = (at: number, length: number, meant: string): Rewording | null =>
    at < 0
      ? null
      : {
          title: `Change to ${meant}`,
          edit: { start: start + at, end: start + at + length, text: meant },
        };

  const insert = INSERT.exec(message)?.[1];
  if (insert) {
    const at = marked.replaceAll(`$${insert}`, ' '.repeat(insert.length + 1)).indexOf(insert);
    return replacing(at, insert.length, `$${insert}`);
  }
  const suggestion = SUGGESTION.exec(message);
  const meant = suggestion?.[1] ?? suggestion?.[2];
  if (!suggestion || !meant) return null;
  if (!/\w/.test(meant)) return replacing(0, marked.length, meant);
  // A finding may mark more than the name, as with `a IS Strng` or a quoted state.
  const complaint = new Set(message.slice(0, suggestion.index).match(/\w+/g));
  const words = [...marked.matchAll(/\w+/g)].filter(
    ([word]) => word !== meant && complaint.has(word),
  );
  const [written] = nearest(
    meant,
    words.map(([word]) => word),
    { always: true },
  );
  const found = words.findLast(([word]) => word === written);
  return found ? replacing(found.index, found[0].length, meant) : null;
}

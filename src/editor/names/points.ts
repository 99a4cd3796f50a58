// Spec points: the IDs of the features specs' clauses.
import { CompletionItemKind } from 'vscode-languageserver';
import type { Clause } from '../../coverage/features.js';
import { isWithin } from '../../spec/spec-points.js';
import type { Cursor } from '../cursor.js';
import { lineOf, type Entry } from './entry.js';

const POINT_OF_TEST_ID = /\b[\w-]+\/(unit|integration|proxy)\/$/;

/** The cursor with its word widened over the prefix of a point such as `CHA-M5a`. */
export function onPoint(cursor: Cursor): Cursor {
  const { word, before, after, span } = cursor;
  const prefix = /\b[A-Z]+-$/.exec(before)?.[0] ?? '';
  const suffix = (/^[A-Z]+$/.test(word) && /^-[A-Z]\w*/.exec(after)?.[0]) || '';
  const [line, start, , end] = span;
  return {
    ...cursor,
    word: prefix + word + suffix,
    span: [line, start - prefix.length, line, end + suffix.length],
  };
}

/** The live points that start as the word does. Prose that is no point gets none. */
export function pointEntries({ word, before, clauses }: Cursor): Entry[] {
  const start = /^[A-Z]{2}/.exec(word)?.[0] ?? (POINT_OF_TEST_ID.test(before) ? word : null);
  if (start === null || !clauses) return [];
  return clauses.all.filter(({ id, retired }) => !retired && id.startsWith(start)).map(clauseEntry);
}

/** The clause that the word names, with those straight under it, which often finish its sentence. */
export function pointEntry({ word, clauses }: Cursor): Entry | undefined {
  const clause = /^[A-Z]{2}.*\d/.test(word) ? clauses?.find(word) : undefined;
  if (!clause) return undefined;
  const below = clauses!.all.filter(
    ({ id, retired }) =>
      !retired && isWithin(id, clause.id) && /^(\d+|[a-z]+)$/.test(id.slice(clause.id.length)),
  );
  const entry = clauseEntry(clause);
  return { ...entry, about: [clause.text, below.map(clauseLine).join('\n')] };
}

export const clauseLine = ({ id, text }: Clause): string => `${id}: ${text}`;

function clauseEntry({ id, text, file, line, section, markers, retired }: Clause): Entry {
  const labels = [section.title, ...markers, ...(retired ? ['retired'] : [])];
  return {
    name: id,
    kind: CompletionItemKind.Reference,
    declaration: `${id} (${labels.join(', ')})`,
    about: [text],
    location: lineOf(file, line),
  };
}

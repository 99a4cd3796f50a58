// Completion, hover and the outline, in the protocol's terms.
import {
  SymbolKind,
  type CompletionList,
  type DocumentSymbol,
  type Hover,
} from 'vscode-languageserver';
import type { Span } from '../diagnostics/diagnostic.js';
import type { Layout } from '../spec/layout.js';
import type { Cursor } from './cursor.js';
import type { Entry } from './names/entry.js';
import { meaningAt, offerAt } from './names/index.js';
import { clauseLine } from './names/points.js';
import { paragraphs, shown } from './shown.js';
import type { SpecText } from './spec-text.js';

const MOST_CLAUSES = 4;

export function completions(at: Cursor, text: SpecText, column: number): CompletionList {
  const { entries, cursor } = offerAt(at);
  // What follows the cursor may be other code that the new name will stand before.
  const range = text.editorRange([cursor.span[0], cursor.span[1], cursor.span[0], column]);
  // A key of a map, or a variable's name, may itself be a secret.
  const items = entries
    .filter(({ name }) => shown(name) === name)
    .map((entry, index) => ({
      label: entry.name,
      kind: entry.kind,
      detail: shown(entry.declaration).split('\n')[0],
      documentation: paragraphs(explanation(entry, cursor, 1)),
      sortText: String(index).padStart(5, '0'),
      textEdit: { range, newText: entry.insert ?? entry.name },
    }));
  // In prose, the next letter may turn a word into the start of a spec point.
  return { isIncomplete: !at.code && items.length === 0, items };
}

export function hover(at: Cursor, text: SpecText): Hover | null {
  const found = meaningAt(at);
  if (!found) return null;
  const { entry, cursor } = found;
  return {
    contents: paragraphs([entry.declaration, ...explanation(entry, cursor, MOST_CLAUSES)]),
    range: text.editorRange(cursor.span),
  };
}

function explanation(
  { about = [], points = [] }: Entry,
  { clauses }: Cursor,
  most: number,
): string[] {
  const found = [...new Set(points)].flatMap((point) => clauses?.find(point) ?? []);
  return [...about, ...found.slice(0, most).map(clauseLine)];
}

export function symbols({ tests, definitions }: Layout, text: SpecText): DocumentSymbol[] {
  const lines = (first: number, last: number): Span => [first, 1, last, Infinity];
  const symbol = (
    name: string,
    kind: SymbolKind,
    line: number,
    endLine: number,
  ): DocumentSymbol => ({
    name: shown(name).trim() || 'untitled',
    kind,
    range: text.editorRange(lines(line, Math.max(line, endLine))),
    selectionRange: text.editorRange(lines(line, line)),
  });
  return [
    ...tests.map(({ title, id, line, endLine }) => ({
      ...symbol(title, SymbolKind.Method, line, endLine),
      detail: shown(id?.text ?? ''),
    })),
    ...definitions.map(({ name, isFunction, code }) => {
      const endLine = code.line + code.text.trimEnd().split('\n').length - 1;
      return symbol(
        name,
        isFunction ? SymbolKind.Function : SymbolKind.Constant,
        code.line,
        endLine,
      );
    }),
  ].sort((a, b) => a.range.start.line - b.range.start.line);
}

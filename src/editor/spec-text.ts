import type { Position, Range, TextEdit as EditorEdit } from 'vscode-languageserver';
import type { TextEdit } from '../corrections/edits.js';
import { SourceText } from '../corrections/source-text.js';
import type { Span } from '../diagnostics/diagnostic.js';
import { withPlainLineEnds } from '../diagnostics/read-text.js';

/** A line and a column, both from 1. */
export interface Place {
  line: number;
  column: number;
}

/**
 * An editor's text as the runner reads it, with no byte-order mark and with `\n` line ends. Both
 * count columns in UTF-16 units.
 */
export class SpecText extends SourceText {
  private readonly hasMark: boolean;
  private readonly lineEnd: string;

  constructor(raw: string) {
    super(withPlainLineEnds(raw.replace(/^\uFEFF/, '')));
    this.hasMark = raw.startsWith('\uFEFF');
    this.lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? '\n';
  }

  placeOf({ line, character }: Position): Place {
    const width = this.lines[line]?.length ?? 0;
    const column = Math.min(Math.max(character - this.markOn(line + 1), 0), width) + 1;
    return { line: line + 1, column };
  }

  editorRange([line, column, endLine, endColumn]: Span): Range {
    return { start: this.position(line, column), end: this.position(endLine, endColumn) };
  }

  editorEdit({ start, end, text }: TextEdit): EditorEdit {
    const range = this.editorRange(this.spanOf(start, end));
    return { range, newText: text.replaceAll('\n', this.lineEnd) };
  }

  private position(wanted: number, column: number): Position {
    const line = Math.min(Math.max(wanted, 1), this.lines.length);
    const character = Math.min(Math.max(column - 1, 0), this.lines[line - 1]!.length);
    return { line: line - 1, character: character + this.markOn(line) };
  }

  private markOn(line: number): number {
    return Number(this.hasMark && line === 1);
  }
}

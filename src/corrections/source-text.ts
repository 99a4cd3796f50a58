import type { Span } from '../diagnostics/diagnostic.js';

/** A file's text, addressed by offset or by line and column. */
export class SourceText {
  readonly lines: string[];
  private readonly starts: number[] = [];

  constructor(readonly text: string) {
    this.lines = text.split('\n');
    let offset = 0;
    for (const line of this.lines) {
      this.starts.push(offset);
      offset += line.length + 1;
    }
  }

  offsetAt(line: number, column = 1): number {
    return Math.min((this.starts[line - 1] ?? Infinity) + column - 1, this.text.length);
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  rangeOf([line, column, endLine, endColumn]: Span): { start: number; end: number } {
    return { start: this.offsetAt(line, column), end: this.offsetAt(endLine, endColumn) };
  }

  spanOf(start: number, end: number): Span {
    const [line, endLine] = [this.lineAt(start), this.lineAt(end)];
    return [line, start - this.offsetAt(line) + 1, endLine, end - this.offsetAt(endLine) + 1];
  }

  /** What stands before the code of a line: its indentation, and the marks of a quotation. */
  marginOf(line: number): string {
    return /^[ \t>]*/.exec(this.lines[line - 1] ?? '')![0];
  }
}

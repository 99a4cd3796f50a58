import type { Span } from '../diagnostics/diagnostic.js';
import type { Revision } from './correction.js';
import { applyPass, offsetBefore } from './edits.js';
import { SourceText } from './source-text.js';

/** A file with its corrections applied in memory, which can point back into the user's text. */
export class CorrectedFile {
  readonly text: string;
  private sources: { written: SourceText; corrected: SourceText } | undefined;

  constructor(
    private readonly writtenText: string,
    readonly revision: Revision,
  ) {
    this.text = revision.passes.reduce(applyPass, writtenText);
  }

  get lines(): string[] {
    return this.texts().corrected.lines;
  }

  /** The place in the user's file. Code that a correction wrote is at the text that it replaced. */
  writtenSpan(span: Span): Span {
    const { passes } = this.revision;
    if (passes.length === 0) return span;
    const { written, corrected } = this.texts();
    const { start, end } = corrected.rangeOf(span);
    const from = offsetBefore(passes, start + 1, 'start');
    const isWritten = from > offsetBefore(passes, start, 'end');
    const first = isWritten ? from - 1 : offsetBefore(passes, start, 'start');
    return written.spanOf(first, Math.max(first, offsetBefore(passes, end, 'end')));
  }

  private texts(): { written: SourceText; corrected: SourceText } {
    return (this.sources ??= {
      written: new SourceText(this.writtenText),
      corrected: new SourceText(this.text),
    });
  }
}

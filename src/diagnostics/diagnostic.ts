/** A stretch of a Markdown file. Lines and columns count from 1; the end column is exclusive. */
export type Span = readonly [line: number, column: number, endLine: number, endColumn: number];

export interface Location {
  file: string;
  span: Span;
}

/** Syntax errors, findings of `check` and test failures are all this type, with one renderer. */
export interface Diagnostic extends Location {
  message: string;
  /** Shown beside the carets, such as `is "/time"`. */
  label?: string;
  /** Further text under the frame: a diff, a hint. */
  notes?: string[];
}

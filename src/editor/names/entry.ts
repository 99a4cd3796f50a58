import type { CompletionItemKind } from 'vscode-languageserver';
import type { Location } from '../../diagnostics/diagnostic.js';

/** A name that may stand at the cursor. Completion lists these; hover and definition pick one. */
export interface Entry {
  name: string;
  kind: CompletionItemKind;
  /** Its declaration: a line for each overload. */
  declaration: string;
  about?: string[];
  /** The clauses that specify it. */
  points?: string[];
  location?: Location;
  /** What completion writes, if not just the name. */
  insert?: string;
}

export function lineOf(file: string | undefined, line: number | undefined): Location | undefined {
  return file && line ? { file, span: [line, 1, line, 1] } : undefined;
}

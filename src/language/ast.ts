import type { Span } from '../diagnostics/diagnostic.js';

export interface Statement {
  kind: string;
  at: Span;
}

/** One parsed block. Plain data, so that it can be cached. */
export interface Program {
  file: string;
  statements: Statement[];
}

import type { Span } from '../diagnostics/diagnostic.js';

/** Stops the parse at text that fits the grammar but has no meaning, or is past a limit. */
export class Refusal extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

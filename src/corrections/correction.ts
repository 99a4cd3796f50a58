import type { Span } from '../diagnostics/diagnostic.js';
import type { Problem } from '../spec/layout.js';
import type { Pass, TextEdit } from './edits.js';

/** The name that every erratum has in results, findings and `--rule`. */
export const ERRATUM = 'erratum';

/** A mistake in a text, and the edits that mend it. */
export interface Proposal {
  /** A rule's name, or `erratum`. */
  name: string;
  message: string;
  /** The clause, or the behaviour of the service, that shows the test to be wrong. */
  clause: string;
  edits: TextEdit[];
  /** The heading line of the test that an erratum belongs to. */
  testLine?: number;
}

/** A proposal that was applied. Its `edits` and `span` are positions in the user's file. */
export interface Correction extends Proposal {
  span: Span;
  /** The stretches of lines that it touched, in the corrected text. */
  correctedLines: [first: number, last: number][];
}

/** An erratum that was not applied, and why. */
export interface Rejection extends Problem {
  testLine?: number;
}

/** All that corrections do to one file. Plain data, so that it can be cached. */
export interface Revision {
  /** Applied in turn, these give the corrected text. */
  passes: Pass[];
  corrections: Correction[];
  rejections: Rejection[];
}

import type { Node } from '../language/ast.js';
import type { Code } from './code.js';
import type { TextEdit } from './edits.js';

/** Mends one kind of mistake, in any spec. docs/rules/ has a page for each. */
export interface Rule {
  name: string;
  /** The clause, or the behaviour of the service, that shows such code to be wrong. */
  clause: string;
  /** Code that does not match this cannot hold the mistake, and is not searched. */
  trigger: RegExp;
  /** Must find nothing in code that it has mended. */
  find(code: Code): Iterable<Mistake>;
}

export interface Mistake {
  at: Node;
  message: string;
  edits: TextEdit[];
}

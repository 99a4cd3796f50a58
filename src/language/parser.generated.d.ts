// The types of parser.generated.js, which scripts/build.js compiles from grammar/.
import type { Node } from './ast.js';
import type { Layout } from './layout.js';

export type Rule = 'block' | 'cell';

/** The farthest place that the grammar reached, and what would have taken it further. */
export interface Mismatch {
  offset: number;
  expected: { text?: string; description?: string }[];
}

/** A mismatch is filled in only with `explain`, which is slower. */
export type Parser = (
  text: string,
  layout: Layout,
  rule: Rule,
  explain: boolean,
) => { tree: Node[] } | Mismatch;

export function parse(nothing: ''): Parser;

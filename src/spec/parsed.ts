import type { Program, Statement } from '../language/ast.js';
import type { Problem } from './layout.js';

/** The names that a block reads from outside, and binds. Kept with it, to spare a walk each run. */
export interface Names {
  free: string[];
  defined: string[];
}

export type Parsed = ({ statements: Statement[] } & Names) | { error: Problem };
export type ParsedBlock = Program & Names;

export function definedBy(blocks: Names[]): Set<string> {
  return new Set(blocks.flatMap(({ defined }) => defined));
}

/** What blocks that share a scope read, and none of them binds. */
export function freeIn(blocks: Names[]): string[] {
  const defined = definedBy(blocks);
  return [...new Set(blocks.flatMap(({ free }) => free))].filter((name) => !defined.has(name));
}

// The types of parser.generated.js, which scripts/build.js compiles from grammar.peggy.
import type { Layout } from './layout.js';

export class SyntaxError extends Error {
  expected: { text?: string; description?: string }[] | null;
  location: { start: { offset: number } };
}

export function parse(text: string, options: { layout: Layout; expression: boolean }): unknown;

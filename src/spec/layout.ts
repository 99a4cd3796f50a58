// What a Markdown file holds, before any code is parsed. Plain data that names no path, so that it
// can be cached by content.
import type { Diagnostic, Span } from '../diagnostics/diagnostic.js';

export type Problem = Omit<Diagnostic, 'file'>;

/** Code, and the line and column where it starts. */
export interface Snippet {
  text: string;
  line: number;
  column: number;
}

/** A word of the prose, such as a spec point or a path, and where it stands. */
export interface Mention {
  text: string;
  span: Span;
}

export type Role = 'setup' | 'steps' | 'assertions' | 'cleanup' | 'other';

/** A code block of a test. */
export interface Part {
  code: Snippet;
  role: Role;
  /** Set when the headings before it suggest a new sub-case; `certain` when they name one. */
  opens?: { label: string; certain: boolean };
}

/** Prose that says to run another file's tests. */
export interface Delegation {
  path: Mention;
  specPoints: string[];
  aliases: Record<string, string>;
  /** False for a mere "see", which may point at a file that is not there. */
  required: boolean;
}

export interface TestLayout {
  /** Null when the test has no Test ID. */
  id: Mention | null;
  title: string;
  line: number;
  endLine: number;
  specPoints: Mention[];
  /** Set-up and hooks of the file and of the groups above the test, outermost first. */
  inherited: Snippet[];
  parts: Part[];
  /**
   * A "Test Cases" table as code that binds `test_cases`. The test reads that `list`, or each `row`
   * as `test_case`, or perhaps some of these `columns` as variables.
   */
  table: { code: Snippet; reads: 'list' | 'row' | { columns: string[] } } | null;
  delegation: Delegation | null;
  errors: Problem[];
}

/** A function or a constant outside any test. */
export interface Definition {
  name: string;
  code: Snippet;
  isFunction: boolean;
}

export interface Layout {
  tests: TestLayout[];
  definitions: Definition[];
  /** Functions that a test defines, for a name that nothing else does. */
  lent: Definition[];
  variants: string[];
  /** The prose under "Test Type". */
  testType: string;
  /** The `.md` and `.json` files that the prose names. */
  references: Mention[];
  /** What looks like a test, or a part of one, but is run by none. */
  strays: Problem[];
  /** Those of the strays that are whole tests but for an ID, which `run` warns of too. */
  unnamedTests: Problem[];
  /** Faults that belong to no one test. */
  problems: Problem[];
}

export const UNNAMED_TEST = 'these checks are not run: give their section a Test ID';

export function emptyLayout(problems: Problem[] = []): Layout {
  const nothing = { tests: [], definitions: [], variants: [], references: [], strays: [] };
  return { ...nothing, unnamedTests: [], lent: [], testType: '', problems };
}

/** Where `text` first stands in `source`, which is line `line`; else the whole line. */
export function mention(text: string, source: string, line: number): Mention {
  const at = source.indexOf(text);
  const [from, to] = at < 0 ? [0, source.length] : [at, at + text.length];
  return { text, span: [line, from + 1, line, to + 1] };
}

export function isConstantName(name: string): boolean {
  return /^[A-Z][A-Z\d_]+$/.test(name);
}

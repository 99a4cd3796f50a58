// What stands at a place in a spec: the word, and in code its syntax tree and types.
import type { Clauses } from '../checker/features.js';
import { Inference } from '../checker/inference/index.js';
import type { Span } from '../diagnostics/diagnostic.js';
import { UsageError } from '../diagnostics/usage-error.js';
import type { Node, Program } from '../language/ast.js';
import { isConstant, isReserved } from '../language/expressions.js';
import { definedNames, freeNames } from '../language/names.js';
import { walk } from '../language/walk.js';
import type { Definition, Snippet } from '../spec/layout.js';
import { OverLimit } from '../spec/limits.js';
import { readBlocks } from '../spec/markdown.js';
import { isPseudo } from '../spec/sections.js';
import { contextAtEnd, repair, salvage } from './half-typed.js';
import type { Place } from './spec-text.js';
import type { OpenSpec, Workspace } from './workspace.js';

/** No one types on a longer line, and reading back along one would be slow. */
const LONGEST_LINE = 5000;

export interface Cursor {
  /** The name that the cursor touches. Empty if there is none. */
  word: string;
  span: Span;
  /** The line on each side of the word. */
  before: string;
  after: string;
  clauses: Clauses | null;
  linesOf(file: string): readonly string[];
  /** Null in prose and in comments. */
  code: CodeAtCursor | null;
}

export interface CodeAtCursor {
  inference: Inference;
  /** Those of the test, after the definitions that they use. */
  programs: Program[];
  /** The one that holds the cursor. */
  own: Program;
  /** The nodes that hold the word, outermost first. */
  path: Node[];
  /** The name or the member that the word is. */
  node: Node | undefined;
  isInString: boolean;
  definitions: ReadonlyMap<string, Definition & { file: string }>;
}

export async function cursorAt(
  workspace: Workspace,
  spec: OpenSpec,
  place: Place,
): Promise<Cursor> {
  const { line, column } = place;
  const { store } = workspace;
  const source = store.lines(spec.file)[line - 1] ?? '';
  const text = source.length > LONGEST_LINE ? '' : source;
  const before = text.slice(0, column - 1).replace(/\w+$/, '');
  const word = /^\w*/.exec(text.slice(before.length))![0];
  const end = { line, column: before.length + word.length + 1 };
  const context = contextAtEnd(before);
  const block =
    text === source && context !== 'comment' ? blockAt(store.lines(spec.file), line) : null;
  const isInString = context === 'string' && !/\$\{[^}]*$/.test(before);
  const isNameMissing =
    word === '' || (!before.endsWith('.') && (isReserved(word) || isConstant(word)));
  return {
    word,
    span: [line, before.length + 1, line, end.column],
    before,
    after: text.slice(end.column - 1),
    clauses: readableClauses(workspace, spec),
    linesOf: (file) => store.lines(file),
    code: block && { ...(await codeAt(workspace, spec, block, end, isNameMissing)), isInString },
  };
}

function blockAt(lines: readonly string[], line: number): Snippet | null {
  if (/^[\s>]*(```|~~~)/.test(lines[line - 1] ?? '')) return null;
  try {
    const block = readBlocks(lines.join('\n')).blocks.findLast((each) => each.line <= line);
    if (block?.kind !== 'code' || !isPseudo(block)) return null;
    return line < block.line + block.text.split('\n').length ? block : null;
  } catch (error) {
    if (error instanceof OverLimit) return null;
    throw error;
  }
}

/** A features spec that cannot be read is among the findings already. */
function readableClauses({ features }: Workspace, { file }: OpenSpec): Clauses | null {
  try {
    return features.clausesOf(file);
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}

async function codeAt(
  { store, features }: Workspace,
  { file }: OpenSpec,
  block: Snippet,
  wordEnd: Place,
  isNameMissing: boolean,
): Promise<Omit<CodeAtCursor, 'isInString'>> {
  const { statements, end } = repair(block, wordEnd, isNameMissing);
  const own = { file, statements };
  const { tests } = await store.layout(file);
  const test = tests.find(({ line, endLine }) => line <= block.line && block.line <= endLine);
  const parts = [...(test?.table ? [test.table] : []), ...(test?.parts ?? [])];
  const others = [...(test?.inherited ?? []), ...parts.map(({ code }) => code)]
    .filter(({ line }) => line !== block.line)
    .map((code) => ({ file, statements: salvage(code) }));
  const definitions = await store.definitions(file);
  const programs = withDefinitions([...others, own], definitions);

  const path: Node[] = [];
  walk(statements, (node) => void (holds(node.at, end) && path.push(node)));
  const node = path.findLast(
    ({ kind, at }) =>
      (kind === 'name' || kind === 'member') && at[2] === end.line && at[3] === end.column,
  );
  const inference = new Inference(features.apiOf(file), programs);
  return { inference, programs, own, path, node, definitions };
}

/** Whether the span holds the character before `end`. */
function holds([line, column, endLine, endColumn]: Span, end: Place): boolean {
  const starts = line < end.line || (line === end.line && column < end.column);
  return starts && (endLine > end.line || (endLine === end.line && endColumn >= end.column));
}

/** Unlike a run, this makes do with a helper that is itself half typed. */
function withDefinitions(programs: Program[], offered: CodeAtCursor['definitions']): Program[] {
  const statements = programs.flatMap((each) => each.statements);
  const defined = new Set(definedNames(statements).map(({ name }) => name));
  const wanted = new Set(freeNames(statements).map(({ name }) => name));
  const used: Program[] = [];
  // The loop reaches what it adds.
  for (const name of wanted) {
    const definition = defined.has(name) ? undefined : offered.get(name);
    if (!definition) continue;
    used.unshift({ file: definition.file, statements: salvage(definition.code) });
    for (const free of freeNames(used[0]!.statements)) wanted.add(free.name);
  }
  return [...used, ...programs];
}

// Gets a syntax tree out of code that is being typed.
import type { Statement } from '../language/ast.js';
import type { Snippet } from '../spec/layout.js';
import { parseRemembered } from '../spec/parse-memo.js';
import { statementsOf } from '../spec/shared-code.js';
import type { Place } from './spec-text.js';

/** Stands at the cursor where no name has been typed yet. */
const PLACEHOLDER = '_typing';
const MOST_DROPPED_LINES = 4;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const TOKEN = /"(?:[^"\\\n]|\\.)*("?)|'(?:[^'\\\n]|\\.)*('?)|(?:#|(?<!:)\/\/).*|[()[\]{}]/g;

/** The statements of a block that parse. A broken one loses its bad lines, or else is left out. */
export function salvage(block: Snippet): Statement[] {
  return parsed(block) ?? statementsOf(block).flatMap((each) => withoutBadLines(each) ?? []);
}

export interface Repaired {
  statements: Statement[];
  /** Where the word at the cursor ends in these statements. */
  end: Place;
}

/**
 * Parses a block in which the word that ends at `end` is being typed. If the block does not parse,
 * the statement that holds the word is finished in the first of several ways that does.
 */
export function repair(block: Snippet, end: Place, isNameMissing: boolean): Repaired {
  const lines = block.text.split('\n');
  const row = end.line - block.line;
  const cut = Math.max(end.column - block.column, 0);
  const head = lines[row]!.slice(0, cut) + (isNameMissing ? PLACEHOLDER : '');
  const endOf = (text: string): Place => ({ line: end.line, column: block.column + text.length });
  const typed = { ...block, text: lines.with(row, head + lines[row]!.slice(cut)).join('\n') };
  const whole = parsed(typed);
  if (whole) return { statements: whole, end: endOf(head) };

  const pieces = statementsOf(typed);
  const own = pieces.findLast(({ line }) => line <= end.line) ?? typed;
  const around = (statements: Statement[]): Statement[] =>
    own === typed
      ? statements
      : pieces.flatMap((each) => (each === own ? statements : (withoutBadLines(each) ?? [])));
  const ownLines = own.text.split('\n');
  const above = ownLines.slice(0, end.line - own.line);
  const [line = '', ...below] = ownLines.slice(above.length);
  const chain = `${/^\s*/.exec(head)![0]}_ = ${lastOperand(head)}`;
  const attempts = [
    { start: head, text: [...above, line, ...below].join('\n') },
    ...[head, chain].flatMap((start) =>
      endings(above, start, below).map((text) => ({ start, text })),
    ),
  ];
  for (const parse of [parsed, (code: Snippet) => withoutBadLines(code, end.line)]) {
    for (const { start, text } of attempts) {
      const statements = parse({ ...own, text });
      if (statements) return { statements: around(statements), end: endOf(start) };
    }
  }
  const bare = chain.trimStart();
  const alone = parsed({ ...block, line: end.line, text: bare });
  return { statements: around(alone ?? []), end: endOf(bare) };
}

/** Whether the end of this line is in code, a string or a comment. */
export function contextAtEnd(line: string): 'code' | 'string' | 'comment' {
  const last = [...line.matchAll(TOKEN)].at(-1);
  if (last && /^[#/]/.test(last[0])) return 'comment';
  return last && (last[1] ?? last[2]) === '' ? 'string' : 'code';
}

/** Ways to finish a line: with the lines below it, and then without them. */
function endings(above: string[], start: string, below: string[]): string[] {
  const closed = start + closersOf(start);
  const lines = [start, closed, `${closed},`, `${closed}:`, `${closed}: PASS`];
  const outer = closersOf([...above, closed].join('\n'));
  return [
    ...lines.map((line) => [...above, line, ...below]),
    ...[closed, `${closed}: PASS`].map((line) => [...above, line, outer]),
  ].map((each) => each.join('\n'));
}

/** What closes the brackets, and any string at the end, that the code leaves open. */
function closersOf(code: string): string {
  const open: string[] = [];
  for (const { 0: token, 1: double, 2: single, index } of code.matchAll(TOKEN)) {
    if (CLOSERS[token]) open.push(CLOSERS[token]);
    else if (token === open.at(-1)) open.pop();
    else if ((double ?? single) === '' && index + token.length === code.length)
      open.push(token[0]!);
  }
  return open.reverse().join('');
}

/** `a.get("b").c` of `IF x AND a.get("b").c`. */
function lastOperand(line: string): string {
  let depth = 0;
  let from = line.length;
  for (; from > 0; from--) {
    const char = line[from - 1]!;
    if (')]'.includes(char)) depth++;
    else if (depth > 0) depth -= Number('(['.includes(char));
    else if (!/[\w.?]/.test(char)) break;
  }
  return line.slice(from);
}

function parsed(code: Snippet): Statement[] | null {
  const result = parseRemembered(code);
  return 'error' in result ? null : result.statements;
}

function withoutBadLines(code: Snippet, keptLine?: number): Statement[] | null {
  const lines = code.text.split('\n');
  for (let dropped = 0; dropped <= MOST_DROPPED_LINES; dropped++) {
    const result = parseRemembered({ ...code, text: lines.join('\n') });
    if (!('error' in result)) return result.statements;
    const [line] = result.error.span;
    if (line === keptLine || !lines[line - code.line]?.trim()) return null;
    lines[line - code.line] = '';
  }
  return null;
}

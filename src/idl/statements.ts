// Groups the IDL's lines into statements, and parses each so that a bad line costs only itself.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceLine } from './blocks.js';
import type { Declaration, Parameter } from './model.js';
import { parse, SyntaxError, type Rules } from './parser.generated.js';

interface Line {
  number: number;
  indent: number;
  /** Without the indent and the comment. */
  code: string;
  comment: string;
}

/** One line, or a method whose parameters take several. */
export type Statement = [Line, ...Line[]];

const CODE_AND_COMMENT = /^(\s*)((?:"[^"]*"|'[^']*'|[^/]|\/(?!\/))*)(.*)$/;
const POINT = /\b[A-Z][A-Z-]+(?:\d[a-z\d]*\b\*?|\*)/g;
/** Far beyond any real line. It bounds the work that nested brackets can cause. */
const MOST_NESTING = 8;
const LONGEST_LINE = 2000;

export function statementsOf(source: readonly SourceLine[]): Statement[] {
  const statements: Statement[] = [];
  for (const { number, text } of source) {
    const [, space = '', code = '', comment = ''] =
      CODE_AND_COMMENT.exec(text.slice(0, LONGEST_LINE)) ?? [];
    const line = { number, indent: space.length, code: code.trimEnd(), comment };
    if (line.code === '') continue;
    const last = statements.at(-1);
    if (last && continues(last, line)) last.push(line);
    else statements.push([line]);
  }
  return statements;
}

/** Indentation decides, so that a parenthesis which is never closed takes nothing with it. */
function continues(statement: Statement, line: Line): boolean {
  const [first] = statement;
  const isOpen = /[(,{]$/.test(first.code) && !statement.slice(1).some(isClosing(first));
  return isOpen && (line.indent > first.indent || isClosing(first)(line));
}

const isClosing = (first: Line) => (line: Line) =>
  line.indent <= first.indent && /^[)}]/.test(line.code);

/** Null, with a warning, if the statement does not parse. */
export function parseStatement<R extends keyof Rules>(
  statement: Statement,
  startRule: R,
  warn: (warning: Omit<Diagnostic, 'file'>) => void,
): Rules[R] | null {
  const codes = statement.map(({ code }) => code);
  const mended = new Set<number>();
  for (;;) {
    const text = codes.join('\n');
    try {
      if (depthOf(text) > MOST_NESTING) {
        warn(unreadable(statement[0], 1, 'its brackets nest too deeply'));
        return null;
      }
      return labelParameters(parse(text, { startRule }), statement, text);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const { line, column } = error.location.start;
      const index = line - 1;
      const found = error.found === null ? 'it ends too soon' : `unexpected "${error.found}"`;
      const at = statement[index] ?? statement[0];
      if (!mended.has(index)) warn(unreadable(at, column, found));
      if (index === 0 || index === codes.length - 1 || mended.has(index)) return null;
      // A parameter keeps its place, or the arguments after it would go to the wrong ones.
      codes[index] = `${/^[a-z]\w*(?=\??:)/.exec(at.code)?.[0] ?? 'unreadable'}: any,`;
      mended.add(index);
    }
  }
}

function unreadable(line: Line, column: number, cause: string): Omit<Diagnostic, 'file'> {
  const start = line.indent + column;
  return {
    span: [line.number, start, line.number, start + 1],
    message: `this line of the IDL is left out: ${cause}`,
  };
}

function depthOf(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const [bracket] of text.matchAll(/[([{<]|[)\]}]|(?<![-=])>/g)) {
    depth += '([{<'.includes(bracket) ? 1 : -1;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/** Gives a parameter that has a line to itself the spec points of that line. */
function labelParameters<T>(tree: T, statement: Statement, text: string): T {
  if (typeof tree !== 'object' || tree === null) return tree;
  const node = tree as Partial<Parameter> & { offset?: number };
  if (node.offset !== undefined && text[node.offset - 1] === '\n') {
    const line = statement[text.slice(0, node.offset).split('\n').length - 1];
    const points = pointsIn(line?.comment ?? '');
    if (points.length > 0) node.points = points;
  }
  delete node.offset;
  for (const child of Object.values(tree)) labelParameters(child, statement, text);
  return tree;
}

/** What the comments say of the statement as a whole. */
export function labelsOf(statement: Statement): Omit<Declaration, 'name'> {
  const [first] = statement;
  const trailing = DECLARED_POINTS.exec(first.code)?.[1] ?? '';
  const comment = `${trailing} ${first.comment} ${statement.slice(1).at(-1)?.comment ?? ''}`;
  const isInternal = /(\/\/|,)\s*internal\b/.test(comment);
  return { points: pointsIn(comment), ...(isInternal && { internal: true }), line: first.number };
}

const DECLARED_POINTS = /^(?:class|interface|enum) .*: (.*)$/;

function pointsIn(comment: string): string[] {
  return [...new Set(comment.match(POINT))];
}

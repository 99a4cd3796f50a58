import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Expression, Node, Program, Statement } from './ast.js';
import { blocksOf, refuseDeadChecks } from './checks.js';
import { Layout } from './layout.js';
import { parse, type Mismatch, type Parser, type Rule } from './parser.generated.js';
import { Refusal } from './refusal.js';
import { settle } from './statements.js';
import { explain, explainRefusal } from './syntax-error.js';
import { children } from './walk.js';

/** Code, and where its first character is. Each of its lines starts at that column. */
export interface Source {
  file: string;
  text: string;
  line: number;
  column: number;
}

/** Long chains such as `a + b + …` deepen a tree without nesting, and its readers recurse. */
const MAX_TREE_DEPTH = 500;
const TOO_DEEP = 'this code is nested or chained too deeply';

let parser: Parser | undefined;

export function parseBlock(source: Source): { program: Program } | { error: Diagnostic } {
  const result = parseNodes(source, 'block');
  if ('error' in result) return result;
  return { program: { file: source.file, statements: result.nodes as Statement[] } };
}

/** One expression, such as a table cell holds. */
export function parseExpression(
  source: Source,
): { expression: Expression } | { error: Diagnostic } {
  const result = parseNodes(source, 'cell');
  return 'error' in result ? result : { expression: result.nodes[0] as Expression };
}

function parseNodes(source: Source, rule: Rule): { nodes: Node[] } | { error: Diagnostic } {
  const { file } = source;
  const text = source.text.replace(/\r\n?/g, '\n');
  const newLayout = () => new Layout(text, source.line, source.column);
  const layout = newLayout();
  parser ??= parse('');
  try {
    const result = parser(text, layout, rule, false);
    if (!('tree' in result)) {
      const mismatch = parser(text, newLayout(), rule, true) as Mismatch;
      return { error: { file, ...explain(mismatch, text, layout) } };
    }
    for (const node of result.tree) complete(node, 0);
    refuseDeadChecks(result.tree as Statement[]);
    return { nodes: result.tree };
  } catch (error) {
    if (error instanceof Refusal) {
      return { error: { file, ...explainRefusal(error, text, layout) } };
    }
    // The stack ran out on a long run of prefixes or ELSE IFs, which the nesting limit misses.
    if (error instanceof RangeError) {
      return { error: { file, span: layout.span(0, 1), message: TOO_DEEP } };
    }
    throw error;
  }
}

/** Only now is it known which statements end a function, and so give its value. */
function complete(node: Node, depth: number): void {
  if (depth > MAX_TREE_DEPTH) throw new Refusal(node.at, TOO_DEEP);
  if (node.kind === 'expression') settle(node);
  for (const child of children(node)) complete(child, depth + 1);
  if ('body' in node || node.kind === 'either') blocksOf(node).forEach(refuseDeadChecks);
}

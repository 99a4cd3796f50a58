import { parseBlock } from '../../src/language/parse.js';

export const parse = (text: string) => parseBlock({ file: 'spec.md', text, line: 1, column: 1 });

/** A tree on one line: `(kind field…)`, with names and literals bare and operators as the head. */
export function show(node: any): string {
  if (Array.isArray(node)) return `[${node.map(show).join(' ')}]`;
  if (typeof node !== 'object') return String(node);
  if (node.kind === 'literal') return JSON.stringify(node.value);
  if (node.kind === 'name') return node.name;
  if (node.kind === 'expression') return show(node.value);
  if (node.kind === 'member') return `${show(node.object)}${node.optional ? '?' : ''}.${node.name}`;
  const isOperator = ['binary', 'unary', 'query'].includes(node.kind);
  const parts = Object.entries(node)
    .filter(([field]) => field !== 'at' && !(isOperator && field === 'kind'))
    .map(([field, value]) => (value === true ? field : show(value)));
  if (node.kind) return `(${parts.join(' ')})`;
  return parts.join(':');
}

/** The statements of a block, or `line:column message`. */
export function outcome(text: string): string {
  const result = parse(text);
  if ('program' in result) return result.program.statements.map(show).join(' ');
  return `${result.error.span[0]}:${result.error.span[1]} ${result.error.message}`;
}

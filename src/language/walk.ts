import type { Node } from './ast.js';

/** The nodes directly under `node`, looking through arguments, entries, clauses and the like. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  collectFields(node, found);
  return found;
}

/** Visits each node before its children, which are left out when `visit` returns false. */
export function walk(nodes: readonly Node[], visit: (node: Node) => boolean | void): void {
  for (const node of nodes) if (visit(node) !== false) walk(children(node), visit);
}

function collectFields(holder: object, found: Node[]): void {
  for (const field in holder) if (field !== 'at') collect(holder[field as keyof object], found);
}

function collect(value: unknown, found: Node[]): void {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) for (const item of value) collect(item, found);
  else if ('kind' in value) found.push(value as Node);
  else collectFields(value, found);
}

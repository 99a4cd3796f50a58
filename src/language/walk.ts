import type { Node } from './ast.js';

type Visit = (node: Node) => boolean | void;

/** The nodes directly under `node`, looking through arguments, entries, clauses and the like. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  walkFields(node, (child) => (found.push(child), false));
  return found;
}

/** Visits each node before its children, which are left out when `visit` returns false. */
export function walk(nodes: readonly Node[], visit: Visit): void {
  for (const node of nodes) if (visit(node) !== false) walkFields(node, visit);
}

function walkFields(holder: object, visit: Visit): void {
  for (const field in holder) {
    const value: unknown = holder[field as keyof object];
    if (typeof value === 'object' && value !== null && field !== 'at') walkValue(value, visit);
  }
}

function walkValue(value: object, visit: Visit): void {
  if (Array.isArray(value)) {
    for (const item of value as unknown[]) {
      if (typeof item === 'object' && item !== null) walkValue(item, visit);
    }
  } else if (!('kind' in value) || visit(value as Node) !== false) walkFields(value, visit);
}

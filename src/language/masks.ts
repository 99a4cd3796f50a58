import type { Expression } from './ast.js';

/** `flags & 4`, `flags AND 32` or `flags AND HAS_PRESENCE`: a number that may stand as a condition. */
export function isMask(node: Expression): boolean {
  if (node.kind !== 'binary') return false;
  const { op, right } = node;
  if (op !== 'and') return op === '&';
  if (right.kind === 'name') return right.name === right.name.toUpperCase();
  return right.kind === 'literal' && typeof right.value === 'number';
}

import type { Expression, Node } from '../../language/ast.js';
import { findNode } from '../../language/checks.js';
import { walk } from '../../language/walk.js';
import type { Frame } from '../runtime.js';

/**
 * Whether a condition reads a variable that a pending `then` would change, as `ASSERT NOT done` does
 * after `op().then(() => done = true)`. That asks whether the operation is still pending.
 */
export function asksIfPending(condition: Expression, { runtime }: Frame): boolean {
  if (runtime.continuations.size === 0) return false;
  const changed = new Set<string | undefined>();
  for (const callback of [...runtime.continuations.values()].flat()) {
    walk(runtime.callLog.usageOf(callback)?.definition.body ?? [], (node) => {
      if (node.kind === 'assign') changed.add(rootOf(node.target));
      if (node.kind === 'call' && node.callee.kind === 'member') {
        if (/^(append|push|add)$/.test(node.callee.name)) changed.add(rootOf(node.callee));
      }
    });
  }
  return findNode([condition], (node) => node.kind === 'name' && changed.has(node.name)) !== null;
}

function rootOf(node: Node): string | undefined {
  if (node.kind === 'member' || node.kind === 'index') return rootOf(node.object);
  return node.kind === 'name' ? node.name : undefined;
}

import type { Expression, NodeOf } from '../../language/ast.js';
import type { Value } from '../../values/value.js';
import { placed, type Frame } from '../runtime.js';
import { readName } from './name.js';

type Leaf = NodeOf<'literal' | 'name'>;

/** Most expressions are leaves. They never wait, so the busiest callers spare them a generator. */
export function isLeaf(node: Expression): node is Leaf {
  return node.kind === 'literal' || node.kind === 'name';
}

export function readLeaf(node: Leaf, frame: Frame): Value {
  try {
    frame.runtime.spend(1);
    const value = node.kind === 'literal' ? node.value : readName(node, frame);
    frame.seen?.set(node, value);
    return value;
  } catch (error) {
    throw placed(error, frame, node);
  }
}

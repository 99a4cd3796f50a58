import type { NodeOf, Statement } from '../../language/ast.js';
import { builtinFunction } from '../builtins/index.js';
import { Closure } from '../expressions/closure.js';
import { lookUp } from '../expressions/name.js';
import type { Frame } from '../runtime.js';

export function defineFunction(node: NodeOf<'function'>, frame: Frame): void {
  const { name, lent } = node;
  if (lent && (lookUp(name, frame) !== undefined || builtinFunction(name, frame.runtime))) return;
  frame.scope.assign(name, new Closure(name, node, frame), frame.file);
}

/** Lets a block call a function above its definition, unless that name has a meaning there. */
export function hoistFunctions(statements: Statement[], frame: Frame): void {
  for (const [index, node] of statements.entries()) {
    if (index === 0 || node.kind !== 'function' || frame.scope.get(node.name) !== undefined)
      continue;
    const isFirst = !statements
      .slice(0, index)
      .some((other) => other.kind === 'function' && other.name === node.name);
    if (isFirst) defineFunction(node, frame);
  }
}

import type { Expression, Node, Statement } from '../../language/ast.js';
import { walk } from '../../language/walk.js';
import { BUILTIN_NAMES } from '../builtins/index.js';
import { hasMethod } from '../methods/index.js';

// Asked at each use: the built-ins import this module, so their names are not there as it loads.
const isBuiltin = (name: string): boolean => BUILTIN_NAMES.includes(name);
const known = new WeakMap<Statement, boolean>();

/**
 * Whether a statement only looks at the test's state, as `sent = frames.filter(…)` does. A check
 * will rely on what it saw, so it needs the same delivery as the check itself.
 */
export function isObservation(statement: Statement): boolean {
  const subject = subjectOf(statement);
  if (!subject) return false;
  if (!known.has(statement)) known.set(statement, onlyReads(subject));
  return known.get(statement) === true;
}

function subjectOf(statement: Statement): Expression | null {
  if (statement.kind === 'assign') return statement.value;
  if (statement.kind === 'for') return statement.source;
  return statement.kind === 'if' || statement.kind === 'while' ? statement.condition : null;
}

function onlyReads(expression: Expression): boolean {
  let reads = false;
  let acts = false;
  walk([expression], (node) => {
    reads ||= node.kind === 'name' && !isBuiltin(node.name);
    acts ||= mayAct(node);
    return node.kind !== 'lambda';
  });
  return reads && !acts;
}

function mayAct(node: Node): boolean {
  if (node.kind !== 'call') return node.kind === 'await' || node.kind === 'http';
  const { callee } = node;
  if (callee.kind === 'name') return !isBuiltin(callee.name);
  // `get` is also how a spec asks the SDK for a channel.
  return callee.kind !== 'member' || callee.name === 'get' || !hasMethod([], callee.name);
}

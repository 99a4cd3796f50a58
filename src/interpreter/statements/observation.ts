import type { Node, Statement } from '../../language/ast.js';
import { walk } from '../../language/walk.js';
import { BUILTIN_NAMES } from '../builtins/index.js';
import { hasMethod } from '../methods/index.js';

const BUILTINS = new Set(BUILTIN_NAMES);
/** Unlike a name, these take a value from something that traffic may yet change. */
const READINGS = new Set<Node['kind']>(['member', 'index', 'call', 'query', 'binary', 'test']);
const known = new WeakMap<Statement, boolean>();

/**
 * Whether a statement only looks at the test's state, as `sent = frames.filter(…)` does. A check
 * will rely on what it saw, so it needs the same delivery as the check itself.
 */
export function isObservation(statement: Statement): boolean {
  let answer = known.get(statement);
  if (answer === undefined) known.set(statement, (answer = onlyReads(subjectsOf(statement))));
  return answer;
}

function subjectsOf(statement: Statement): Node[] {
  if (statement.kind === 'assign') return [statement.value];
  if (statement.kind === 'for') return [statement.source];
  if (statement.kind === 'if' || statement.kind === 'while') return [statement.condition];
  return handedOn(statement).filter(({ kind }) => READINGS.has(kind));
}

/** What a helper returns, or what a helper or a list is given, as in `expect_none(frames.length)`. */
function handedOn(statement: Statement): Node[] {
  if (statement.kind === 'return') return statement.value ? [statement.value] : [];
  if (statement.kind !== 'expression' || statement.value.kind !== 'call') return [];
  const { callee, args } = statement.value;
  return callee.kind === 'name' || !mayAct(statement.value) ? args.map(({ value }) => value) : [];
}

function onlyReads(subjects: Node[]): boolean {
  let reads = false;
  let acts = false;
  walk(subjects, (node) => {
    reads ||= node.kind === 'name' && !BUILTINS.has(node.name);
    acts ||= mayAct(node);
    return !acts && node.kind !== 'lambda';
  });
  return reads && !acts;
}

function mayAct(node: Node): boolean {
  if (node.kind !== 'call') return node.kind === 'await' || node.kind === 'http';
  const { callee } = node;
  if (callee.kind === 'name') return !BUILTINS.has(callee.name);
  // `get` is also how a spec asks the SDK for a channel.
  return callee.kind !== 'member' || callee.name === 'get' || !hasMethod([], callee.name);
}

// Which nodes are checks, and which of them can never run.
import type { Expression, Node, Statement } from './ast.js';
import { Refusal } from './refusal.js';
import { walk } from './walk.js';

const CHECK_KINDS = new Set(['assert', 'awaitState', 'awaitUntil', 'fails', 'either']);
const POLL = /^(?:poll_?until(?:_?success)?|wait_?(?:until|for))$/i;
const EXITS = new Set(['return', 'break', 'continue', 'throw']);

export function isCheck(node: Node): boolean {
  if (node.kind === 'call') return node.callee.kind === 'name' && POLL.test(node.callee.name);
  return CHECK_KINDS.has(node.kind);
}

/** `ASSERT false` marks a place that must not be reached, so it is meant never to run. */
export function isMeantToRun(node: Node): boolean {
  if (node.kind !== 'assert') return isCheck(node);
  return node.condition.kind !== 'literal' || node.condition.value !== false;
}

export function findNode(nodes: readonly Node[], wanted: (node: Node) => boolean): Node | null {
  let found: Node | null = null;
  walk(nodes, (node) => !(found ??= wanted(node) ? node : null));
  return found;
}

/** The lists of statements directly inside a node. */
export function blocksOf(node: Node): Statement[][] {
  if (node.kind === 'if') return [node.body, node.otherwise ?? []];
  if (node.kind === 'either') return node.branches.map(({ body }) => body);
  if (node.kind === 'try') {
    return [node.body, ...(node.catches ?? []).map(({ body }) => body), node.finally ?? []];
  }
  return 'body' in node && Array.isArray(node.body) ? [node.body] : [];
}

export function refuseDeadChecks(block: Statement[]): void {
  const index = block.findIndex(exitOf);
  if (index < 0 || index === block.length - 1) return;
  // A function may be defined below the RETURN of the one that calls it.
  const below = block.slice(index + 1).filter(({ kind }) => kind !== 'function');
  const check = findNode(below, isMeantToRun);
  if (!check) return;
  const exit = exitOf(block[index]!)!.kind.toUpperCase();
  throw new Refusal(check.at, `this check can never run: it comes after ${exit}`);
}

/** The statement by which `node` always leaves its block. */
function exitOf(node: Statement): Statement | undefined {
  if (node.kind !== 'if' && node.kind !== 'try' && node.kind !== 'while') {
    return EXITS.has(node.kind) ? node : undefined;
  }
  const exits = blocksOf(node).map((block) => block.map(exitOf).find(Boolean));
  const [first, ...others] = exits;
  if (node.kind === 'try')
    return exits.at(-1) ?? (others.slice(0, -1).every(Boolean) ? first : undefined);
  const isAlways = node.condition.kind === 'literal' && node.condition.value === true;
  if (node.kind === 'if') return isAlways || others[0] ? first : undefined;
  const isEndless = isAlways && !findNode(node.body, ({ kind }) => kind === 'break');
  return isEndless && first?.kind === 'return' ? first : undefined;
}

export function isComparison(value: Expression): boolean {
  if (value.kind === 'unary') return value.op === 'not';
  return value.kind === 'binary' || value.kind === 'test' || value.kind === 'is';
}

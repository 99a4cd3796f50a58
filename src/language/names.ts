import type { Span } from '../diagnostics/diagnostic.js';
import type { Node, Statement, Target } from './ast.js';
import { children, walk } from './walk.js';

export interface NameAt {
  name: string;
  at: Span;
}

/**
 * The names that these statements bind in their own scope, each at its first binding. Branches,
 * loops and hooks share that scope; functions and lambdas do not.
 */
export function definedNames(statements: readonly Statement[]): NameAt[] {
  const found: NameAt[] = [];
  walk(statements, (node) => {
    found.push(...bindings(node));
    return node.kind !== 'function' && node.kind !== 'lambda';
  });
  return firstOfEach(found);
}

/**
 * The names that these nodes read and bind nowhere in reach, each at its first use. Left out are
 * the types after `IS`, and names in a `WHERE` with no variable, which may be members of the item.
 */
export function freeNames(nodes: readonly Node[]): NameAt[] {
  const found: NameAt[] = [];
  collectScope(nodes, new Set(), found);
  return firstOfEach(found);
}

function bindings(node: Node): NameAt[] {
  switch (node.kind) {
    case 'assign':
      return node.op ? [] : targetNames(node.target);
    case 'for':
      return targetNames(node.target);
    case 'function':
      return [{ name: node.name, at: node.at }];
    case 'fails':
      return [{ name: node.variable, at: node.at }];
    case 'try':
      return (node.catches ?? []).flatMap(({ variable: name }) =>
        name ? [{ name, at: node.at }] : [],
      );
    default:
      return [];
  }
}

function targetNames(target: Target): NameAt[] {
  if (target.kind === 'name') return [{ name: target.name, at: target.at }];
  if (target.kind === 'map') return target.entries.flatMap(({ value }) => targetNames(value));
  return target.kind === 'list' ? target.items.flatMap(targetNames) : [];
}

function collectScope(nodes: readonly Node[], outer: ReadonlySet<string>, found: NameAt[]): void {
  const bound = including(outer, definedNames(nodes as Statement[]));
  for (const node of nodes) collectFree(node, bound, found);
}

function collectFree(node: Node, bound: ReadonlySet<string>, found: NameAt[]): void {
  switch (node.kind) {
    case 'name':
      if (!node.optional && !bound.has(node.name)) found.push({ name: node.name, at: node.at });
      return;
    case 'function':
    case 'lambda':
      return collectScope(
        children(node),
        including(
          bound,
          node.params.flatMap((each) => (each.pattern ? targetNames(each.pattern) : each)),
        ),
        found,
      );
    case 'comprehension': {
      const targets = node.clauses.flatMap((clause) => targetNames(clause.target));
      return collectScope(children(node), including(bound, targets), found);
    }
    case 'query':
      collectFree(node.source, bound, found);
      if (node.variable) collectFree(node.condition, new Set(bound).add(node.variable), found);
      return;
    default:
      for (const child of children(node)) collectFree(child, bound, found);
  }
}

function including(bound: ReadonlySet<string>, names: readonly NameAt[]): ReadonlySet<string> {
  return names.length ? new Set([...bound, ...names.map(({ name }) => name)]) : bound;
}

function firstOfEach(names: NameAt[]): NameAt[] {
  const seen = new Set<string>();
  return names.filter(({ name }) => !seen.has(name) && seen.add(name));
}

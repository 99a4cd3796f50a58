// Which variable each name in a test stands for, and where that variable gets its values.
import type { Expression, Node, NodeOf, Pattern, Program } from '../../language/ast.js';
import { definedNames } from '../../language/names.js';
import { children } from '../../language/walk.js';

/** One place that gives a variable a value. */
export type Source =
  | { kind: 'value'; value: Expression }
  | { kind: 'item'; of: Expression }
  /** `{ name } = of` */
  | { kind: 'member'; of: Expression; name: string }
  | { kind: 'parameter'; of: NodeOf<'lambda' | 'function'>; index: number }
  | { kind: 'function'; definition: NodeOf<'function'> }
  | { kind: 'error' }
  | { kind: 'unknown' };

export interface Variable {
  sources: Source[];
  /** What is appended to it, if it is a list. */
  items: Expression[];
  /** The statements and expressions that give it a value, in running order. */
  givers: Node[];
}

interface Scope {
  parent: Scope | null;
  variables: Map<string, Variable>;
  /** In a WHERE with no variable, where a name may be a member of the item. */
  hasItem?: boolean;
  /** A function from another file never changes the test's variables. */
  isOtherFile?: boolean;
}

const APPENDING = new Set(['append', 'push', 'add']);

export class Scopes {
  private readonly scopes = new Map<Node, Scope>();
  private readonly parents = new Map<Node, Node>();

  /** The last program is in the test's own file. */
  constructor(programs: readonly Program[]) {
    const top = open(null, definedNames(programs.flatMap(({ statements }) => statements)));
    const ofHelpers: Scope = { ...top, isOtherFile: true };
    for (const { file, statements } of programs) {
      const scope = file === programs.at(-1)!.file ? top : ofHelpers;
      for (const statement of statements) this.visit(statement, scope);
    }
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The variable that `name` means at this node. */
  variable(name: string, at: Node): Variable | undefined {
    return find(this.scopes.get(at) ?? null, name);
  }

  /** The names of the variables in reach of this node. */
  namesAt(node: Node): string[] {
    const names: string[] = [];
    for (let scope = this.scopes.get(node); scope; scope = scope.parent ?? undefined) {
      names.push(...scope.variables.keys());
    }
    return [...new Set(names)];
  }

  /** Whether a name at this node may be a member of the item that a WHERE is looking at. */
  mayBeMember(node: Node): boolean {
    return this.scopes.get(node)?.hasItem ?? false;
  }

  private visit(node: Node, outer: Scope): void {
    this.scopes.set(node, outer);
    const inner = enter(node, outer);
    record(node, inner);
    for (const child of children(node)) {
      this.parents.set(child, node);
      this.visit(child, node.kind === 'query' && child === node.source ? outer : inner);
    }
  }
}

function open(parent: Scope | null, names: readonly { name: string }[]): Scope {
  const variables = new Map(
    names.map(({ name }) => [name, { sources: [], items: [], givers: [] }]),
  );
  return { parent, variables };
}

function find(scope: Scope | null, name: string): Variable | undefined {
  return scope ? (scope.variables.get(name) ?? find(scope.parent, name)) : undefined;
}

/** The scope of the node's children. An assignment in a function updates an outer variable. */
function enter(node: Node, outer: Scope): Scope {
  switch (node.kind) {
    case 'function':
    case 'lambda': {
      const own = definedNames(node.body).filter(
        ({ name }) => outer.isOtherFile || !find(outer, name),
      );
      return open(outer, [...node.params, ...own]);
    }
    case 'comprehension':
      return open(
        outer,
        node.clauses.flatMap(({ target }) => namesIn(target)),
      );
    case 'query':
      return node.variable
        ? open(outer, [{ name: node.variable }])
        : { ...open(outer, []), hasItem: true };
    default:
      return outer;
  }
}

function namesIn(pattern: Pattern): { name: string }[] {
  if (pattern.kind === 'name') return [pattern];
  const parts = pattern.kind === 'list' ? pattern.items : pattern.entries.map(({ value }) => value);
  return parts.flatMap(namesIn);
}

/** Notes the values that this node gives to variables. */
function record(node: Node, scope: Scope): void {
  const give = (name: string | undefined, source: Source, from: Scope | null = scope): void => {
    const variable = name === undefined ? undefined : find(from, name);
    variable?.sources.push(source);
    variable?.givers.push(node);
  };
  const unpack = (target: Pattern, source: Source): void => {
    if (target.kind === 'name') give(target.name, source);
    else if (target.kind === 'map' && source.kind === 'value') {
      for (const { key, value } of target.entries) {
        unpack(value, { kind: 'member', of: source.value, name: String(key.value) });
      }
    } else for (const { name } of namesIn(target)) give(name, { kind: 'unknown' });
  };
  switch (node.kind) {
    case 'assign':
      if (node.target.kind === 'member' || node.target.kind === 'index') return;
      return unpack(
        node.target,
        node.op ? { kind: 'unknown' } : { kind: 'value', value: node.value },
      );
    case 'for':
      return unpack(node.target, { kind: 'item', of: node.source });
    case 'comprehension':
      for (const { target, source } of node.clauses) unpack(target, { kind: 'item', of: source });
      return;
    case 'query':
      return give(node.variable, { kind: 'item', of: node.source });
    case 'fails':
      return give(node.variable, { kind: 'error' });
    case 'try':
      for (const { variable } of node.catches ?? []) give(variable, { kind: 'error' });
      return;
    case 'function':
    case 'lambda':
      if (node.kind === 'function') {
        give(node.name, { kind: 'function', definition: node }, scope.parent);
      }
      node.params.forEach(({ name }, index) => give(name, { kind: 'parameter', of: node, index }));
      return;
    case 'call': {
      const { callee, args } = node;
      if (callee.kind !== 'member' || callee.object.kind !== 'name') return;
      const item = APPENDING.has(callee.name) ? args[0]?.value : undefined;
      if (item && item.kind !== 'spread') find(scope, callee.object.name)?.items.push(item);
    }
  }
}

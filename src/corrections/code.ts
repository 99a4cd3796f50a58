import type { Expression, Node, NodeOf } from '../language/ast.js';
import { children } from '../language/walk.js';
import type { TextEdit } from './edits.js';
import type { PseudoBlock } from './parsed-blocks.js';
import type { SourceText } from './source-text.js';

const MOST_HOPS = 8;

/** The code of one test, or one block outside the tests, as a rule searches and edits it. */
export class Code {
  private readonly parents = new Map<Node, Node>();
  private readonly byKind = new Map<string, Node[]>();
  private readonly statements = new Set<Node>();

  constructor(
    readonly source: SourceText,
    private readonly blocks: readonly PseudoBlock[],
    /** The file's blocks outside its tests, where a name may be defined. */
    private readonly shared: readonly PseudoBlock[],
    /** The whole section, prose included. */
    readonly section: string,
  ) {
    for (const statement of blocks.flatMap(({ statements }) => statements)) {
      this.statements.add(statement);
      this.index(statement);
    }
  }

  /** The nodes of one kind, in source order. */
  all<Kind extends Node['kind']>(kind: Kind): NodeOf<Kind>[] {
    return (this.byKind.get(kind) ?? []) as NodeOf<Kind>[];
  }

  /** The calls of a function or a method whose name matches. */
  calls(name: RegExp): NodeOf<'call'>[] {
    return this.all('call').filter((call) => name.test(calleeName(call)));
  }

  lines(): string[] {
    return this.blocks.flatMap(({ text }) => text.split('\n'));
  }

  /** The text of this code, and of the file's blocks outside its tests. */
  textInForce(): string {
    return [...this.shared, ...this.blocks].map(({ text }) => text).join('\n');
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The nodes around `node`, innermost first. */
  ancestorsOf(node: Node): Node[] {
    const parent = this.parents.get(node);
    return parent ? [parent, ...this.ancestorsOf(parent)] : [];
  }

  /** The innermost statement that holds `node` and starts a line of its own. */
  statementOf(node: Node): Node {
    const startsLine = ({ at: [line, column] }: Node) =>
      column <= this.source.marginOf(line).length + 1;
    const around = [node, ...this.ancestorsOf(node)];
    return around.find((each) => this.statements.has(each) && startsLine(each)) ?? around.at(-1)!;
  }

  /** Whether the node is in this code, and so may be edited, or only in code that it shares. */
  owns(node: Node): boolean {
    return this.parents.has(node) || this.statements.has(node);
  }

  /** The expression itself or, for a variable that is assigned just once, what it is assigned. */
  resolve(expression: Expression, hops = MOST_HOPS): Expression {
    if (expression.kind !== 'name' || hops === 0) return expression;
    const values = this.valuesOf(expression.name);
    return values.length === 1 ? this.resolve(values[0]!, hops - 1) : expression;
  }

  /** All that is assigned to a variable here or, failing that, at the top of a shared block. */
  valuesOf(name: string): Expression[] {
    const assigned = (nodes: Node[]): Expression[] =>
      nodes.flatMap((node) =>
        node.kind === 'assign' && node.target.kind === 'name' && node.target.name === name
          ? node.value
          : [],
      );
    const own = assigned(this.all('assign'));
    if (own.length > 0) return own;
    const mentioning = this.shared.filter(({ text }) => text.includes(name));
    return assigned(mentioning.flatMap(({ statements }) => statements));
  }

  textOf(node: Node): string {
    const { start, end } = this.source.rangeOf(node.at);
    return this.source.text.slice(start, end);
  }

  replace(node: Node, text: string): TextEdit {
    return { ...this.source.rangeOf(node.at), text };
  }

  wrap(node: Node, before: string, after: string): TextEdit[] {
    const { start, end } = this.source.rangeOf(node.at);
    return [
      { start, end: start, text: before },
      { start: end, end, text: after },
    ];
  }

  /** New statements below `statement`, at its indentation. */
  insertBelow(statement: Node, lines: string[]): TextEdit {
    const { source } = this;
    const [first, , last] = statement.at;
    const at = source.offsetAt(last, source.lines[last - 1]!.length + 1);
    const text = lines.map((line) => `\n${source.marginOf(first)}${line}`).join('');
    return { start: at, end: at, text };
  }

  insertAbove(statement: Node, lines: string[]): TextEdit {
    const [line] = statement.at;
    const at = this.source.offsetAt(line);
    const text = lines.map((each) => `${this.source.marginOf(line)}${each}\n`).join('');
    return { start: at, end: at, text };
  }

  private index(node: Node): void {
    const same = this.byKind.get(node.kind);
    if (same) same.push(node);
    else this.byKind.set(node.kind, [node]);
    if ('body' in node && Array.isArray(node.body)) {
      for (const statement of node.body) this.statements.add(statement);
    }
    if (node.kind === 'if')
      for (const statement of node.otherwise ?? []) this.statements.add(statement);
    for (const child of children(node)) {
      this.parents.set(child, node);
      this.index(child);
    }
  }
}

/** `f` for both `f(…)` and `a.f(…)`. */
export function calleeName({ callee }: NodeOf<'call'>): string {
  return callee.kind === 'name' || callee.kind === 'member' ? callee.name : '';
}

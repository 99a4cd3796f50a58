import type { Expression, Node, NodeOf } from '../language/ast.js';
import { calleeName, type Code } from './code.js';
import type { TextEdit } from './edits.js';

interface Field {
  name: string;
  value: Expression;
}

/** `{ a: 1 }` or `Type(a: 1)`, with edits that keep to the way in which it is laid out. */
export class RecordLiteral {
  private constructor(
    private readonly code: Code,
    readonly node: NodeOf<'map' | 'call'>,
    readonly fields: Field[],
  ) {}

  /** Null for anything else, and for a record whose fields are not all in plain sight. */
  static of(code: Code, node: Node | undefined): RecordLiteral | null {
    if (node?.kind !== 'map' && node?.kind !== 'call') return null;
    if (node.kind === 'call' && (node.callee.kind !== 'name' || !/^[A-Z]/.test(node.callee.name)))
      return null;
    const fields =
      node.kind === 'call'
        ? node.args.map(({ name, value }) =>
            name && value.kind !== 'spread' ? { name, value } : null,
          )
        : node.entries.map((entry) =>
            'key' in entry && entry.key.kind === 'literal'
              ? { name: String(entry.key.value), value: entry.value }
              : null,
          );
    const isWritten = /^[A-Za-z_{][^]*[)}]$/.test(code.textOf(node));
    return isWritten && fields.every((field) => field !== null)
      ? new RecordLiteral(code, node, fields)
      : null;
  }

  static all(code: Code): RecordLiteral[] {
    return [...code.all('map'), ...code.all('call')].flatMap(
      (node) => RecordLiteral.of(code, node) ?? [],
    );
  }

  /** Null for a map. */
  get type(): string | null {
    return this.node.kind === 'call' ? calleeName(this.node) : null;
  }

  get(name: string): Expression | undefined {
    return this.fields.find((field) => field.name === name)?.value;
  }

  /** The record in a field, written there or in a variable. */
  record(name: string): RecordLiteral | null {
    const value = this.get(name);
    return value ? RecordLiteral.of(this.code, this.code.resolve(value)) : null;
  }

  /** Adds fields at the end: on lines of their own if that is where the last one stands. */
  add(fields: Record<string, string>): TextEdit[] {
    const { source } = this.code;
    const texts = Object.entries(fields).map(([name, value]) => `${this.key(name)}: ${value}`);
    const last = this.fields.at(-1);
    if (!last) {
      const at = source.rangeOf(this.node.at).end - 1;
      return [insertion(at, this.type ? texts.join(', ') : ` ${texts.join(', ')} `)];
    }
    const { start, end } = this.rangeOf(last);
    const line = source.lineAt(start);
    const rest = /^(\s*?,)?([ \t]*(?:(?:#|\/\/).*)?)\n/.exec(source.text.slice(end, end + 400));
    if (!rest || source.offsetAt(line) + source.marginOf(line).length !== start) {
      return [insertion(end, texts.map((text) => `, ${text}`).join(''))];
    }
    const [whole, comma = '', comment] = rest;
    const lines = texts.map((text) => `\n${source.marginOf(line)}${text}`).join(',') + comma.trim();
    if (comma) return [insertion(end + whole.length - 1, lines)];
    return comment
      ? [insertion(end, ','), insertion(end + whole.length - 1, lines)]
      : [insertion(end, `,${lines}`)];
  }

  /** Puts another field in the place of one. */
  replace(name: string, newName: string, value: string): TextEdit {
    return { ...this.rangeOf(this.field(name)), text: `${this.key(newName)}: ${value}` };
  }

  remove(name: string): TextEdit {
    const index = this.fields.indexOf(this.field(name));
    const [previous, own, next] = [-1, 0, 1].map((step) => {
      const field = this.fields[index + step];
      return field && this.rangeOf(field);
    });
    if (next) return { start: own!.start, end: next.start, text: '' };
    return { start: previous?.end ?? own!.start, end: own!.end, text: '' };
  }

  private field(name: string): Field {
    return this.fields.find((field) => field.name === name)!;
  }

  private key(name: string): string {
    const [first] = this.fields;
    if (!first) return this.type ? name : `"${name}"`;
    const quote = /^["']/.exec(this.code.source.text.charAt(this.rangeOf(first).start))?.[0] ?? '';
    return quote + name + quote;
  }

  /** From the name to the end of the value, whose own span leaves out brackets around it. */
  private rangeOf({ name, value }: Field): { start: number; end: number } {
    const { text } = this.code.source;
    const { start, end } = this.code.source.rangeOf(value.at);
    const nameAt = text.lastIndexOf(name, start - 1);
    const lead = text.slice(nameAt + name.length, start);
    // `{ a }` is short for `{ a: a }`.
    if (nameAt < 0 || !/^["']?\s*[:=][\s(]*$/.test(lead)) return { start, end };
    const closing = new RegExp(`^(?:\\s*\\)){${lead.split('(').length - 1}}`).exec(
      text.slice(end, end + 400),
    );
    return { start: nameAt - Number(/^["']/.test(lead)), end: end + (closing?.[0].length ?? 0) };
  }
}

function insertion(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}

import { resolve } from 'node:path';
import { isNode, LineCounter, parseDocument, type Document } from 'yaml';
import { readText } from './read-text.js';
import { UsageError } from './usage-error.js';

/** A YAML or JSON file whose faults are reported with their line. */
export class YamlFile {
  readonly document: Document;
  private readonly lines = new LineCounter();

  constructor(
    readonly name: string,
    cwd: string,
  ) {
    // YAML forbids the tabs and non-breaking spaces that editors and web pages put in an indent.
    const text = readText(resolve(cwd, name))
      .replace(/^[ \t\u00a0]+(?:-[ \t\u00a0]+)?/gm, (indent) =>
        indent.replace(/\t/g, '  ').replace(/\u00a0/g, ' '),
      )
      .replace(/^-\u00a0/gm, '- ')
      .replace(/^( *(?:- +)?[\w-]+:)\u00a0+/gm, '$1 ')
      .replace(/\u00a0+$/gm, '');
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false });
    const [error] = this.document.errors;
    if (!error) return;
    const { line } = this.lines.linePos(error.pos[0]);
    throw this.errorAt(line, foreignLine(text.split('\n')[line - 1] ?? '') ?? error.message);
  }

  data(): unknown {
    try {
      return this.document.toJS();
    } catch (error) {
      throw this.errorAt(1, (error as Error).message);
    }
  }

  /** The line of the value at `path`, or of the nearest one that holds it. */
  lineOf(path: readonly PropertyKey[]): number {
    const node = this.document.getIn(path, true);
    if (isNode(node) && node.range) return this.lines.linePos(node.range[0]).line;
    return path.length > 0 ? this.lineOf(path.slice(0, -1)) : 1;
  }

  error(path: readonly PropertyKey[], message: string): UsageError {
    return this.errorAt(this.lineOf(path), message);
  }

  private errorAt(line: number, message: string): UsageError {
    return new UsageError(`${this.name}:${line}: ${message}`);
  }
}

/** The parser takes such a line for a key, and its message then misleads. */
function foreignLine(line: string): string | undefined {
  if (/^\s*(```|~~~)/.test(line)) return 'this is the fence of a Markdown block; remove it';
  return /^\s*\/[/*]/.test(line) ? 'a comment starts with "#", in a JSON file too' : undefined;
}

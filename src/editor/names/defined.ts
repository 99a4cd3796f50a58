// The names that specs define: variables, parameters, and the functions and constants of helpers.
import { CompletionItemKind } from 'vscode-languageserver';
import { describe } from '../../checker/inference/index.js';
import type { Location, Span } from '../../diagnostics/diagnostic.js';
import type { Node } from '../../language/ast.js';
import type { CodeAtCursor, Cursor } from '../cursor.js';
import type { Entry } from './entry.js';

const MOST_SOURCE_LINES = 15;

export function variableEntries(cursor: Cursor, code: CodeAtCursor): Entry[] {
  const { inference, path, programs, own } = code;
  const { scopes } = inference;
  const inner = path.at(-1) ?? programs.flatMap(({ statements }) => statements)[0];
  if (!inner) return [];
  // A parameter is no node, so it is looked up from inside its function.
  const at = 'params' in inner ? (inner.body[0] ?? inner) : inner;
  const fileOf = (node: Node): string => {
    const parent = scopes.parentOf(node);
    if (parent) return fileOf(parent);
    return (programs.find(({ statements }) => statements.some((each) => each === node)) ?? own)
      .file;
  };
  return scopes.namesAt(at).flatMap((name): Entry | [] => {
    const variable = scopes.variable(name, at)!;
    const isAbove = (node: Node): boolean =>
      fileOf(node) === own.file && node.at[0] <= cursor.span[0];
    const giver =
      variable.givers
        .filter(isAbove)
        .sort((a, b) => a.at[0] - b.at[0])
        .at(-1) ?? variable.givers[0];
    if (!giver || /^_(typing)?$/.test(name)) return [];
    const file = fileOf(giver);
    const location = { file, span: spanOfName(name, giver, cursor.linesOf(file)) };
    if (giver.kind === 'function' && giver.name === name) {
      return sourceEntry(name, CompletionItemKind.Function, location, giver.at[2], cursor);
    }
    const type = inference.typeOfVariable(variable);
    const declaration = `${name}: ${describe(type)}`;
    const about = [cursor.linesOf(file)[location.span[0] - 1]?.trim() ?? ''];
    return { name, kind: CompletionItemKind.Variable, declaration, about, location };
  });
}

export function helperEntries(cursor: Cursor, { definitions }: CodeAtCursor): Entry[] {
  return [...definitions.values()].map(({ name, file, code, isFunction }) => {
    const { line, text } = code;
    const column = code.column + Math.max(text.search(wholeWord(name)), 0);
    const location = { file, span: [line, column, line, column + name.length] as const };
    const kind = isFunction ? CompletionItemKind.Function : CompletionItemKind.Constant;
    const body = text.split('\n');
    const last = body.findLastIndex((each) => !/^\s*$|^(#|\/\/)/.test(each));
    return sourceEntry(name, kind, location, line + last, cursor);
  });
}

/** Shows a definition as it is written, with the comment above it. */
function sourceEntry(
  name: string,
  kind: CompletionItemKind,
  location: Location,
  endLine: number,
  cursor: Cursor,
): Entry {
  const lines = cursor.linesOf(location.file);
  const [line] = location.span;
  let start = line - 1;
  while (/^\s*(#|\/\/)/.test(lines[start - 1] ?? '')) start--;
  const comment = lines.slice(start, line - 1).map((each) => each.replace(/^\s*(#|\/\/)\s*/, ''));
  const source = lines.slice(line - 1, endLine);
  const shown =
    source.length > MOST_SOURCE_LINES ? [...source.slice(0, MOST_SOURCE_LINES), '…'] : source;
  const about = [comment.join('\n'), `Defined at ${location.file}:${line}.`];
  return { name, kind, declaration: shown.join('\n'), about, location };
}

/** The syntax tree places a whole statement, so the name is looked for in its text. */
function spanOfName(name: string, giver: Node, lines: readonly string[]): Span {
  const parameter = 'params' in giver ? giver.params.find((each) => each.name === name) : undefined;
  const [first, column, last] = (parameter ?? giver).at;
  for (let line = first; line <= last; line++) {
    const skipped = line === first ? column - 1 : 0;
    const index = lines[line - 1]?.slice(skipped).search(wholeWord(name)) ?? -1;
    if (index >= 0) return [line, skipped + index + 1, line, skipped + index + 1 + name.length];
  }
  return [first, column, first, column];
}

const wholeWord = (name: string): RegExp => new RegExp(`(?<![\\w.])${name.replace(/\W/g, '.')}\\b`);

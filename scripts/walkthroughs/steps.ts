// What a walk-through asks its reader to do, read from its code blocks.
import type { Code } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

export type Step = { line: number } & (
  | { kind: 'run'; command: string; exitCode: number }
  /** Lines of what the commands of the block above printed. */
  | { kind: 'output'; quoted: string }
  | { kind: 'save'; file: string; text: string }
  | { kind: 'edit'; file: string; before: string; after: string }
  /** Lines of a file that a command wrote. */
  | { kind: 'show'; file: string; quoted: string }
);

/** Gives the steps of each block. A block that is no step is refused, so none goes unchecked. */
export function stepsOf(page: string, markdown: string): Step[][] {
  const blocksIn = (node: { type: string; children?: unknown[] }): Code[] =>
    node.type === 'code' ? [node as Code] : ((node.children ?? []) as Code[]).flatMap(blocksIn);
  return blocksIn(unified().use(remarkParse).parse(markdown)).map((block) => {
    const line = block.position!.start.line;
    const steps = stepsOfBlock(block, line);
    if (steps) return steps;
    throw new Error(`${page}:${line}: expected sh, text, or a block with save=, edit= or show=`);
  });
}

function stepsOfBlock({ lang, meta, value }: Code, line: number): Step[] | null {
  const [, kind, file = ''] = /^(save|edit|show)=(\S+)$/.exec(meta ?? '') ?? [];
  const lines = value.split('\n');
  if (kind === 'save') return [{ line, kind, file, text: `${value}\n` }];
  if (kind === 'show') return [{ line, kind, file, quoted: value }];
  if (kind === 'edit') {
    const without = (mark: string): string =>
      lines.flatMap((text) => (text.startsWith(mark) ? [] : text.slice(1))).join('\n');
    return [{ line, kind, file, before: without('+'), after: without('-') }];
  }
  if (meta) return null;
  if (lang === 'text') return [{ line, kind: 'output', quoted: value }];
  if (lang !== 'sh') return null;
  return lines.map((text, index) => {
    const [, command = text, exitCode = 0] = /^(.*?)\s+# exits (\d+)$/.exec(text) ?? [];
    return { line: line + 1 + index, kind: 'run', command, exitCode: Number(exitCode) };
  });
}

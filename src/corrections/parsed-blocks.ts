import type { Statement } from '../language/ast.js';
import { readBlocks } from '../spec/markdown.js';
import { parseRemembered } from '../spec/parse-memo.js';
import { isPseudo } from '../spec/sections.js';

export interface PseudoBlock {
  line: number;
  endLine: number;
  text: string;
  /** Parsed when first read. Empty if the block has a syntax error. */
  readonly statements: Statement[];
  readonly error: string | null;
}

/** Every block of pseudocode in a Markdown text, whether a test runs it or it only illustrates. */
export function pseudoBlocks(markdown: string): PseudoBlock[] {
  return readBlocks(markdown).blocks.flatMap((block) => {
    if (block.kind !== 'code' || !isPseudo(block)) return [];
    const { line, column, text } = block;
    let parsed: ReturnType<typeof parseRemembered> | undefined;
    const parse = () => (parsed ??= parseRemembered({ line, column, text }));
    return {
      line,
      endLine: line + text.split('\n').length - 1,
      text,
      get statements() {
        const result = parse();
        return 'error' in result ? [] : result.statements;
      },
      get error() {
        const result = parse();
        return 'error' in result ? result.error.message : null;
      },
    };
  });
}

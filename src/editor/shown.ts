import type { MarkupContent } from 'vscode-languageserver';
import { printableLines } from '../diagnostics/frame.js';
import { maskSecrets } from '../results/mask.js';

const MOST_CHARACTERS = 4000;

/** Text that may come from a spec, with its secrets masked and its control characters spelt out. */
export function shown(text: string): string {
  // It is cut after masking, since half a secret is no longer recognised.
  const masked = maskSecrets(text.slice(0, 2 * MOST_CHARACTERS));
  const cut = masked.length > MOST_CHARACTERS ? `${masked.slice(0, MOST_CHARACTERS)}…` : masked;
  return printableLines(cut).join('\n');
}

/** Never Markdown, in which a spec's words could become links, images or commands. */
export function paragraphs(texts: readonly string[]): MarkupContent {
  return { kind: 'plaintext', value: texts.filter(Boolean).map(shown).join('\n\n') };
}

import { parseBlock } from '../language/parse.js';
import type { Snippet } from './layout.js';
import type { Parsed } from './spec-file.js';

/** The result names no file, so that it can be cached by content. */
export function parseSnippet(snippet: Snippet): Parsed {
  const result = parseBlock({ ...snippet, file: '' });
  return 'error' in result ? result : { statements: result.program.statements };
}

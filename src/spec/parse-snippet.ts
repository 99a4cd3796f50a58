import { definedNames, freeNames } from '../language/names.js';
import { parseBlock } from '../language/parse.js';
import type { Snippet } from './layout.js';
import type { Parsed } from './parsed.js';

/** The result names no file, so that it can be cached by content. */
export function parseSnippet(snippet: Snippet): Parsed {
  const result = parseBlock({ ...snippet, file: '' });
  if ('error' in result) return result;
  const { statements } = result.program;
  const free = freeNames(statements).map(({ name }) => name);
  return { statements, free, defined: definedNames(statements).map(({ name }) => name) };
}

import type { Snippet } from './layout.js';
import { parseSnippet } from './parse-snippet.js';
import type { Parsed } from './parsed.js';

const MOST_ENTRIES = 1500;
const remembered = new Map<string, { line: number; parsed: Parsed }>();

/**
 * Parses a snippet, or moves the tree of a recent one with the same text to its line. Specs repeat
 * their set-up, and a corrected file repeats most blocks of the file as written.
 */
export function parseRemembered(snippet: Snippet): Parsed {
  const key = `${snippet.column} ${snippet.text}`;
  const known = remembered.get(key);
  if (known?.line === snippet.line) return known.parsed;
  const parsed = known ? shifted(known.parsed, snippet.line - known.line) : parseSnippet(snippet);
  if (remembered.size >= MOST_ENTRIES) remembered.clear();
  // An error's message may name lines.
  if (!('error' in parsed)) remembered.set(key, { line: snippet.line, parsed });
  return parsed;
}

function shifted<T>(value: T, lines: number): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => shifted(item, lines)) as T;
  const copy: Record<string, unknown> = {};
  for (const field in value) {
    const item = value[field];
    copy[field] = isSpan(item)
      ? [item[0] + lines, item[1], item[2] + lines, item[3]]
      : shifted(item, lines);
  }
  return copy as T;
}

/** A tree holds no other list of bare numbers. */
function isSpan(value: unknown): value is [number, number, number, number] {
  return Array.isArray(value) && value.length === 4 && typeof value[0] === 'number';
}

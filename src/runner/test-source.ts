import { maskSecrets } from '../results/mask.js';
import type { SpecStore } from '../spec/store.js';
import type { Selected } from './select.js';

const MAX_LENGTH = 20_000;

/** A test's Markdown, for reports. A test with a backend may spell out a real key. */
export function testSource({ test, endLine }: Selected, store: SpecStore): string {
  const text = store
    .lines(test.file)
    .slice(test.line - 1, endLine)
    .join('\n')
    .trimEnd();
  const masked = test.tier === 'unit' ? text : maskSecrets(text);
  return masked.length > MAX_LENGTH ? `${masked.slice(0, MAX_LENGTH)}…` : masked;
}

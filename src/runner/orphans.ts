import { resolve } from 'node:path';
import { readText } from '../diagnostics/read-text.js';
import { BUNDLED_SPECS } from '../spec/bundled.js';
import { discover } from '../spec/discover.js';
import { realOrSame } from '../spec/links.js';
import { markdownFiles } from '../spec/markdown-files.js';
import { TIERS } from '../spec/model.js';
import { isInside } from '../spec/paths.js';
import { repositoryOf } from '../spec/repository.js';
import type { SelectOptions } from './options.js';
import { filterOf, type Selection } from './select.js';

/** The entries of a list whose ID names no test, although this run would have selected it. */
export function withUnknownId<Entry extends { id: string }>(
  entries: readonly Entry[],
  { known, files }: Selection,
  options: SelectOptions & { cwd: string },
): Entry[] {
  const { cwd, paths } = options;
  const ids = new Set(known.map(({ id }) => id));
  const passesFilters = filterOf(options);
  const unknown = entries.filter(({ id }) => {
    const parts = id.split('/');
    const tier = TIERS.find((name) => parts.includes(name)) ?? 'unit';
    return !ids.has(id) && passesFilters({ id, tier, specPoints: parts });
  });
  if (unknown.length === 0 || paths.some((path) => /:\d+$/.test(path))) return [];

  // One list may serve both upstream's specs and the runner's own, which can be run apart.
  const isBundled = (file: string): boolean =>
    isInside(realOrSame(resolve(cwd, file)), BUNDLED_SPECS);
  if (files.every(isBundled)) return [];
  const bundled = markdownFiles(BUNDLED_SPECS, BUNDLED_SPECS).map(textOrNothing).join('\n');
  const missing = unknown.filter(({ id }) => !bundled.includes(`\`${id}\``));
  if (missing.length === 0) return [];

  const roots = new Set(
    files.filter((file) => !isBundled(file)).map((file) => repositoryOf(file, cwd).root),
  );
  const others = discover([...roots], cwd).filter(({ file }) => !files.includes(file));
  const texts = others.map(({ file }) => textOrNothing(resolve(cwd, file)));
  if (!texts.some((text) => /Test ID/i.test(text))) return missing;
  // Only part of the repository was named. An ID that stands nowhere has no file to go by, so it
  // counts as inside the selection if a test of the same category and spec point is.
  const family = (id: string): string => id.slice(0, id.lastIndexOf('/'));
  const families = new Set([...ids].map(family));
  return missing.filter(
    ({ id }) => families.has(family(id)) && !texts.some((text) => text.includes(id)),
  );
}

function textOrNothing(path: string): string {
  try {
    return readText(path);
  } catch {
    return '';
  }
}

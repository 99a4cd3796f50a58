import { readdirSync, realpathSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { isFile, isFolder } from './paths.js';

export const MARKDOWN = /\.(md|markdown)$/i;

/** The Markdown files under a folder. Links are followed once, so a loop of them ends. */
export function markdownFiles(
  folder: string,
  depth = Infinity,
  seen = new Set<string>(),
): string[] {
  let entries: Dirent[];
  try {
    const real = realpathSync.native(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    // Listed as if it were a file, so that reading it reports the cause.
    return isFolder(folder) ? [folder] : [];
  }
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory() || (entry.isSymbolicLink() && !isFile(path) && isFolder(path))) {
        return depth > 0 ? markdownFiles(path, depth - 1, seen) : [];
      }
      return MARKDOWN.test(entry.name) ? [path] : [];
    });
}

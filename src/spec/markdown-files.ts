import { readdirSync, realpathSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { whyOutOfBounds } from './links.js';
import { isFile, isFolder } from './paths.js';

export const MARKDOWN = /\.(md|markdown)$/i;

/**
 * The Markdown files under a folder. Links are followed once, so a loop of them ends. A folder that
 * cannot be read, or is a link out of `root`, is listed as if it were a file, so that reading it
 * reports the cause.
 */
export function markdownFiles(folder: string, root: string, depth = Infinity): string[] {
  const seen = new Set<string>();
  const under = (path: string, levels: number, mayBeLink: boolean): string[] => {
    let entries: Dirent[];
    try {
      const real = realpathSync.native(path);
      if (mayBeLink && whyOutOfBounds(path, root)) return [path];
      if (seen.has(real)) return [];
      seen.add(real);
      entries = readdirSync(path, { withFileTypes: true });
    } catch {
      return isFolder(path) ? [path] : [];
    }
    return entries
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))
      .flatMap((entry) => {
        const child = join(path, entry.name);
        const isLink = entry.isSymbolicLink();
        if (entry.isDirectory() || (isLink && !isFile(child) && isFolder(child))) {
          return levels > 0 ? under(child, levels - 1, isLink) : [];
        }
        return MARKDOWN.test(entry.name) ? [child] : [];
      });
  };
  return under(folder, depth, true);
}

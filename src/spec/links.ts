import { realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { isInside } from './paths.js';

/**
 * Why `path` may not be read, if a symbolic link leads it out of `root` or into a hidden file there.
 * A pull request can add such a link, and reports show the text of what is read.
 */
export function whyOutOfBounds(path: string, root: string): string | null {
  const [real, realRoot] = [realOrSame(path), realOrSame(root)];
  if (!isInside(real, realRoot)) return 'it is a link that leads out of the spec repository';
  // .git/config and .env hold a CI job's secrets.
  const isHidden = (way: string): boolean => /(^|[\\/])\./.test(way);
  const hides = isHidden(relative(realRoot, real)) && !isHidden(relative(root, path));
  return hides ? 'it is a link to a hidden file' : null;
}

export function realOrSame(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

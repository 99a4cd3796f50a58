import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { ancestors, isInside } from '../spec/paths.js';
import { isClone } from '../spec/repository.js';

/**
 * Gives a file's path in the repository that a workflow runs for. Undefined for a file that is
 * not in it, such as one of a second checkout, a submodule or an installed package.
 */
export function checkoutPaths(cwd: string): (file: string) => string | undefined {
  // GitHub finds files from the root of the checkout, wherever the step ran.
  const root = resolve(process.env.GITHUB_WORKSPACE || cwd);
  let tracked: Set<string> | null | undefined;
  return (file) => {
    const absolute = resolve(cwd, file);
    if (!isInside(absolute, root)) return undefined;
    const path = relative(root, absolute).replaceAll('\\', '/');
    if (tracked === undefined) tracked = trackedFiles(root);
    return (tracked ? tracked.has(path) : !isForeign(absolute, root)) ? path : undefined;
  };
}

/** Null if git cannot tell. */
function trackedFiles(root: string): Set<string> | null {
  if (!existsSync(join(root, '.git'))) return null;
  const options = { cwd: root, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout } = spawnSync('git', ['ls-files', '-z'], options);
  return status === 0 && stdout ? new Set(stdout.split('\0')) : null;
}

function isForeign(file: string, root: string): boolean {
  return ancestors(dirname(file))
    .filter((folder) => folder !== root && isInside(folder, root))
    .some(
      (folder) =>
        /[\\/]node_modules$/.test(folder) || existsSync(join(folder, '.git')) || isClone(folder),
    );
}

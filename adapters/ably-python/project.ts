// Where the user's own copy of the SDK may be, when they do not say.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** `cwd` and the folders above it, as far as the root of its repository. */
function projectFolders(cwd: string): string[] {
  const isLast = existsSync(join(cwd, '.git')) || dirname(cwd) === cwd;
  return isLast ? [cwd] : [cwd, ...projectFolders(dirname(cwd))];
}

/** The checkout of ably-python that the run was started in, if any. */
export function findCheckout(cwd: string): string | undefined {
  return projectFolders(cwd).find((folder) => existsSync(join(folder, 'ably', '__init__.py')));
}

/** The virtual environments that may be the project's: the active one first. */
export function projectEnvironments(cwd: string): string[] {
  const { VIRTUAL_ENV, CONDA_PREFIX } = process.env;
  const kept = projectFolders(cwd).flatMap((folder) => [
    join(folder, '.venv'),
    join(folder, 'venv'),
  ]);
  return [VIRTUAL_ENV, CONDA_PREFIX, ...kept].filter((folder): folder is string => Boolean(folder));
}

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

// The bundle puts this module in dist/, beside the package's specs/.
export const BUNDLED_SPECS = fileURLToPath(new URL('../specs', import.meta.url));

/** `specs` or a path below it names the runner's own specs, in a project that has no such path. */
export function withBundledSpecs(path: string, cwd: string): string {
  if (!/^(\.[\\/])?specs([\\/]|$)/.test(path) || existsSync(resolve(cwd, 'specs'))) return path;
  return resolve(BUNDLED_SPECS, '..', path);
}

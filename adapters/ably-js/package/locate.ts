// Finds the copy of ably-js that the user means, and its entry points.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { AdapterOptions } from '../../../src/adapter/adapter.js';
import { UsageError } from '../../../src/diagnostics/usage-error.js';
import { isObject } from '../native.js';

export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  main?: string;
  exports?: unknown;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** Resolves what the runner's own copy of ably-js depends on. */
export function ownRequire(): NodeJS.Require {
  return createRequire(createRequire(import.meta.url).resolve('ably'));
}

/** `--sdk`; else the checkout that the run is in, or the project's dependency; else our own copy. */
export function locateSdk({ sdk, cwd }: AdapterOptions): { folder: string; bundled?: true } {
  if (sdk !== undefined) return { folder: sdk };
  let dependent: string | undefined;
  for (const folder of ancestors(cwd)) {
    const manifest = manifestOfProject(folder);
    if (isSdk(manifest)) return { folder };
    const installed = join(folder, 'node_modules', 'ably');
    if (existsSync(join(installed, 'package.json'))) return { folder: installed };
    if (manifest.dependencies?.ably ?? manifest.devDependencies?.ably) dependent ??= folder;
  }
  if (dependent !== undefined) {
    throw new UsageError(
      `The project in ${dependent} depends on ably, which is not installed. ` +
        'Run "npm install" there, or name an SDK with --sdk.',
    );
  }
  const entry = createRequire(import.meta.url).resolve('ably');
  const own = ancestors(entry).find((folder) => existsSync(join(folder, 'package.json')));
  return { folder: own ?? dirname(entry), bundled: true };
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) throw new Error('there is no package.json there');
  const manifest: unknown = JSON.parse(readFileSync(file, 'utf8'));
  if (!isObject(manifest)) throw new Error('its package.json holds no object');
  return manifest;
}

/** The file that the `exports` map gives Node for a subpath such as `.`, preferring CommonJS. */
export function exported({ exports }: Manifest, subpath: string): string | undefined {
  const bySubpath = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const target = bySubpath ? exports[subpath] : subpath === '.' ? exports : undefined;
  return matching(target, 'require') ?? matching(target, 'import');
}

function matching(target: unknown, loader: string): string | undefined {
  if (typeof target === 'string') return target;
  if (!isObject(target)) return undefined;
  return Object.entries(target)
    .filter(
      ([condition]) => Array.isArray(target) || ['node', loader, 'default'].includes(condition),
    )
    .map(([, choice]) => matching(choice, loader))
    .find((file) => file !== undefined);
}

/** A fork under another name is known by its entry point. */
function isSdk(manifest: Manifest): boolean {
  const entry = exported(manifest, '.') ?? manifest.main;
  return manifest.name === 'ably' || /(^|\/)ably-node\.js$/.test(String(entry));
}

/** A manifest that cannot be read might be the SDK's, so the search does not pass over it. */
function manifestOfProject(folder: string): Manifest {
  const file = join(folder, 'package.json');
  try {
    return existsSync(file) ? readManifest(folder) : {};
  } catch (error) {
    const cause = (error as Error).message;
    throw new UsageError(`${file} cannot be read: ${cause}. Mend it, or name an SDK with --sdk.`);
  }
}

function ancestors(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [path] : [path, ...ancestors(parent)];
}

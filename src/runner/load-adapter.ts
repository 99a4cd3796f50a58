import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { didYouMean } from '../diagnostics/nearest.js';
import { UsageError } from '../diagnostics/usage-error.js';
import type { Adapter, AdapterFactory, AdapterOptions } from '../adapter/adapter.js';
import { splitCommand } from '../adapter-protocol/words.js';

const BUILT_IN = new Map<string, () => Promise<{ default: AdapterFactory }>>([
  ['ably-js', () => import('../../adapters/ably-js/index.js')],
  ['ably-python', () => import('../../adapters/ably-python/index.js')],
  ['ably-java', () => import('../../adapters/ably-java/index.js')],
]);

/** Starts the adapter that `--adapter` names. */
export async function loadAdapter(name: string, options: AdapterOptions): Promise<Adapter> {
  const adapter = await startAdapter(name, options);
  if (!options.coverage || adapter.coverage) return adapter;
  await adapter.dispose();
  throw new UsageError(
    `the adapter ${adapter.info.adapter} cannot measure its SDK's coverage: leave out --coverage`,
  );
}

async function startAdapter(name: string, options: AdapterOptions): Promise<Adapter> {
  const command = commandOf(name);
  if (command)
    return (await import('../adapter-protocol/index.js')).startExecAdapter({ ...options, command });
  const { default: create } = await (BUILT_IN.get(name)?.() ?? importModule(name, options.cwd));
  return create(options);
}

/** The words of `exec:COMMAND`; null for any other adapter. */
export function commandOf(name: string): string[] | null {
  return name.startsWith('exec:') ? splitCommand(name.slice('exec:'.length)) : null;
}

async function importModule(name: string, cwd: string): Promise<{ default: AdapterFactory }> {
  const path = resolve(cwd, name);
  if (!existsSync(path)) {
    const forms = `${[...BUILT_IN.keys()].join(', ')}, a module's path or exec:COMMAND`;
    throw new UsageError(
      `unknown adapter "${name}": give ${forms}${didYouMean(name, BUILT_IN.keys())}`,
    );
  }
  const module = await import(pathToFileURL(path).href);
  if (typeof module.default === 'function') return module;
  throw new UsageError(`the adapter ${name} must export a function as its default`);
}

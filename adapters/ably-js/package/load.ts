import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AdapterOptions } from '../../../src/adapter/adapter.js';
import { UsageError } from '../../../src/diagnostics/usage-error.js';
import { Fault } from '../../../src/values/errors.js';
import { isObject, type Native } from '../native.js';
import { exported, locateSdk, readManifest, type Manifest } from './locate.js';
import { moduleLoader } from './modules.js';
import { Vocabulary } from './vocabulary.js';

const PLUGINS = ['liveobjects', 'push', 'react-native-push'] as const;
export type PluginName = (typeof PLUGINS)[number];

const TYPINGS = ['ably.d.ts', 'liveobjects.d.ts'];

export interface SdkPackage {
  name: string;
  version: string;
  path: string;
  bundled?: true;
  /** What `require('ably')` gives. */
  exports: Native;
  vocabulary: Vocabulary;
  /** What the SDK gets for `require('react-native')`. */
  reactNative: { Platform: { OS: unknown } };
  /** Whether this release comes with the plugin. */
  ships(name: PluginName): boolean;
  /** A plugin, loaded on first use. Ends the test if the SDK has none, or it is not built. */
  plugin(name: PluginName): Native;
  /** The package's code that has been loaded, and its plugins whether they have or not. */
  files(): string[];
}

/** Call this only once the environment is installed: the SDK captures timers as it loads. */
export async function loadSdk(options: AdapterOptions): Promise<SdkPackage> {
  const { folder, bundled } = locateSdk(options);
  try {
    return { ...(await loadPackage(folder)), path: folder, ...(bundled && { bundled }) };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const cause = (error instanceof Error ? error.message : String(error)).split('\n')[0];
    throw new UsageError(`The SDK in ${folder} does not load: ${cause}`);
  }
}

async function loadPackage(folder: string): Promise<Omit<SdkPackage, 'path'>> {
  const manifest = readManifest(folder);
  const reactNative = { Platform: { OS: 'android' } };
  const { load, loaded } = moduleLoader(new Map([['react-native', reactNative]]));
  const entry = entryOf(folder, manifest);
  const exports = await loadEntry(entry, manifest, load);
  if (!isObject(exports) || !exports.Rest || !exports.Realtime) {
    throw new Error('it does not export Rest and Realtime, as the package "ably" does');
  }
  const declared = (name: PluginName): string | undefined => exported(manifest, `./${name}`);
  const fileOf = (name: PluginName): string => join(folder, declared(name) ?? `build/${name}.js`);
  const ships = (name: PluginName): boolean => Boolean(declared(name)) || existsSync(fileOf(name));
  const plugins = new Map<PluginName, Native>();
  const loadPlugin = (name: PluginName): Native => {
    if (!ships(name)) throw new Fault('unsupported', `this ably-js has no plugin ably/${name}`);
    if (existsSync(fileOf(name))) return load(fileOf(name)) as Native;
    throw new Fault(
      'failed',
      `the plugin ably/${name} is not built: run "npm run build" in the SDK`,
    );
  };
  return {
    name: manifest.name ?? 'ably',
    version: manifest.version ?? 'unknown',
    exports,
    vocabulary: new Vocabulary(
      entry,
      TYPINGS.map((file) => join(folder, file)),
    ),
    reactNative,
    ships,
    files: () => [...new Set([entry, ...loaded(), ...PLUGINS.map(fileOf)])],
    plugin(name) {
      const plugin = plugins.get(name) ?? loadPlugin(name);
      plugins.set(name, plugin);
      return plugin;
    },
  };
}

function entryOf(folder: string, manifest: Manifest): string {
  const entry = exported(manifest, '.') ?? manifest.main ?? 'index.js';
  try {
    return createRequire(import.meta.url).resolve(join(folder, entry));
  } catch {
    throw new UsageError(
      `The project in ${folder} is ${manifest.name ?? 'the SDK'}, and must be built first: ` +
        `${entry} is missing. Run "npm install" and "npm run build" there, ` +
        'or name another copy with --sdk.',
    );
  }
}

async function loadEntry(
  file: string,
  { type }: Manifest,
  load: (file: string) => unknown,
): Promise<unknown> {
  const isModule = file.endsWith('.mjs') || (type === 'module' && !file.endsWith('.cjs'));
  if (!isModule) return load(file);
  const module = (await import(pathToFileURL(file).href)) as Native;
  return module.Rest ? module : module.default;
}

import { Console } from 'node:console';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { Writable } from 'node:stream';
import { compileFunction } from 'node:vm';
import { UsageError } from '../../src/diagnostics/usage-error.js';
import type { AdapterOptions } from '../../src/adapter/adapter.js';
import { isObject, type Native } from './native.js';

export interface SdkPackage {
  name: string;
  version: string;
  /** What `require('ably')` gives. */
  exports: Native;
  /** A plugin that ships with the SDK, loaded on first use. Undefined if this release has none. */
  plugin(name: 'liveobjects' | 'push'): Native | undefined;
}

interface Manifest {
  name?: string;
  version?: string;
  main?: string;
}

/** Call this only once the environment is installed: the SDK captures timers as it loads. */
export function loadSdk(options: AdapterOptions): SdkPackage {
  const ours = createRequire(import.meta.url);
  const folder = options.sdk ?? installedIn(options.cwd) ?? folderOf(ours.resolve('ably'));
  try {
    const manifestPath = join(folder, 'package.json');
    if (!existsSync(manifestPath)) throw new Error('there is no package.json there');
    const manifest = JSON.parse(readFileSync(manifestPath, 'utf8')) as Manifest;
    const load = moduleLoader((id) => createRequire(ours.resolve('ably')).resolve(id));
    const exports = load(ours.resolve(join(folder, manifest.main ?? 'index.js')));
    if (!isObject(exports) || !exports.Rest || !exports.Realtime) {
      throw new Error('it does not export Rest and Realtime, as the package "ably" does');
    }
    const plugins = new Map<string, Native | undefined>();
    return {
      name: manifest.name ?? 'ably',
      version: manifest.version ?? 'unknown',
      exports,
      plugin(name) {
        if (!plugins.has(name)) {
          const file = join(folder, 'build', `${name}.js`);
          plugins.set(name, existsSync(file) ? (load(file) as Native) : undefined);
        }
        return plugins.get(name);
      },
    };
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).split('\n')[0];
    throw new UsageError(`The SDK in ${folder} does not load: ${cause}`);
  }
}

function installedIn(project: string): string | undefined {
  try {
    return folderOf(createRequire(join(project, 'package.json')).resolve('ably'));
  } catch {
    return undefined;
  }
}

function folderOf(file: string): string {
  const folder = dirname(file);
  return existsSync(join(folder, 'package.json')) || folder === file ? folder : folderOf(folder);
}

/**
 * Loads the package's own files as CommonJS does, with two differences: a dependency that the copy
 * lacks comes from `fallback`, and `console` is mute, so that the SDK's log stays out of reports.
 */
function moduleLoader(fallback: (id: string) => string): (file: string) => unknown {
  const mute = new Console(new Writable({ write: (_chunk, _encoding, done) => done() }));
  const modules = new Map<string, { exports: unknown }>();

  return function load(file: string): unknown {
    const loaded = modules.get(file);
    if (loaded) return loaded.exports;
    const local = createRequire(file);
    const requireFromSdk = (id: string): unknown => {
      let path: string;
      try {
        path = local.resolve(id);
      } catch (error) {
        if (id.startsWith('.')) throw error;
        path = fallback(id);
      }
      return id.startsWith('.') && extname(path) !== '.json' ? load(path) : local(path);
    };
    const module = { exports: {} };
    modules.set(file, module);
    const scope = {
      module,
      exports: module.exports,
      require: requireFromSdk,
      console: mute,
      __filename: file,
      __dirname: dirname(file),
    };
    const run = compileFunction(readFileSync(file, 'utf8'), Object.keys(scope), { filename: file });
    run.apply(module.exports, Object.values(scope));
    return module.exports;
  };
}

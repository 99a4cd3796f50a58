import { Console } from 'node:console';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname } from 'node:path';
import { Writable } from 'node:stream';
import { compileFunction } from 'node:vm';
import { NOTING_ERROR_CLASSES } from '../crash.js';
import { ownRequire } from './locate.js';

interface ModuleLoader {
  load(file: string): unknown;
  loaded(): string[];
}

/**
 * Loads the package's own files as CommonJS does, with these differences: `stubs` stand for the
 * modules of their names, a dependency that the copy lacks comes from the runner's, `console` is
 * mute, so that the SDK's log stays out of reports, and the error classes note what they make.
 */
export function moduleLoader(stubs: ReadonlyMap<string, unknown>): ModuleLoader {
  const mute = new Console(new Writable({ write: (_chunk, _encoding, done) => done() }));
  const modules = new Map<string, { exports: unknown }>();

  function load(file: string): unknown {
    const loaded = modules.get(file);
    if (loaded) return loaded.exports;
    const local = createRequire(file);
    const requireFromSdk = (id: string): unknown => {
      if (stubs.has(id)) return stubs.get(id);
      let path: string;
      try {
        path = local.resolve(id);
      } catch (error) {
        if (id.startsWith('.')) throw error;
        path = ownRequire().resolve(id);
      }
      return id.startsWith('.') && extname(path) !== '.json' ? load(path) : local(path);
    };
    const module = { exports: {} };
    modules.set(file, module);
    const scope = {
      ...NOTING_ERROR_CLASSES,
      console: mute,
      module,
      exports: module.exports,
      require: requireFromSdk,
      __filename: file,
      __dirname: dirname(file),
    };
    const run = compileFunction(readFileSync(file, 'utf8'), Object.keys(scope), { filename: file });
    run.apply(module.exports, Object.values(scope));
    return module.exports;
  }
  return { load, loaded: () => [...modules.keys()] };
}

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { MAX_TEXT_BYTES } from '../diagnostics/read-text.js';
import { ApiLoader } from '../idl/load.js';
import type { Model } from '../idl/model.js';
import { ParseCache } from './cache.js';
import { displayPath, isFolder } from './paths.js';
import { featuresOf } from './repository.js';

/** Reads each spec's API from its own repository, through the parse cache. */
export function apiLoader({ cwd, cache }: { cwd: string; cache: boolean }): ApiLoader {
  const kept = cache ? ParseCache.open(cwd) : null;
  return new ApiLoader({
    cwd,
    featuresOf: (file) => idlSources(file, cwd),
    cached(features, parse) {
      const digest = kept && digestOf(features, cwd);
      if (!kept || !digest) return parse();
      const key = ParseCache.keyOf(digest, false);
      let model = kept.read<Model>(key, 'idl');
      if (!model) kept.write(key, 'idl', (model = parse()));
      return model;
    },
  });
}

/** Of the files' names and bytes, since decoding them costs more than the rest of a load. */
function digestOf(files: readonly string[], cwd: string): string | null {
  const hash = createHash('sha1');
  try {
    for (const file of files) {
      const path = resolve(cwd, file);
      const stats = statSync(path);
      if (!stats.isFile() || stats.size > MAX_TEXT_BYTES) return null;
      hash.update(`${file} ${stats.size}\n`).update(readFileSync(path));
    }
  } catch {
    // Reading them as text gives the cause.
    return null;
  }
  return hash.digest('hex');
}

/** The features specs around a file or folder. Older clones have them in Textile. */
export function idlSources(path: string, cwd: string): string[] {
  const { root, features } = featuresOf(path, cwd);
  if (features.length > 0) return features;
  const own = resolve(cwd, path);
  const folders = ['specifications', 'textile'].map((name) => join(root, name));
  const found = [...folders, isFolder(own) ? own : dirname(own)]
    .map(textileIn)
    .find((all) => all[0]);
  return (found ?? []).map((file) => displayPath(file, cwd));
}

function textileIn(folder: string): string[] {
  try {
    const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
    const names = files.map(({ name }) => name).filter((name) => /features\.textile$/.test(name));
    return names.sort((a, b) => a.length - b.length).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

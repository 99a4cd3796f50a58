import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { readText } from '../diagnostics/read-text.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { idlLines } from '../idl/blocks.js';
import type { Model } from '../idl/model.js';
import { apiLoader, idlSources } from '../spec/api-loader.js';
import { isFile } from '../spec/paths.js';

/** The model for a spec repository or anything in it, or for one file that holds IDL. */
export function modelAt(path: string, cwd: string): { model: Model; sources: string[] } {
  const full = resolve(cwd, path);
  if (!existsSync(full)) throw new UsageError(`there is no file or folder ${path}`);
  const holdsIdl = isFile(full) && idlLines(readText(full)).length > 0;
  const sources = holdsIdl ? [path] : idlSources(path, cwd);
  return { model: apiLoader({ cwd, cache: false }).load(sources).model, sources };
}

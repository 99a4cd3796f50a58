import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stringify, parse } from 'yaml';
import type { RunOptions } from '../api/run.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { writeFileWhole } from '../diagnostics/write-file.js';
import type { Results } from '../results/results.js';
import { BUNDLED_SPECS } from '../spec/bundled.js';
import { displayPath } from '../spec/paths.js';
import { findSdk, textOf } from './find-sdk.js';
import { findClone } from './find-specs.js';
import { firstList } from './first-list.js';
import { workflowFor } from './workflow.js';

const CONFIGS = ['yaml', 'yml', 'json'].map((ending) => `uts-runner.config.${ending}`);
const LIST = 'uts-deviations.yaml';
const WORKFLOW = '.github/workflows/uts.yml';

export interface InitOptions extends Pick<RunOptions, 'adapter' | 'sdk' | 'python' | 'onEvent'> {
  /** Default: the clone of ably/specification that can be found, and the runner's own specs. */
  paths: string[];
  /** Replaces files that are already there. */
  force?: boolean;
  cwd: string;
}

export interface InitResult {
  written: string[];
  /** Files that were already there, and are unchanged. */
  kept: string[];
  hasClone: boolean;
  /** The workflow was written, but the `npm ci` in it would not install the runner. */
  lacksRunner: boolean;
  /** Of the run that made the deviation list. */
  results: Results | null;
  /** How many entries of that list have no reason yet. */
  untriaged: number;
}

/** Sets a project up so that `run` with no arguments exits 0. Writes nothing if the run cannot start. */
export async function init(options: InitOptions): Promise<InitResult> {
  const { cwd, force, python, onEvent } = options;
  const named = options.adapter || options.sdk;
  const sdk = named ? { adapter: options.adapter ?? 'ably-js', sdk: options.sdk } : findSdk(cwd);
  const clone = findClone(options.paths, cwd);
  const has = (name: string): boolean => existsSync(join(cwd, name));
  const bundled = has('specs') ? displayPath(BUNDLED_SPECS, cwd) : 'specs';
  const onlyClone = options.paths.length === 0 || (clone && options.paths.length === 1);
  const paths = onlyClone ? [...(clone ? [clone.path] : []), bundled] : options.paths;

  const config = CONFIGS.findLast(has) ?? CONFIGS[0]!;
  const settings = { paths, ...sdk, python, deviations: LIST };
  const project = { sdk, clone, paths, hasLockFile: has('package-lock.json') };
  const files = new Map([
    [
      config,
      config.endsWith('.json') ? `${JSON.stringify(settings, null, 2)}\n` : stringify(settings),
    ],
    [LIST, ''],
    [WORKFLOW, workflowFor(project)],
  ]);
  const kept = force ? [] : [...files.keys()].filter(has);
  for (const name of kept) files.delete(name);

  const list = files.has(LIST) ? await firstList({ paths, ...sdk, python, cwd, onEvent }) : null;
  if (list?.results.backendError) throw new UsageError(list.results.backendError);
  if (list) files.set(LIST, list.text);
  for (const [name, content] of files) writeFileWhole(join(cwd, name), content);

  const entries = (parse(list?.text ?? '') ?? []) as { kind: string }[];
  const untriaged = entries.filter(({ kind }) => kind === 'untriaged').length;
  return {
    written: [...files.keys()],
    kept,
    hasClone: clone !== null,
    lacksRunner: files.has(WORKFLOW) && !/"uts-runner"\s*:/.test(textOf(join(cwd, 'package.json'))),
    results: list?.results ?? null,
    untriaged,
  };
}

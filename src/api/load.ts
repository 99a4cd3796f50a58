import { resolve } from 'node:path';
import type { Problem } from '../results/results.js';
import type { SelectOptions } from '../runner/options.js';
import { select } from '../runner/select.js';
import type { TestInfo } from '../spec/model.js';
import { SpecStore } from '../spec/store.js';

export interface Loaded {
  /** One for each selected test and variant, in source order. */
  tests: TestInfo[];
  /** Files that could not be read. */
  problems: Problem[];
}

/** Finds and selects tests without running them. Throws a UsageError if there are none. */
export async function load(options: SelectOptions): Promise<Loaded> {
  const cwd = resolve(options.cwd ?? '.');
  const store = new SpecStore({ cwd, cache: options.cache ?? true });
  const { selected, problems } = await select({ ...options, cwd }, (files) =>
    Promise.all(files.map((file) => store.outline(file))),
  );
  return { tests: selected.map(({ test }) => test), problems };
}

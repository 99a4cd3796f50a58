import { resolve } from 'node:path';
import type { Problem } from '../results/results.js';
import type { SelectOptions } from '../runner/options.js';
import { select, type Selection } from '../runner/select.js';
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
  const { selected, problems } = await selectFrom(options);
  return { tests: selected.map(({ test }) => test), problems };
}

/** The selection, and the store that has read its files. */
export async function selectFrom(
  options: SelectOptions,
): Promise<Selection & { store: SpecStore }> {
  const cwd = resolve(options.cwd ?? '.');
  const store = new SpecStore({ cwd, cache: options.cache ?? true });
  const selection = await select({ ...options, cwd }, (files) =>
    Promise.all(files.map((file) => store.outline(file))),
  );
  return { ...selection, store };
}

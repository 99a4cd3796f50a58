import { loadErrata } from '../corrections/errata/load.js';
import { discover } from '../spec/discover.js';
import { SpecStore } from '../spec/store.js';
import { Checker } from './checker.js';
import { Features } from './features.js';
import type { Finding } from './finding.js';

export interface CheckOptions {
  /** Files, folders, globs or `FILE:LINE`. */
  paths: string[];
  /** Features specs. By default, those of each spec's repository. */
  features?: string[];
  /** Files of errata, besides those that ship. */
  errata?: string[];
  cache?: boolean;
  cwd?: string;
}

export interface CheckResult {
  schemaVersion: 1;
  files: number;
  tests: number;
  findings: Finding[];
}

/** Finds faults in specs without running them. */
export async function check(options: CheckOptions): Promise<CheckResult> {
  const { paths, features, cache = true, cwd = process.cwd() } = options;
  const checker = new Checker({
    cwd,
    store: new SpecStore({ cwd, cache }),
    features: new Features({ cwd, cache, files: features }),
    errata: await loadErrata(options.errata ?? [], cwd),
  });
  const files = discover(paths, cwd);
  for (const file of files) await checker.checkFile(file);
  const { tests } = checker;
  return { schemaVersion: 1, files: files.length, tests, findings: checker.findings() };
}

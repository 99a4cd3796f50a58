import { dirname } from 'node:path';
import { UsageError } from '../diagnostics/usage-error.js';
import type { TestInfo } from '../spec/model.js';
import { featuresOf } from '../spec/repository.js';
import { readFeatures, type FeaturesSpec } from './features.js';

/** The features specs of the repositories that hold these tests. */
export function featuresAround(tests: readonly Pick<TestInfo, 'file'>[], cwd: string): string[] {
  const oneFileAFolder = new Map(tests.map(({ file }) => [dirname(file), file]));
  return [
    ...new Set([...oneFileAFolder.values()].flatMap((file) => featuresOf(file, cwd).features)),
  ];
}

/** For a run, to which the clauses' text is a help and no reason to stop. */
export function readableFeatures(files: readonly string[], cwd: string): FeaturesSpec[] {
  return files.flatMap((file) => {
    try {
      return readFeatures(file, cwd);
    } catch (error) {
      if (error instanceof UsageError) return [];
      throw error;
    }
  });
}

import { dirname } from 'node:path';
import type { TestInfo } from '../spec/model.js';
import { repositoryOf } from '../spec/repository.js';

/** The features specs of the repositories that hold these tests. */
export function featuresAround(tests: readonly Pick<TestInfo, 'file'>[], cwd: string): string[] {
  const oneFileAFolder = new Map(tests.map(({ file }) => [dirname(file), file]));
  return [
    ...new Set([...oneFileAFolder.values()].flatMap((file) => repositoryOf(file, cwd).features)),
  ];
}

import type { RetiredClause } from '../results/results.js';
import type { TestInfo } from '../spec/model.js';
import { clauseFinder } from './features.js';
import { readableFeatures } from './find-features.js';
import { featuresOf } from '../spec/repository.js';

/** Finds the retired clauses that a test cites. It reads a repository's features specs once. */
export function retiredFinder(cwd: string): (test: TestInfo) => RetiredClause[] {
  const finders = new Map<string, ReturnType<typeof clauseFinder>>();
  return ({ file, specPoints }) => {
    const { root, features } = featuresOf(file, cwd);
    const find = finders.get(root) ?? clauseFinder(readableFeatures(features, cwd));
    finders.set(root, find);
    return specPoints
      .flatMap((point) => find(point) ?? [])
      .filter(({ retired }) => retired)
      .map(({ id, text }) => ({ id, text: text.split('\n')[0]! }));
  };
}

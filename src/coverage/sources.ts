import { dirname, resolve } from 'node:path';
import { BUNDLED_SPECS } from '../spec/bundled.js';
import { realOrSame } from '../spec/links.js';
import type { TestInfo } from '../spec/model.js';
import { isInside } from '../spec/paths.js';
import { isClone, rootOf } from '../spec/repository.js';

/** A clone of ably/specification, the runner's own specs/, and any other specs. */
export const SOURCES = ['upstream', 'supplement', 'local'] as const;
export type Source = (typeof SOURCES)[number];
export type SourceFinder = (test: Pick<TestInfo, 'file'>) => Source;

export function sourceFinder(cwd: string): SourceFinder {
  const byFolder = new Map<string, Source>();
  const find = (file: string): Source => {
    if (isInside(realOrSame(resolve(cwd, file)), realOrSame(BUNDLED_SPECS))) return 'supplement';
    return isClone(rootOf(file, cwd)) ? 'upstream' : 'local';
  };
  return ({ file }) => {
    const source = byFolder.get(dirname(file)) ?? find(file);
    byFolder.set(dirname(file), source);
    return source;
  };
}

/** Each once, in their usual order. */
export function distinctSources(sources: readonly Source[]): Source[] {
  return SOURCES.filter((source) => sources.includes(source));
}

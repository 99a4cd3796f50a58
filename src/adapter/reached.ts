import type { Profiler } from 'node:inspector';

/** What an adapter has counted of its SDK's code since it started. */
export interface Reached {
  /** For an SDK that runs on V8. A script that never loaded has no functions. */
  scripts?: Profiler.ScriptCoverage[];
  /** For any other. A file may come several times, and its counts are then added up. */
  files?: ReachedFile[];
  /** What the user should know about these counts. */
  notices?: string[];
}

/** Every line and branch that could run, with how often it did. */
export interface ReachedFile {
  /** Absolute. */
  path: string;
  lines: [line: number, count: number][];
  /** `target` tells the branches of one line apart. */
  branches: [line: number, target: number, count: number][];
}

/** What an adapter has counted of its SDK's code since it started. */
export interface Reached {
  /** For an SDK that runs on V8. A script that never loaded has no functions. */
  scripts?: ReachedScript[];
  /** For any other. A file may come several times, and its counts are then added up. */
  files?: ReachedFile[];
  /** What the user should know about these counts. */
  notices?: string[];
}

/** As V8's inspector gives it. The package's declarations include this, so they cannot import Node's. */
interface ReachedScript {
  scriptId: string;
  url: string;
  functions: {
    functionName: string;
    isBlockCoverage: boolean;
    ranges: { startOffset: number; endOffset: number; count: number }[];
  }[];
}

/** Every line and branch that could run, with how often it did. */
export interface ReachedFile {
  /** Absolute. */
  path: string;
  lines: [line: number, count: number][];
  /** `target` tells the branches of one line apart. */
  branches: [line: number, target: number, count: number][];
}

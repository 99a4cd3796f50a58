declare module 'istanbul-reports/lib/*/index.js' {
  import type { Context } from 'istanbul-lib-report';

  export default class Report {
    constructor(options: { file?: string; projectRoot?: string; subdir?: string });
    execute(context: Context): void;
  }
}

declare module '@bcoe/v8-coverage' {
  import type { Profiler } from 'node:inspector';

  type Counts = { result: Profiler.ScriptCoverage[] };
  export function mergeProcessCovs(parts: Counts[]): Counts;
}

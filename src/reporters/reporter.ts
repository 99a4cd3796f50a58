import { resolve } from 'node:path';
import { makeFolder, writeFileWhole } from '../diagnostics/write-file.js';
import type { Results, RunEvent } from '../results/results.js';

export interface ReporterOptions {
  /** The folder for files, absolute or relative to `cwd`. */
  out: string;
  stdout: NodeJS.WriteStream;
  /** What the tests' `file` fields are relative to. */
  cwd: string;
}

export type Reporter = (event: RunEvent) => void;

/** A reporter that writes files, by name, when the run ends. */
export function fileReporter(
  { out, cwd }: ReporterOptions,
  render: (results: Results) => Record<string, string>,
): Reporter {
  const folder = resolve(cwd, out);
  // A folder that cannot be made should stop the run before it starts, not lose its results.
  makeFolder(folder);
  return (event) => {
    if (event.type !== 'end') return;
    for (const [name, content] of Object.entries(render(event.results))) {
      writeFileWhole(resolve(folder, name), content);
    }
  };
}

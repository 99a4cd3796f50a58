import { existsSync, realpathSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { pathToFileURL } from 'node:url';
import type { Reached } from '../../src/adapter/reached.js';

/** Gives the counts for these files. It can be asked once, since V8 then starts again from zero. */
export type TakeCoverage = (files: string[]) => Promise<Reached>;

/** Starts V8's block counters in this thread. They count only code that is compiled afterwards. */
export async function startCoverage(): Promise<TakeCoverage> {
  const inspector = new Session();
  inspector.connect();
  await inspector.post('Profiler.enable');
  await inspector.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  return async (files) => {
    const { result } = await inspector.post('Profiler.takePreciseCoverage');
    const scripts = files.filter(existsSync).map((file) => {
      const url = pathToFileURL(realpathSync(file)).href;
      const names = [url, pathToFileURL(file).href, file];
      const { functions = [] } = result.find((script) => names.includes(script.url)) ?? {};
      return { scriptId: '0', url, functions };
    });
    return { scripts };
  };
}

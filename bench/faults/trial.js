// Runs the command on a copy of an SDK, as a user's CI would: all tiers, with the deviation list.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { specRepo } from '../spec-repo.js';

/** In the order in which they are tried. */
export const suites = () => ({ upstream: specRepo(), supplement: 'specs' });

export const deviationsOf = (adapter) => `reports/deviations/${adapter}.yaml`;

/** `selection` is the arguments of `run` that choose the tests. */
export async function runCommand({ adapter, sdk, scratch }, selection) {
  const out = mkdtempSync(join(scratch, 'results-'));
  const args = [
    ...['bin/uts-runner.js', 'run', ...selection, '--adapter', adapter, '--sdk', sdk, '--bail'],
    ...['--deviations', deviationsOf(adapter), '--reporter', 'json', '--out', out],
  ];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const stop = () => child.kill();
  process.on('exit', stop);
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  process.off('exit', stop);
  const file = join(out, 'results.json');
  return { code, stderr, results: existsSync(file) && JSON.parse(readFileSync(file, 'utf8')) };
}

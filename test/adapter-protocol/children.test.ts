import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { BIN, project } from '../support/cli.js';
import { specOf } from '../support/spec.js';
import { CLIENT, unruly } from './adapters.js';

function isRunning(pid: string) {
  try {
    process.kill(Number(pid), 0);
    // A container may have nothing that reaps orphans.
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

test.each([null, 'SIGINT', 'SIGKILL'] as const)(
  'an adapter that ignores signals and the end of its input dies with its children: %s',
  async (signal) => {
    const code = signal ? 'client.hang()' : 'ASSERT client.echo(1) == 1';
    const cwd = project({ 'a.md': specOf({ only: CLIENT + code }) });
    const args = [BIN, 'run', 'a.md', '--adapter', unruly('stubborn')];
    const runner = spawn(process.execPath, args, { cwd, stdio: 'ignore' });
    const exited = once(runner, 'exit');
    if (signal) {
      await vi.waitUntil(() => existsSync(join(cwd, 'hanging')), 30_000);
      runner.kill(signal);
    }
    const [exitCode] = await exited;

    const pids = readFileSync(join(cwd, 'pids'), 'utf8').trim().split('\n');
    expect(pids).toHaveLength(2);
    await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 3_000);
    if (!signal) expect(exitCode).toBe(0);
  },
);

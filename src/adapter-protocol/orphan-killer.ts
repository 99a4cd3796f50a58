// A process between the runner and an adapter. It passes on its standard streams untouched, and kills
// the adapter with all its children when the runner lets go: that holds even if the runner is killed.
import { spawn, spawnSync } from 'node:child_process';

const [program = '', ...args] = process.argv.slice(2);
const isWindows = process.platform === 'win32';
const child = spawn(program, args, { stdio: 'inherit', detached: !isWindows, windowsHide: true });

function killAll(): void {
  if (child.pid === undefined) return;
  try {
    if (!isWindows) process.kill(-child.pid, 'SIGKILL');
    else if (child.exitCode === null) spawnSync('taskkill', ['/pid', `${child.pid}`, '/t', '/f']);
  } catch {
    // Nothing is left of the group.
  }
}

function leave(cause: string): void {
  killAll();
  if (process.connected) process.send?.(cause, () => process.exit());
  else process.exit();
}

child.on('error', ({ code, message }: NodeJS.ErrnoException) =>
  leave(
    `could not be started: ${code === 'ENOENT' ? `there is no program "${program}"` : message}`,
  ),
);
child.on('exit', (code, signal) =>
  leave(signal ? `was ended by ${signal}` : `exited with code ${code}`),
);
for (const event of ['message', 'disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(event, killAll);
}
if (!process.connected) killAll();

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { BenchError } from '../faults.js';

const PYTHON = process.platform === 'win32' ? 'py' : 'python3';
const REQUIREMENTS = new URL('../../../adapters/ably-python/requirements.txt', import.meta.url);

function python(args, input) {
  const { status, stderr, error } = spawnSync(PYTHON, args, { input, encoding: 'utf8' });
  if (status !== 0) throw new BenchError(error?.message ?? stderr.trim());
}

/** Fills `folder` with the clean SDK, as `--sdk` takes it. Its libraries are the adapter's. */
export function copySdk(folder) {
  const [pinned] = /^ably\b.*/m.exec(readFileSync(REQUIREMENTS, 'utf8'));
  python(['-m', 'pip', 'install', '--no-deps', '--no-compile', '--target', folder, pinned]);
}

/** Throws if the changed file does not compile, which would make any fault look caught. */
export function checkSyntax(source) {
  python(['-c', 'import sys; compile(sys.stdin.buffer.read(), "the copy", "exec")'], source);
}

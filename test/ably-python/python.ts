import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeEach } from 'vitest';
import { cachedInterpreter as interpreterFor } from '../../adapters/ably-python/interpreter.js';
import { ROOT } from '../support/cli.js';

export const ADAPTER = ['--adapter', 'ably-python'];

const NEW_ENOUGH = ['-c', 'import sys; sys.exit(sys.version_info < (3, 10))'];

/** The machine's own Python, if it has one that the adapter can use. */
export const SYSTEM_PYTHON = ['python3', 'python', 'py'].find(
  (name) => spawnSync(name, NEW_ENOUGH).status === 0,
);

/** Skips the tests of a file or suite, with a warning, on a machine with no Python. */
export function needPython(what: string) {
  if (!SYSTEM_PYTHON) console.warn(`Skipped ${what}: there is no Python 3.10 or later.`);
  beforeEach(({ skip }) => skip(!SYSTEM_PYTHON, 'there is no Python 3.10 or later'));
}

/** The interpreter of the adapter's cached environment, which has the SDK. */
export function cachedInterpreter() {
  return interpreterFor(join(ROOT, 'adapters/ably-python'));
}

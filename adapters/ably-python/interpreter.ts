import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { UsageError } from '../../src/diagnostics/usage-error.js';
import type { AdapterOptions } from '../../src/adapter/adapter.js';
import { userCache } from '../../src/adapter-protocol/user-cache.js';
import { projectEnvironments } from './project.js';

const WINDOWS = process.platform === 'win32';
const COMMANDS = WINDOWS ? ['py', 'python', 'python3'] : ['python3', 'python'];
const NEW_ENOUGH = 'import sys; sys.exit(sys.version_info < (3, 10))';
const HAS_SDK = 'import importlib.util as u, sys; sys.exit(u.find_spec("ably") is None)';
const NAME_ONE = 'name an interpreter that has the package "ably" with --python or UTS_PYTHON';
const ERROR_LINES = 8;

/** The interpreter that the user names, or else their project's, if that has the SDK. */
export async function usersInterpreter(options: AdapterOptions): Promise<string | undefined> {
  const named = options.python || process.env.UTS_PYTHON;
  if (named) return basename(named) === named ? named : resolve(options.cwd, named);
  for (const python of projectEnvironments(options.cwd).map(interpreterIn)) {
    // With -I, the current folder does not count as a place where the package is installed.
    if (existsSync(python) && (await failureOf(python, ['-I', '-c', HAS_SDK])) === null) {
      return python;
    }
  }
  return undefined;
}

/** The interpreter of the runner's own environment, which is made on first use. */
export async function cachedInterpreter(sources: string): Promise<string> {
  const requirements = readFileSync(join(sources, 'requirements.txt'));
  const key = createHash('sha1').update(requirements).digest('hex').slice(0, 12);
  const folder = join(userCache(), `ably-python-${key}`);
  const python = interpreterIn(folder);
  if (existsSync(python)) return python;

  const failure = await failureOf(await systemPython(), [join(sources, 'install.py'), folder]);
  if (failure === null) return python;
  throw new UsageError(
    `could not install ably-python in ${folder}:\n${failure}\nMend that, or ${NAME_ONE}`,
  );
}

function interpreterIn(environment: string): string {
  return join(environment, WINDOWS ? 'Scripts/python.exe' : 'bin/python');
}

async function systemPython(): Promise<string> {
  for (const command of COMMANDS) {
    if ((await failureOf(command, ['-c', NEW_ENOUGH])) === null) return command;
  }
  const tried = COMMANDS.join(', ');
  throw new UsageError(
    `ably-python needs Python 3.10 or later (tried ${tried}): install it, or ${NAME_ONE}`,
  );
}

/** The end of what a command wrote as it failed, or null if it did not. */
function failureOf(command: string, args: string[]): Promise<string | null> {
  return new Promise((done) => {
    execFile(command, args, { windowsHide: true }, (error, _stdout, stderr) =>
      done(error && (stderr.trim() || error.message).split('\n').slice(-ERROR_LINES).join('\n')),
    );
  });
}

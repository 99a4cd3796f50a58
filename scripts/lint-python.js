// Checks the Python adapter with ruff and mypy, from a virtual environment made in .venv/.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TOOLS = ['ruff==0.17.5', 'mypy==2.4.1'];
const CHECKS = [['ruff', 'check'], ['ruff', 'format', '--check'], ['mypy']];

const WINDOWS = process.platform === 'win32';
const ROOT = fileURLToPath(new URL('..', import.meta.url));
const VENV = join(ROOT, '.venv');
const PYTHON = join(VENV, WINDOWS ? 'Scripts/python.exe' : 'bin/python');
const INSTALLED = join(VENV, 'installed.txt');
// mypy reads the types of the SDK's libraries.
const REQUIREMENTS = join(ROOT, 'adapters/ably-python/requirements.txt');

const succeeds = (command, args, stdio = 'inherit') =>
  spawnSync(command, args, { cwd: ROOT, stdio }).status === 0;

function stop(message) {
  console.error(message);
  process.exit(2);
}

function install() {
  const wanted = [...TOOLS, readFileSync(REQUIREMENTS, 'utf8')].join('\n');
  if (existsSync(PYTHON) && existsSync(INSTALLED) && readFileSync(INSTALLED, 'utf8') === wanted) {
    return;
  }
  const newEnough = ['-c', 'import sys; sys.exit(sys.version_info < (3, 10))'];
  const system = ['python3', 'python', 'py'].find((name) => succeeds(name, newEnough, 'ignore'));
  if (!system) stop('The Python checks need Python 3.10 or later.');
  const pip = ['-m', 'pip', 'install', '--quiet', '--no-input', '--disable-pip-version-check'];
  const installed =
    succeeds(system, ['-m', 'venv', '--clear', VENV]) &&
    succeeds(PYTHON, [...pip, ...TOOLS, '--requirement', REQUIREMENTS]);
  if (!installed) stop(`Could not install ${TOOLS.join(' and ')} in ${VENV}.`);
  writeFileSync(INSTALLED, wanted);
}

install();
const failed = CHECKS.filter((check) => !succeeds(PYTHON, ['-m', ...check]));
process.exitCode = failed.length > 0 ? 1 : 0;

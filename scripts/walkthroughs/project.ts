import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const ENVIRONMENT = {
  ...process.env,
  // A new user has not set this, so `init` must find the project's own clone.
  UTS_SPEC_REPO: undefined,
  FORCE_COLOR: undefined,
  // If the install has failed, npx must not fetch another package of the same name.
  npm_config_yes: 'false',
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};

/** An empty folder outside the checkout, in which commands run as a user would type them. */
export class Project {
  readonly folder: string = mkdtempSync(join(tmpdir(), 'uts-project-'));

  constructor(private readonly report: (line: string) => void = console.log) {}

  /** Gives all that the command printed. Throws if it ends with another exit code. */
  run(command: string, exitCode = 0): string {
    const began = Date.now();
    const script = `exec 2>&1\n${command}`;
    const { status, stdout, error } = spawnSync('bash', ['-o', 'pipefail', '-c', script], {
      cwd: this.folder,
      env: ENVIRONMENT,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (error) throw error;
    if (status !== exitCode) {
      throw new Error(`${command} exited ${status}, not ${exitCode}:\n${stdout}`);
    }
    this.report(`${((Date.now() - began) / 1000).toFixed(1).padStart(6)} s  ${command}`);
    return stdout;
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  write(name: string, text: string): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
  }

  remove(name = '.'): void {
    rmSync(this.path(name), { recursive: true, force: true });
  }
}

// google-java-format and Checkstyle on the Java adapter. `--fix` formats.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Not -q, which would hide Checkstyle's findings.
const QUIET = ['-B', '-ntp', '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn'];

const output = mkdtempSync(join(tmpdir(), 'uts-lint-java-'));
const goals = process.argv.includes('--fix') ? ['fmt:format'] : ['fmt:check', 'checkstyle:check'];
const { status, error } = spawnSync('mvn', [...QUIET, `-Doutput=${output}`, ...goals], {
  cwd: 'adapters/ably-java',
  env: { MAVEN_OPTS: '-XX:+UseSerialGC -XX:TieredStopAtLevel=1', ...process.env },
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
rmSync(output, { recursive: true, force: true });
if (error) console.error('lint:java needs Maven and JDK 17 or later');
process.exit(status ?? 2);

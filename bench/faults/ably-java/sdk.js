import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { BenchError } from '../faults.js';

const POM = new URL('../../../adapters/ably-java/pom.xml', import.meta.url);
const LOCK = new URL('../../../adapters/ably-java/jars.lock', import.meta.url);

function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new BenchError(error?.message ?? `${stdout}${stderr}`.trim());
}

function javac(sdk, file, output) {
  const classPath = ['.', join('lib', '*')].join(delimiter);
  const flags = ['-J-XX:TieredStopAtLevel=1', '-encoding', 'UTF-8', '-sourcepath', ''];
  run(sdk, 'javac', ...flags, '-cp', classPath, '-d', output, file);
}

/** Fills `folder` with the release's classes, its sources beside them, and its libraries. */
export function copySdk(folder) {
  const [release] = /^io\.ably:ably-java:\S+/m.exec(readFileSync(LOCK, 'utf8'));
  cpSync(POM, join(folder, 'pom.xml'));
  const maven = (...args) => run(folder, 'mvn', '-B', '-q', ...args);
  maven('dependency:copy-dependencies', '-DoutputDirectory=lib');
  for (const artifact of [release, `${release}:jar:sources`]) {
    maven('dependency:unpack', `-Dartifact=${artifact}`, '-DoutputDirectory=.');
  }
}

/** Throws if the changed file does not compile. */
export function checkSyntax(source, file, cleanSdk) {
  const scratch = mkdtempSync(join(tmpdir(), 'uts-javac-'));
  try {
    writeFileSync(join(scratch, basename(file)), source);
    javac(cleanSdk, join(scratch, basename(file)), scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

export function compile(folder, file) {
  javac(folder, file, '.');
}

import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { UsageError } from '../../src/diagnostics/usage-error.js';

const OLDEST = 17;

/** A JVM that lives for seconds gains nothing from the optimising compiler or a parallel GC. */
export const QUICK_START = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];

export interface Java {
  command: string;
  /** What `java -version` prints. */
  version: string;
}

/** The Java of JAVA_HOME, or else the one on the PATH. */
export async function findJava(): Promise<Java> {
  const { JAVA_HOME } = process.env;
  const tried: string[] = [];
  for (const command of [...(JAVA_HOME ? [join(JAVA_HOME, 'bin', 'java')] : []), 'java']) {
    const version = (await outputOf(command, ['-version'])) ?? '';
    const number = /version "(?:1\.)?(\d+)/.exec(version)?.[1];
    if (Number(number) >= OLDEST) return { command, version };
    tried.push(`${command} ${number ? `is Java ${number}` : 'was not found'}`);
  }
  throw needsJdk(tried.join(', and '));
}

/** Building needs a JDK. After that, a runtime is enough. */
export async function requireCompiler({ command }: Java): Promise<void> {
  if ((await outputOf(command, ['--describe-module', 'jdk.compiler'])) !== null) return;
  throw needsJdk(`${command} is a runtime with no compiler`);
}

function needsJdk(found: string): UsageError {
  return new UsageError(
    `ably-java needs JDK ${OLDEST} or later, but ${found}. Install one, such as Temurin or ` +
      `the package openjdk-${OLDEST}-jdk-headless, and put it on the PATH or in JAVA_HOME`,
  );
}

/** Null if the command fails. */
function outputOf(command: string, args: string[]): Promise<string | null> {
  return new Promise((done) => {
    execFile(command, [...QUICK_START, ...args], { windowsHide: true }, (error, stdout, stderr) =>
      done(error ? null : stdout + stderr),
    );
  });
}

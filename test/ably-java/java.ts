import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeEach } from 'vitest';
import { install } from '../../adapters/ably-java/install.js';
import { findJava } from '../../adapters/ably-java/jdk.js';
import { ROOT } from '../support/cli.js';

export const ADAPTER = ['--adapter', 'ably-java', '--jobs', '1'];

/** The first test may have to fetch the SDK and build the adapter. */
export const INSTALL_MS = 300_000;

/** The folder of the machine's JDK, if it has one that the adapter can use. */
export const JDK = await findJava().then(
  ({ command }) => {
    const { stderr } = spawnSync(command, ['-XshowSettings:properties', '-version']);
    const home = /java\.home = (.*)/.exec(String(stderr))![1]!.trim();
    return spawnSync(join(home, 'bin', 'javac'), ['-version']).status === 0 ? home : null;
  },
  () => null,
);

/** Skips the tests of a file or suite, with a warning, on a machine with no JDK. */
export function needJdk(what: string) {
  if (!JDK) console.warn(`Skipped ${what}: there is no JDK 17 or later.`);
  beforeEach(({ skip }) => skip(!JDK, 'there is no JDK 17 or later'));
}

/** The jars in the user's cache. */
export async function cachedJars() {
  return install(await findJava(), join(ROOT, 'adapters/ably-java'));
}

import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AdapterFactory } from '../../src/adapter/adapter.js';
import { startExecAdapter } from '../../src/adapter-protocol/index.js';
import { install, type Installation } from './install.js';
import { findJava, QUICK_START } from './jdk.js';

// The bundle puts this module in dist/, and the package ships the Java files where they are.
const SOURCES = fileURLToPath(new URL('../adapters/ably-java/', import.meta.url));

const FLAGS = [
  ...QUICK_START,
  // Standard output belongs to the protocol.
  ...['-Xlog:disable', '-XX:+DisplayVMOutputToStderr'],
  // Every identity hash is the same, so a hash map of listeners has one order on every run.
  ...['-XX:+UnlockExperimentalVMOptions', '-XX:hashCode=2'],
  ...['-Dfile.encoding=UTF-8', '-Duser.timezone=UTC', '-Duser.language=en', '-Duser.country=US'],
];

const createAdapter: AdapterFactory = async (options) => {
  const java = await findJava();
  const installed = await install(java, SOURCES);
  return startExecAdapter({
    ...options,
    command: [java.command, ...argumentsFor(installed, options.sdk)],
  });
};

function argumentsFor({ build, release, engine, libraries }: Installation, sdk?: string): string[] {
  const adapter = join(build, 'adapter.jar');
  // The user's classes come before the release's network engine, which they may include.
  const classPath = [adapter, ...libraries, sdk ?? release, ...engine];
  return [
    ...FLAGS,
    // With a hosts file the JDK asks no name server. This one does not exist.
    `-Djdk.net.hosts.file=${join(build, 'no-hosts')}`,
    `-Xbootclasspath/a:${join(build, 'threads.jar')}`,
    `-javaagent:${adapter}`,
    ...['-cp', classPath.join(delimiter), 'utsrunner.protocol.Server'],
  ];
}

export default createAdapter;

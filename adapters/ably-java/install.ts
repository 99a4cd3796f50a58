import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { userCache } from '../../src/adapter-protocol/user-cache.js';
import { UsageError } from '../../src/diagnostics/usage-error.js';
import { QUICK_START, requireCompiler, type Java } from './jdk.js';

const STDERR = 2;

/** Absolute paths, in the user's cache. */
export interface Installation {
  /** The folder of the adapter's own jars. */
  build: string;
  /** The jar of ably-java. */
  release: string;
  /** The jars of its network engine, which Ably releases with it. */
  engine: string[];
  libraries: string[];
}

/** Fetches the jars and builds the adapter, unless the cache has them. */
export async function install(java: Java, sources: string): Promise<Installation> {
  const cache = join(userCache(), 'ably-java');
  const jars = join(cache, 'jars');
  const lock = readFileSync(join(sources, 'jars.lock'), 'utf8');
  const locked = [...lock.matchAll(/^([\w.]+):(\S+):(\S+) /gm)].map(([, group, name, version]) => ({
    part: name === 'ably-java' ? 'release' : group === 'io.ably' ? 'engine' : 'libraries',
    path: join(jars, `${name}-${version}.jar`),
  }));
  const build = join(cache, `adapter-${hashOf(lock, join(sources, 'src'))}`);
  if (!existsSync(build) || !locked.every(({ path }) => existsSync(path))) {
    await requireCompiler(java);
    await runInstaller(java, [join(sources, 'src/Install.java'), sources, jars, build], cache);
  }
  const paths = (wanted: string): string[] =>
    locked.filter(({ part }) => part === wanted).map(({ path }) => path);
  const [release = ''] = paths('release');
  return { build, release, engine: paths('engine'), libraries: paths('libraries') };
}

function hashOf(lock: string, folder: string): string {
  const hash = createHash('sha1').update(lock);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => name.endsWith('.java')).sort()) {
    hash.update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex').slice(0, 12);
}

function runInstaller({ command }: Java, args: string[], cache: string): Promise<void> {
  return new Promise((done, fail) => {
    const options = { windowsHide: true };
    const child = execFile(command, [...QUICK_START, ...args], options, (error, _, stderr) => {
      if (!error) return done();
      const cause = stderr.trim() || error.message;
      const advice = 'Mend that, or set UTS_MAVEN_REPOSITORY to the URL of a Maven repository';
      fail(new UsageError(`could not install ably-java in ${cache}:\n${cause}\n${advice}`));
    });
    // Straight to the terminal: the runner discards what a worker thread prints.
    child.stdout?.on('data', (progress: string) => writeSync(STDERR, progress));
  });
}

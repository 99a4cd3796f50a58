import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../diagnostics/usage-error.js';
import { ancestors, isFolder } from '../spec/paths.js';

export interface FoundSdk {
  adapter: string;
  /** The value of `--sdk`. Absent when the adapter finds the SDK by itself. */
  sdk?: string;
}

const JAVA_OUTPUTS = ['java/build/libs', 'build/libs', 'target'];

/** The SDK whose repository this is, or else the one that the project depends on. */
export function findSdk(cwd: string): FoundSdk {
  if (/"name"\s*:\s*"ably"/.test(textOf(join(cwd, 'package.json')))) {
    return { adapter: 'ably-js', sdk: '.' };
  }
  if (existsSync(join(cwd, 'ably', '__init__.py'))) return { adapter: 'ably-python', sdk: '.' };
  if (['lib/src', 'src'].some((each) => isFolder(join(cwd, each, 'main/java/io/ably/lib')))) {
    return { adapter: 'ably-java', sdk: builtJava(cwd) };
  }
  const installed = (folder: string): boolean => isFolder(join(folder, 'node_modules', 'ably'));
  if (ancestors(cwd).some(installed)) return { adapter: 'ably-js' };
  throw new UsageError(
    'there is no Ably SDK here; run init in the root of its repository, or name it with --adapter and --sdk',
  );
}

/** A folder of classes is preferred, since a jar's name changes with each version. */
function builtJava(cwd: string): string {
  const classes = ['java/build/classes/java/main', 'build/classes/java/main', 'target/classes'];
  const jars = JAVA_OUTPUTS.filter((folder) => isFolder(join(cwd, folder))).flatMap((folder) =>
    readdirSync(join(cwd, folder))
      .filter((name) => name.endsWith('.jar') && !/-(sources|javadoc)\.jar$/.test(name))
      .map((name) => `${folder}/${name}`),
  );
  const built = classes.find((folder) => isFolder(join(cwd, folder))) ?? jars[0];
  if (built) return built;
  throw new UsageError(
    'this checkout of ably-java is not built; run ./gradlew :java:classes first',
  );
}

export function textOf(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

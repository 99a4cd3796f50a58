import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli.js';

export type Change = [file: string, find: string, put: string];

const BUILT = ['ably-node', 'liveobjects', 'push', 'react-native-push'];

/** The files of ably-js without its dependencies, with each change made at its one place. */
export function sdkFiles(prefix: string, changes: Change[] = [], manifest: object = {}) {
  const sources = new Map(
    BUILT.map((name) => [
      name,
      readFileSync(join(ROOT, `node_modules/ably/build/${name}.js`), 'utf8'),
    ]),
  );
  for (const [name, find, put] of changes) {
    const parts = sources.get(name)!.split(find);
    if (parts.length !== 2) throw new Error(`${find} is in ${name} ${parts.length - 1} times`);
    sources.set(name, parts.join(put));
  }
  const base = { name: 'ably', version: '2.26.0-changed', main: 'build/ably-node.js' };
  return Object.fromEntries([
    [`${prefix}package.json`, JSON.stringify({ ...base, ...manifest })],
    ...[...sources].map(([name, source]) => [`${prefix}build/${name}.js`, source]),
  ]) as Record<string, string>;
}

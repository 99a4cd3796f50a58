import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Member } from '../../../adapters/ably-js/mapping.js';
import { TABLES } from '../../../adapters/ably-js/tables/index.js';

const INSTALLED = 'node_modules/ably';
/** Each bundle ends with this line, where all its classes are in scope. */
const END_OF_BUNDLE = 'if (typeof module.exports == "object"';
/** A statement with this prefix runs in the LiveObjects plugin. */
const IN_OBJECTS = 'objects: ';

function isMapped(member: Member | string): boolean {
  if (typeof member === 'string') return false;
  const converts = [member.gives, member.listens].some((hint) => typeof hint === 'function');
  return converts || Boolean(member.get ?? member.call ?? member.path);
}

export function mappedValues(): string[] {
  return TABLES.flatMap(({ types = {}, functions = {} }) => [
    ...Object.keys(functions),
    ...Object.entries(types).flatMap(([type, { members, statics, items, keyed }]) => [
      ...((items ?? keyed) ? [`${type}.contents`] : []),
      ...Object.entries({ ...members, ...statics })
        .filter(([, member]) => isMapped(member))
        .map(([name]) => `${type}.${name}`),
    ]),
  ]);
}

export function copyWith(folder: string, statement: string): void {
  const bundles = ['ably-node', 'liveobjects', 'push', 'react-native-push'];
  for (const file of ['package.json', 'ably.d.ts', ...bundles.map((name) => `build/${name}.js`)]) {
    cpSync(join(INSTALLED, file), join(folder, file));
  }
  const bundle = statement.startsWith(IN_OBJECTS) ? 'liveobjects' : 'ably-node';
  const file = join(folder, `build/${bundle}.js`);
  const tools = readFileSync('bench/mappings/ably-js/corrupt.cjs', 'utf8');
  const addition = `{ const { field, result, skip, argument } = ((exports) => { ${tools}; return exports; })({}); ${statement}; }\n`;
  const source = readFileSync(file, 'utf8');
  if (!source.includes(END_OF_BUNDLE)) throw new Error(`${file} does not end as expected`);
  writeFileSync(
    file,
    source.replace(END_OF_BUNDLE, (end) => addition + end),
  );
}

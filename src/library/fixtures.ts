import type { Value } from '../values/value.js';
import { decodeValue } from './codecs.js';
import { asText } from './native.js';
import { functions, type Table, type World } from './world.js';

function read({ context }: World, path: Value): string {
  return context.readFixture(asText(path, "a fixture's path"));
}

export const FIXTURES: Table = functions({
  'read_fixture read_file': (world) => ['path', (path) => read(world, path)],
  'load_json load_fixture load_fixtures load_json_fixture': (world) => [
    'path',
    (path) => decodeValue(Buffer.from(read(world, path)), 'json'),
  ],
});

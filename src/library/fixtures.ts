import type { Value } from '../values/value.js';
import { decodeValue } from './codecs.js';
import { asText } from './native.js';
import { functions, type Table, type LibraryState } from './state.js';

const APP_SETUP = /(^|\/)ably-common\/test-resources\/test-app-setup\.json$/;
const PLAIN_APP = JSON.stringify({ post_apps: { keys: [{}] } });

function read(library: LibraryState, path: Value): string {
  const name = asText(path, "a fixture's path");
  // A clone of the specification should have ably-common. Specs kept elsewhere can do without.
  const standsIn =
    APP_SETUP.test(name) && !has(library, name) && !has(library, 'specifications/features.md');
  return standsIn ? PLAIN_APP : library.context.readFixture(name);
}

function has({ context }: LibraryState, path: string): boolean {
  try {
    context.readFixture(path);
    return true;
  } catch {
    return false;
  }
}

export const FIXTURES: Table = functions({
  'read_fixture read_file': (library) => ['path', (path) => read(library, path)],
  'load_json load_fixture load_fixtures load_json_fixture': (library) => [
    'path',
    (path) => decodeValue(Buffer.from(read(library, path)), 'json'),
  ],
});

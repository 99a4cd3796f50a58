import { Dict } from '../values/value.js';
import { CREDENTIALS } from './backend/credentials.js';
import { PROXY } from './backend/proxy-session.js';
import { SANDBOX } from './backend/sandbox.js';
import { CODECS } from './codecs.js';
import { ENUM_NAMES, ENUM_TYPES } from './enums.js';
import { FIXTURES } from './fixtures.js';
import { MOCK_TYPES, MOCKS } from './mocks/names.js';
import { TEMPLATES } from './protocol-messages.js';
import { PUSH, PUSH_TYPES } from './push/names.js';
import { SDK_NAMES, SDK_TYPES } from './sdk-types.js';
import type { Table } from './state.js';

const TABLES: Table[] = [
  ...[ENUM_NAMES, SDK_NAMES, TEMPLATES, MOCKS, CODECS, FIXTURES, CREDENTIALS, SANDBOX, PROXY],
  PUSH,
  { objects_plugin: () => new Dict([], 'ObjectsPlugin') },
  // A file that declares no protocol variants runs with JSON.
  { PROTOCOL: ({ context }) => context.variant ?? 'json' },
];

export const DEFINITIONS: ReadonlyMap<string, Table[string]> = new Map(
  TABLES.flatMap((table) => Object.entries(table)),
);

/** Every name that the library defines. */
export const LIBRARY_NAMES: ReadonlySet<string> = new Set(DEFINITIONS.keys());

/** Every type that the library knows for `IS`. */
export const LIBRARY_TYPES: ReadonlySet<string> = new Set([
  ...SDK_TYPES,
  ...ENUM_TYPES,
  ...MOCK_TYPES,
  ...PUSH_TYPES,
]);

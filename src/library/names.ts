import { Dict } from '../values/value.js';
import { perApi } from '../idl/api.js';
import { CREDENTIALS } from './backend/credentials.js';
import { PROXY } from './backend/proxy-session.js';
import { SANDBOX } from './backend/sandbox.js';
import { CIPHERS } from './ciphers.js';
import { CODECS } from './codecs.js';
import { enumNames, enumTypeNames } from './enums.js';
import { FIXTURES } from './fixtures.js';
import { MOCK_TYPES, MOCKS } from './mocks/names.js';
import { TEMPLATES } from './protocol-messages.js';
import { PUSH, PUSH_TYPES } from './push/names.js';
import { apiNames, SDK_NAMES, typeNames } from './sdk-types.js';
import type { Table } from './state.js';

const TABLES: Table[] = [
  ...[SDK_NAMES, TEMPLATES, MOCKS, CODECS, FIXTURES, CREDENTIALS, SANDBOX, PROXY],
  PUSH,
  { objects_plugin: () => new Dict([], 'ObjectsPlugin') },
  CIPHERS,
  // A file that declares no protocol variants runs with JSON.
  { PROTOCOL: ({ context }) => context.variant ?? 'json' },
];

/** Every name that the library defines, for tests that are written against this API. */
export const libraryNames = perApi(
  (api): ReadonlyMap<string, Table[string]> =>
    new Map([enumNames(api), apiNames(api), ...TABLES].flatMap((table) => Object.entries(table))),
);

/** Every type that the library knows for `IS`. */
export const libraryTypes = perApi(
  (api): ReadonlySet<string> =>
    new Set([...typeNames(api), ...enumTypeNames(api), ...MOCK_TYPES, ...PUSH_TYPES]),
);

import { canonicalType, lineage } from '../adapter/idl.js';
import type { Globals } from '../interpreter/host.js';
import { Dict, HostObject, type Value } from '../values/value.js';
import type { LibraryContext } from './context.js';
import { ENUM_TYPES, isEnumOf } from './enums.js';
import { DEFINITIONS, LIBRARY_TYPES } from './names.js';
import { LibraryState } from './state.js';

/** The names that one test starts with. A value is made when the test first asks for it. */
export function createLibrary(
  context: LibraryContext,
  aliases: Record<string, string> = {},
): Globals {
  const library = new LibraryState(context);
  library.realtimeForRest = aliases.Rest === 'Realtime';
  const made = new Map<string, Value>();
  return {
    lookup(name) {
      const define = made.has(name) ? undefined : DEFINITIONS.get(name);
      if (define) made.set(name, define(library));
      return made.get(name);
    },
    names: () => DEFINITIONS.keys(),
    isType,
  };
}

function isType(value: Value, name: string): boolean | undefined {
  if (!LIBRARY_TYPES.has(name)) return undefined;
  if (ENUM_TYPES.includes(name)) return isEnumOf(value, name);
  const type = canonicalType(name);
  if (value instanceof HostObject) return value.isA(type);
  return value instanceof Dict && value.typeName !== null && lineage(value.typeName).includes(type);
}

import { currentApi } from '../idl/current.js';
import type { Globals } from '../interpreter/host.js';
import { Dict, HostObject, type Value } from '../values/value.js';
import type { LibraryContext } from './context.js';
import { isEnumOf } from './enums.js';
import { libraryNames, libraryTypes } from './names.js';
import type { SpecFacts } from './spec-facts.js';
import { LibraryState } from './state.js';

/** The names that one test starts with. A value is made when the test first asks for it. */
export function createLibrary(
  context: LibraryContext,
  spec: SpecFacts,
  aliases: Record<string, string> = {},
): Globals {
  const library = new LibraryState(context, spec);
  library.realtimeForRest = aliases.Rest === 'Realtime';
  const definitions = libraryNames(currentApi());
  const made = new Map<string, Value>();
  return {
    lookup(name) {
      const define = made.has(name) ? undefined : definitions.get(name);
      if (define) made.set(name, define(library));
      return made.get(name);
    },
    names: () => definitions.keys(),
    isType,
  };
}

function isType(value: Value, name: string): boolean | undefined {
  const api = currentApi();
  if (!libraryTypes(api).has(name)) return undefined;
  if (api.enum(name)) return isEnumOf(value, name);
  const type = api.canonical(name);
  if (value instanceof HostObject) return value.isA(type);
  return (
    value instanceof Dict && value.typeName !== null && api.lineage(value.typeName).includes(type)
  );
}

import { Future } from '../../values/future.js';
import type { Callable, Value } from '../../values/value.js';
import { toJson } from '../operations/scalars.js';
import type { Runtime } from '../runtime.js';
import { COLLECTION_FUNCTIONS } from './collections.js';
import { ENCODING_FUNCTIONS, parseJson } from './encoding.js';
import { ERROR_TYPES, VERDICT_FUNCTIONS } from './errors.js';
import { FUTURE } from './futures.js';
import { bind, Namespace, type NamespaceDefinition } from './namespace.js';
import { synonyms } from '../operations/native.js';
import { NUMBER_FUNCTIONS, RANDOM_FUNCTIONS, TEXT_FUNCTIONS } from './text.js';
import { DATE_TIME, DURATION, TIME_FUNCTIONS } from './time.js';

/** `parse_json` may also be written `parseJson` and `PARSE_JSON`. */
function spellings(name: string): string[] {
  if (name !== name.toLowerCase()) return [name];
  const camel = name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return [name, camel, name.toUpperCase()];
}

const FUNCTIONS = synonyms(
  {
    ...COLLECTION_FUNCTIONS,
    ...TEXT_FUNCTIONS,
    ...NUMBER_FUNCTIONS,
    ...RANDOM_FUNCTIONS,
    ...ENCODING_FUNCTIONS,
    ...TIME_FUNCTIONS,
    ...VERDICT_FUNCTIONS,
    ...ERROR_TYPES,
  },
  spellings,
);

const NAMESPACES = synonyms<NamespaceDefinition>({
  Duration: DURATION,
  'DateTime Date Time': DATE_TIME,
  'Future Promise Completer Deferred': FUTURE,
  JSON: {
    functions: {
      'parse decode': (call) => parseJson(call.value(0)),
      'stringify encode': (call) => toJson(call.value(0)),
    },
  },
  Math: {
    functions: {
      ...NUMBER_FUNCTIONS,
      min: FUNCTIONS.get('min')!,
      max: FUNCTIONS.get('max')!,
      random: FUNCTIONS.get('random')!,
    },
  },
});

const CONSTANTS = synonyms<(runtime: Runtime) => Value>({
  now: ({ host }) => host.now(),
  undefined: () => null,
  NaN: () => NaN,
  'Infinity INFINITY': () => Infinity,
  UTC: () => 'UTC',
  NEVER_RESOLVING_FUTURE: () => new Future(),
});

/** The functions that are checks, and whether an error in their condition means "not yet". */
export const POLLS = synonyms(
  {
    'poll_until wait_until wait_for': { retriesErrors: false },
    poll_until_success: { retriesErrors: true },
  },
  spellings,
);

/** Every name that the language defines without the library. */
export const BUILTIN_NAMES: readonly string[] = [FUNCTIONS, NAMESPACES, CONSTANTS, POLLS].flatMap(
  (table) => [...table.keys()],
);

export function builtinFunction(name: string, runtime: Runtime): Callable | undefined {
  const native = FUNCTIONS.get(name);
  return native && bind(name, native, runtime);
}

export function builtinValue(name: string, runtime: Runtime): Value | undefined {
  const namespace = NAMESPACES.get(name);
  return namespace ? new Namespace(name, namespace, runtime) : CONSTANTS.get(name)?.(runtime);
}

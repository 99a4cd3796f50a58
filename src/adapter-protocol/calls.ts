// A call's arguments in the IDL's order, for either end of the protocol.
import type { Call } from '../adapter/adapter.js';
import { bindArguments, type Binding } from '../adapter/binding.js';
import { calleeName } from '../adapter/declared.js';
import type { Api } from '../idl/api.js';
import type { Method } from '../idl/model.js';
import { namesOf } from '../idl/signatures.js';
import { Dict } from '../values/value.js';

/** What is called. `member` is `new` for a constructor, and `type` is null for a free function. */
export interface Callee {
  type: string | null;
  member: string;
  static?: boolean;
}

/** The runner's binding, or a new one for a call that came some other way. */
export function bindingOf(api: Api, callee: Callee, call: Call): Binding {
  const name = calleeName(callee.type, callee.member);
  return call.bound ?? bindArguments(api, name, overloadsOf(api, callee), call);
}

function overloadsOf(api: Api, { type, member, static: isStatic }: Callee): readonly Method[] {
  if (type === null) return [api.functions.get(member) ?? []].flat();
  if (member !== 'new') return api.methods(type, member, { static: isStatic });
  return api.isData(type) ? [] : api.methods(type, 'constructor', { static: true });
}

/** The parameters that are given a value, and the entries of a query, however they were written. */
export function namesGiven({ values, parameters }: Binding): string[] {
  return parameters.flatMap((parameter, index) => {
    const value = values[index] ?? null;
    if (value === null) return [];
    const isQuery = value instanceof Dict && ['record', 'map'].includes(parameter.type.kind);
    const entries = isQuery ? [...value.keys()].filter((key) => value.get(key) !== null) : [];
    return [...namesOf(parameter), ...entries];
  });
}

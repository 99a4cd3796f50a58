// Calls into the SDK, with arguments and result converted as the tables and the IDL say.
import type { Call } from '../../src/adapter/adapter.js';
import { bindArguments, type Binding } from '../../src/adapter/binding.js';
import type { Method, Parameter } from '../../src/idl/model.js';
import { namesOf } from '../../src/idl/signatures.js';
import { Callable, Dict, type Value } from '../../src/values/value.js';
import type { Bridge } from './bridge.js';
import { qualified, requireSupport, type TypeEntry } from './catalogue.js';
import type { Hint, Member } from './mapping.js';
import { apply, type Native } from './native.js';
import { PAYLOAD } from './to-sdk.js';

export interface Callee {
  target: Native;
  type: TypeEntry;
  name: string;
  member: Member;
  /** What the IDL declares, for a call that the runner has not bound. */
  overloads: readonly Method[];
}

export function invoke(bridge: Bridge, callee: Callee, args: Call): Value {
  const { target, type, name, member, overloads } = callee;
  for (const parameter of args.named.keys()) requireSupport(type, `${name}(${parameter})`);
  const bound = args.bound ?? bindArguments(bridge.api, qualified(type, name), overloads, args);
  const natives = withUnplaced(bound).map((value, place) => {
    const parameter = bound.parameters[place];
    const takes = member.takes?.[place];
    if (typeof takes === 'function') return takes(value, bridge);
    if (value instanceof Callable)
      return bridge.listener(value, heardBy(bridge, member, parameter));
    if (value === null && isWritten(parameter, args)) return null;
    return bridge.toSdk(value, takes ?? bridge.catalogue.nameOf(parameter?.type));
  });
  // ably-js tells some overloads apart by the number of arguments.
  while (natives.length > 0 && natives.at(-1) === undefined) natives.pop();
  const result = member.call
    ? member.call(target, natives, bridge)
    : apply(target, member.path ?? name, natives);
  return bridge.fromSdk(result, member.gives ?? declaredResult(bridge, bound.method));
}

/** Named arguments that only the SDK knows go in an object of options, which comes last. */
function withUnplaced({ values, unplaced }: Binding): Value[] {
  if (unplaced.size === 0) return values;
  const last = values.at(-1) ?? null;
  if (last !== null && !(last instanceof Dict)) return [...values, unplaced];
  return [...values.slice(0, -1), new Dict([...(last ?? []), ...unplaced], last?.typeName)];
}

/** Whether the spec wrote this null, as opposed to leaving a gap among named arguments. */
function isWritten(parameter: Parameter | undefined, { named }: Call): boolean {
  if (named.size === 0) return true;
  return named.has(PAYLOAD) && parameter !== undefined && namesOf(parameter).includes(PAYLOAD);
}

function heardBy(bridge: Bridge, member: Member, parameter?: Parameter): (Hint | undefined)[] {
  if (member.listens) return [member.listens];
  if (parameter?.type.kind !== 'function') return [];
  return parameter.type.parameters.map(({ type }) => bridge.catalogue.nameOf(type));
}

/** ably-js gives a time as milliseconds (RSC16). */
const asTime: Hint = (time, bridge) =>
  typeof time === 'number' ? new Date(time) : bridge.fromSdk(time);

function declaredResult(bridge: Bridge, method: Method | null): Hint | undefined {
  const returns = method?.returns;
  if (returns?.kind === 'named' && returns.name === 'Time') return asTime;
  return bridge.catalogue.nameOf(returns);
}

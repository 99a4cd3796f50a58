// Puts a call's arguments in the order of the IDL's parameters, so that no adapter has to.
import type { Api } from '../idl/api.js';
import type { Method, Parameter, Type } from '../idl/model.js';
import { isSlip } from '../idl/names.js';
import {
  argumentNames,
  fieldsOfRecord,
  isOpenQuery,
  namesOf,
  parametersOf,
} from '../idl/signatures.js';
import { remembered } from '../idl/remembered.js';
import { optionsOf } from '../idl/types.js';
import { Fault } from '../values/errors.js';
import { Callable, Dict, EnumValue, HostObject, type Args, type Value } from '../values/value.js';

export interface Binding {
  /** In the order of `parameters`, with null for one that is left out. */
  values: Value[];
  parameters: readonly Parameter[];
  /** The overload that fits. Null if the IDL lacks the method: named arguments are then a last record. */
  method: Method | null;
  /** Named arguments that the IDL lacks and the SDK may have. An adapter uses them or refuses them. */
  unplaced: Dict;
}

interface Attempt extends Binding {
  /** Why the arguments cannot go this way. */
  conflict: string | null;
  cost: number;
}

/** What speaks against an overload. Each outweighs all that follow it. */
const COST = { conflict: 1e6, unplaced: 1e5, mismatch: 1e3, missing: 50, gap: 3, gathered: 2 };

/** Throws an `invalid` Fault if an argument is given twice, or has no place to go. */
export function bindArguments(
  api: Api,
  callee: string,
  overloads: readonly Method[],
  args: Args,
): Binding {
  const { positional, named } = args;
  const takesQuery = named.size > 0 && mayBeQuery(api, overloads, named);
  let best: Attempt | undefined;
  for (const method of overloads) {
    if (best?.cost === 0) break;
    for (const recordsFirst of named.size > 0 ? [false, true] : [false]) {
      const attempt = place(api, method, args, { recordsFirst, takesQuery });
      if (!best || attempt.cost < best.cost) best = attempt;
    }
  }
  if (!best) {
    const values = named.size > 0 ? [...positional, named] : positional;
    return { values, parameters: [], method: null, unplaced: new Dict() };
  }
  const { values, parameters, method, unplaced, conflict } = best;
  // With no named argument nothing can be misplaced, and an SDK may take more than the IDL says.
  if (conflict && named.size > 0) throw new Fault('invalid', `${callee} ${conflict}`);
  return { values, parameters, method, unplaced };
}

const parameterNames = remembered((overloads: readonly Method[]) =>
  overloads.flatMap(parametersOf).flatMap(namesOf),
);

/** A name is no entry of a free-form query if it stands among a record's fields, or is a slip. */
function mayBeQuery(api: Api, overloads: readonly Method[], named: Dict): boolean {
  const known = argumentNames(api, overloads);
  const parameters = parameterNames(overloads);
  return [...named.keys()].every((name) =>
    known.includes(name) ? parameters.includes(name) : !isSlip(name, known),
  );
}

function place(
  api: Api,
  method: Method,
  { positional, named }: Args,
  { recordsFirst, takesQuery }: { recordsFirst: boolean; takesQuery: boolean },
): Attempt {
  const parameters = parametersOf(method);
  const placed: Value[] = [];
  const loose = new Dict();
  let conflict: string | null = null;
  for (const [name, value] of named) {
    const index = placeOf(name, parameters);
    if (index < 0) loose.set(name, value);
    else if (index in placed) conflict = `is given "${name}" twice`;
    else placed[index] = value;
  }

  const records = new Map<number, Dict>();
  const unplaced = new Dict();
  const gather = (): void => {
    for (const [name, value] of loose) {
      const index = gathererOf(api, name, parameters, placed, takesQuery);
      if (index < 0) unplaced.set(name, value);
      else records.set(index, (records.get(index) ?? new Dict()).set(name, value));
    }
  };
  if (recordsFirst) gather();
  let next = 0;
  for (const value of grouped(positional, parameters)) {
    while (next in placed || records.has(next)) next++;
    placed[next] = value;
  }
  if (!recordsFirst) gather();
  for (const [index, fields] of records) {
    const given = placed[index] ?? new Dict();
    const twice = [...fields.keys()].find((name) => !(given instanceof Dict) || given.has(name));
    if (twice !== undefined) conflict = `is given "${twice}" twice`;
    else placed[index] = joined(given as Dict, fields);
  }
  if (placed.length > parameters.length && !parameters.at(-1)?.variadic) {
    conflict ??= 'is given too many arguments';
  }

  let cost = unplaced.size * COST.unplaced + records.size * COST.gathered;
  if (conflict) cost += COST.conflict;
  for (const [index, { type, optional }] of parameters.entries()) {
    if (index in placed) cost += fits(api, placed[index] ?? null, type) ? 0 : COST.mismatch;
    else cost += (optional ? 0 : COST.missing) + (index < placed.length ? COST.gap : 0);
  }
  const length = named.size > 0 ? Math.max(placed.length, parameters.length) : placed.length;
  const values = Array.from({ length }, (_, index) => placed[index] ?? null);
  return { values, parameters, method, unplaced, conflict, cost };
}

/** A name that the IDL writes wins over one that only follows from a type. */
function placeOf(name: string, parameters: readonly Parameter[]): number {
  const exact = parameters.findIndex((each) => each.name === name);
  return exact >= 0 ? exact : parameters.findIndex((each) => namesOf(each).includes(name));
}

/** The parameter whose record has a field of this name, a free one if there are several. */
function gathererOf(
  api: Api,
  name: string,
  parameters: readonly Parameter[],
  placed: readonly Value[],
  takesQuery: boolean,
): number {
  const having = [...parameters.keys()].filter((index) =>
    fieldsOfRecord(api, parameters[index]!.type)?.has(name),
  );
  const query = takesQuery && isOpenQuery(parameters.at(-1)) ? parameters.length - 1 : -1;
  return having.find((index) => !(index in placed)) ?? having[0] ?? query;
}

/** A null field is one that is not set. */
function joined(record: Dict, fields: Dict): Dict {
  return new Dict(
    [...record, ...[...fields].filter(([, value]) => value !== null)],
    record.typeName,
  );
}

/** Makes one record of a query's parameters, where a spec gives them one by one without names. */
function grouped(positional: Value[], parameters: readonly Parameter[]): Value[] {
  const start = parameters.length - 1;
  const type = parameters[start]?.type;
  const rest = positional.slice(start);
  if (type?.kind !== 'record' || rest.length > type.fields.length) return positional;
  if (rest.every((value) => value === null) || rest.some(isRecord)) return positional;
  const fields = new Dict(rest.map((value, index) => [type.fields[index]?.name ?? '', value]));
  return [...positional.slice(0, start), joined(new Dict(), fields)];
}

const isRecord = (value: Value): value is Dict | HostObject =>
  value instanceof Dict || value instanceof HostObject;

/** Only as exact as choosing an overload needs: a test may pass a wrong value on purpose. */
function fits(api: Api, value: Value, type: Type): boolean {
  return value === null || optionsOf(type).some((option) => fitsOption(api, value, option));
}

function fitsOption(api: Api, value: Value, type: Type): boolean {
  if (type.kind === 'unknown') return true;
  if (type.kind === 'function' || value instanceof Callable) {
    return type.kind === 'function' && value instanceof Callable;
  }
  if (type.kind === 'list') {
    return Array.isArray(value) && value.every((item) => fits(api, item, type.of));
  }
  if (type.kind === 'map' || type.kind === 'record') return isRecord(value);
  if (type.kind !== 'named') return true;
  if (api.type(type.name)) {
    return isRecord(value) && api.lineage(value.typeName ?? type.name).includes(type.name);
  }
  if (/^string$/i.test(type.name) || api.enum(type.name)) {
    return typeof value === 'string' || value instanceof EnumValue;
  }
  if (/^(int|long|number|float|double|duration)$/i.test(type.name))
    return typeof value === 'number';
  return /^bool/i.test(type.name) ? typeof value === 'boolean' : true;
}

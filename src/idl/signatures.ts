// How a method's parameters meet the names and the order in which tests give arguments.
import { perPart, type Api } from './api.js';
import type { Method, Parameter, Type } from './model.js';
import { remembered } from './remembered.js';
import { PARAMETER_SYNONYMS } from './synonyms.js';
import { optionsOf } from './types.js';

/**
 * The IDL lists a query's parameters one by one, but SDKs take them as one record. A method with an
 * `api-default` is such a query. These have none, so here is where their records start.
 */
const RECORD_STARTS = new Map([
  ['RTP11', { place: 0, name: 'params' }],
  ['RSA17', { place: 1, name: 'options' }],
]);

/** The parameters as an SDK takes them. */
export const parametersOf = remembered(({ parameters, points }: Method): readonly Parameter[] => {
  const isQuery = parameters.some(({ apiDefault }) => apiDefault !== undefined);
  const start = isQuery
    ? { place: 0, name: 'params' }
    : points.map((point) => RECORD_STARTS.get(point)).find(Boolean);
  if (!start) return parameters;
  const type: Type = { kind: 'record', fields: parameters.slice(start.place) };
  return [...parameters.slice(0, start.place), { name: start.name, type, optional: true }];
});

/** The names that an argument for this parameter may have, the usual one first. */
export const namesOf = remembered(({ name, type }: Parameter): readonly string[] => {
  const names = name === null ? optionsOf(type).flatMap(impliedNames) : [name];
  // `options: ChannelOptions` is also `channelOptions`.
  if (name !== null && type.kind === 'named' && impliedNames(type).includes(name)) {
    names.push(...impliedNames(type));
  }
  const synonyms = names.flatMap((each) => PARAMETER_SYNONYMS.get(each) ?? []);
  return [...new Set([...names, ...synonyms])];
});

/** A `BatchPublishSpec` with no name is a `spec`, a `publishSpec` or a `batchPublishSpec`. */
function impliedNames(type: Type): string[] {
  if (type.kind === 'function') return ['listener'];
  if (type.kind === 'list') return impliedNames(type.of).map((name) => `${name}s`);
  if (type.kind !== 'named') return [];
  const words = type.name.split(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/);
  return words
    .map((word, from) => word.toLowerCase() + words.slice(from + 1).join(''))
    .toReversed();
}

/** The fields of a record of this type, with their types. Null if it need not be a record. */
export const fieldsOfRecord = perPart((api: Api, type: Type): ReadonlyMap<string, Type> | null => {
  const fields = new Map<string, Type>();
  let isRecord = false;
  for (const option of optionsOf(type)) {
    if (option.kind === 'record') {
      for (const field of option.fields) if (field.name) fields.set(field.name, field.type);
    } else if (option.kind === 'named' && api.type(option.name) && api.isData(option.name)) {
      for (const [name, [member]] of api.members(option)) {
        if (member?.kind === 'field') fields.set(name, member.type);
      }
    } else if (holdsAnyKey(option)) return null;
    else continue;
    isRecord = true;
  }
  return isRecord && fields.size > 0 ? fields : null;
});

function holdsAnyKey(type: Type): boolean {
  if (type.kind === 'named') return /^(JsonObject|Object|Data)$/i.test(type.name);
  return type.kind === 'map' || type.kind === 'unknown';
}

/** Whether named arguments that match nothing else are the entries of this parameter. */
export function isOpenQuery(parameter: Parameter | undefined): boolean {
  return parameter?.name === 'params' && parameter.type.kind === 'map';
}

/**
 * The types that a function of a spec, with `arity` parameters, will be called with. Of a callback
 * with several, a spec may leave out the leading error, so then they are unknown.
 */
export function heardTypes(declared: Type | undefined, arity: number | null): Type[] {
  if (declared?.kind !== 'function') return [];
  const types = declared.parameters.map(({ type }) => type);
  return types.length === 1 || types.length === arity ? types : [];
}

/** Every name that an argument of some overload may have. */
export const argumentNames = perPart(
  (api: Api, overloads: readonly Method[]): readonly string[] => {
    const parameters = overloads.flatMap(parametersOf);
    const fields = parameters.flatMap(({ type }) => [...(fieldsOfRecord(api, type)?.keys() ?? [])]);
    return [...new Set([...parameters.flatMap(namesOf), ...fields])];
  },
);

// The API model in the form that an adapter gets it: flat tables, with each type as a short string.
import type { Api } from '../idl/api.js';
import type { Member, Method, Parameter, Type } from '../idl/model.js';
import { namesOf, parametersOf } from '../idl/signatures.js';
import type { Signature } from './protocol.js';

/** The IDL spells these in several ways. */
const SCALARS: Readonly<Record<string, string>> = {
  bool: 'Bool',
  boolean: 'Bool',
  int: 'Int',
  string: 'String',
};

/** The params of the notification `api`. */
export function describeApi(api: Api): object {
  const classes = api.model.types.map(({ name }) => [name, describeClass(api, name)]);
  const enums = api.model.enums.map(({ name, members }) => {
    const values = Object.fromEntries(members.map((each) => [each.name, each.code]));
    return [name, { kind: 'enum', extends: [], fields: {}, methods: {}, values }];
  });
  return {
    types: Object.fromEntries([...classes, ...enums]),
    model: { ...api.model, warnings: [] },
  };
}

/** `parameters` are the method's as an SDK takes them, with those of a query in one record. */
export function describeMethod(
  method: Method,
  parameters: readonly Parameter[] = parametersOf(method),
): Signature {
  return {
    parameters: parameters.map((each) => ({
      name: namesOf(each)[0] ?? null,
      type: describeType(each.type),
    })),
    returns: method.returns && describeType(method.returns),
    async: method.async,
  };
}

export function describeType(type: Type): string {
  const list = (types: Type[], separator = ','): string => types.map(describeType).join(separator);
  switch (type.kind) {
    case 'named':
      if (type.arguments) return `${type.name}<${list(type.arguments)}>`;
      return SCALARS[type.name.toLowerCase()] ?? type.name;
    case 'list':
      return `[${describeType(type.of)}]`;
    case 'map':
      return `Dict<${list([type.key, type.value])}>`;
    case 'union':
      return list(type.options, '|');
    case 'function':
      return `Function(${list(type.parameters.map((each) => each.type))})`;
    case 'record':
      return `{${type.fields.map((each) => `${each.name}:${describeType(each.type)}`).join(',')}}`;
    case 'text':
      return 'String';
    default:
      return 'Any';
  }
}

/** Inherited members are included, with type parameters filled in. */
function describeClass(api: Api, name: string): object {
  const members: Member[] = [{}, { static: true }].flatMap((side) =>
    [...api.members(name, side).values()].flat(),
  );
  const fields = new Map<string, string>();
  const methods = new Map<string, object[]>();
  for (const member of members) {
    if (member.kind === 'method') {
      const overload = { static: Boolean(member.static), ...describeMethod(member) };
      methods.set(member.name, [...(methods.get(member.name) ?? []), overload]);
    } else if (!member.static) fields.set(member.name, describeType(member.type));
  }
  return {
    kind: api.isData(name) ? 'data' : 'object',
    extends: api.lineage(name).slice(1),
    fields: Object.fromEntries(fields),
    methods: Object.fromEntries(methods),
    values: {},
  };
}

// Operations on the IDL's type expressions.
import type { Method, Parameter, Type } from './model.js';
import { remembered } from './remembered.js';

export const UNKNOWN: Type = { kind: 'unknown' };

/** `LIVE_OBJECTS` for `LiveObjects`. */
export function constantName(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/\W+/g, '_')
    .toUpperCase();
}

/** The types that a value may have: a union's options, or else the type itself. */
export function optionsOf(type: Type): readonly Type[] {
  return type.kind === 'union' ? flattened(type) : [type];
}

const flattened = remembered(({ options }: { options: Type[] }) => options.flatMap(optionsOf));

/** The names of the types that a value, or each item of it, may have. */
export function namesIn(type: Type | null | undefined): readonly string[] {
  return type ? namesInOptions(type) : [];
}

const namesInOptions = remembered((type: Type) =>
  optionsOf(type).flatMap((option) => {
    if (option.kind === 'list') return namesIn(option.of);
    return option.kind === 'named' ? [option.name] : [];
  }),
);

/** The name of the one type that a value, or each item of it, may have. */
export function soleNameIn(type: Type | null | undefined): string | undefined {
  const names = namesIn(type);
  return names.every((name) => name === names[0]) ? names[0] : undefined;
}

/** A copy in which `change` has been applied to every part, innermost first. */
export function mapType(type: Type, change: (part: Type) => Type): Type {
  const inner = (part: Type): Type => mapType(part, change);
  switch (type.kind) {
    case 'named':
      return change(type.arguments ? { ...type, arguments: type.arguments.map(inner) } : type);
    case 'list':
      return change({ ...type, of: inner(type.of) });
    case 'map':
      return change({ ...type, key: inner(type.key), value: inner(type.value) });
    case 'tuple':
      return change({ ...type, items: type.items.map(inner) });
    case 'union':
      return change({ ...type, options: type.options.map(inner) });
    case 'function':
      return change(mapSignature(type, inner));
    case 'record':
      return change({ ...type, fields: mapParameters(type.fields, inner) });
    default:
      return change(type);
  }
}

type Signature = Pick<Method, 'parameters' | 'returns' | 'async'>;

export function mapSignature<T extends Signature>(signature: T, change: (type: Type) => Type): T {
  const { parameters, returns } = signature;
  return {
    ...signature,
    parameters: mapParameters(parameters, change),
    returns: returns && change(returns),
  };
}

function mapParameters(parameters: Parameter[], change: (type: Type) => Type): Parameter[] {
  return parameters.map((each) => ({ ...each, type: change(each.type) }));
}

/** The type as the IDL would write it. */
export function showType(type: Type): string {
  const text = showBare(type);
  if (!type.nullable) return text;
  return type.kind === 'union' || type.kind === 'function' ? `(${text})?` : `${text}?`;
}

function showBare(type: Type): string {
  const list = (types: Type[], separator = ', '): string => types.map(showType).join(separator);
  switch (type.kind) {
    case 'named':
      return type.arguments ? `${type.name}<${list(type.arguments)}>` : type.name;
    case 'list':
      return `[${showType(type.of)}]`;
    case 'map':
      return `Dict<${list([type.key, type.value])}>`;
    case 'tuple':
      return `[${list(type.items)}]`;
    case 'union':
      return list(type.options, ' | ');
    case 'function':
      return showSignature(type) + (type.returns || type.async ? '' : ' ->');
    case 'record':
      return `{ ${showParameters(type.fields)} }`;
    case 'text':
      return `'${type.text}'`;
    case 'symbol':
      return `.${type.name}`;
    case 'unknown':
      return 'any';
  }
}

/** `(name: String) => io Message` */
export function showSignature({ parameters, returns, async }: Signature): string {
  const result = [async ? '=> io' : returns && '->', returns && showType(returns)];
  return [`(${showParameters(parameters)})`, ...result].filter(Boolean).join(' ');
}

function showParameters(parameters: readonly Parameter[]): string {
  return parameters
    .map(({ name, type }) => (name === null ? showType(type) : `${name}: ${showType(type)}`))
    .join(', ');
}

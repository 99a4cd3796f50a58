// What can be known of an expression's value without a run.
import type { Api } from '../../idl/api.js';
import type { Method, NamedType, Type } from '../../idl/model.js';
import { optionsOf, showType } from '../../idl/types.js';
import type { Expression, NodeOf } from '../../language/ast.js';
import { libraryObjectOf, type LibraryObject } from '../../library/catalogue/index.js';

export type Inferred =
  /** An object or record of the API, of one of these types. */
  | { kind: 'object'; types: NamedType[] }
  | { kind: 'constant'; enum: string }
  /** Text that the spec writes out. */
  | { kind: 'text' }
  | { kind: 'list'; item: Inferred | null }
  | { kind: 'future'; result: Inferred | null }
  /** A type's own name, as in `Message(…)` and `Message.fromEncoded`. */
  | { kind: 'type'; name: string }
  | { kind: 'enum'; name: string }
  | { kind: 'method'; name: string; overloads: Method[] }
  /** A function that the spec defines. */
  | { kind: 'function'; definition: NodeOf<'function' | 'lambda'> }
  /** One of the library's objects: a mock, a request, a connection. */
  | { kind: 'library'; object: LibraryObject }
  /** A map that the spec writes out. */
  | { kind: 'map'; entries: ReadonlyMap<string, Expression> };

export const objectOf = (name: string): Inferred => ({
  kind: 'object',
  types: [{ kind: 'named', name }],
});

/** Null for text, numbers and plain data, whose members are not the API's. */
export function fromDeclared(api: Api, type: Type | null | undefined): Inferred | null {
  const options = type ? optionsOf(type) : [];
  const [first] = options;
  if (!first) return null;
  const object = libraryObjectOf(first);
  if (object) return { kind: 'library', object };
  if (options.every((each) => each.kind === 'named' && api.type(each.name))) {
    return { kind: 'object', types: options as NamedType[] };
  }
  if (options.length > 1) return null;
  if (first.kind === 'list') return { kind: 'list', item: fromDeclared(api, first.of) };
  return first.kind === 'named' && api.enum(first.name)
    ? { kind: 'constant', enum: first.name }
    : null;
}

/** The one thing that all of these are, or null. */
export function agreed(all: readonly (Inferred | null)[]): Inferred | null {
  const [first = null, ...rest] = all;
  return rest.every((each) => isSame(first, each)) ? first : null;
}

function isSame(a: Inferred | null, b: Inferred | null): boolean {
  if (a === b) return true;
  if (!a || !b || a.kind === 'function' || a.kind === 'map') return false;
  return a.kind === b.kind && describe(a) === describe(b);
}

/** A short text for a message, or for an editor's hover. */
export function describe(inferred: Inferred | null): string {
  switch (inferred?.kind) {
    case undefined:
      return 'any';
    case 'object':
      return inferred.types.map((type) => showType({ ...type, nullable: undefined })).join(' | ');
    case 'library':
      return inferred.object.name;
    case 'constant':
      return inferred.enum;
    case 'list':
      return `[${describe(inferred.item)}]`;
    case 'future':
      return `io ${describe(inferred.result)}`;
    case 'type':
    case 'enum':
    case 'method':
      return inferred.name;
    default:
      return inferred!.kind;
  }
}

// The library's objects and functions in the terms of the API model, for `check` and for editors.
import { perApi } from '../../idl/api.js';
import type { Field, Method, Parameter, Type } from '../../idl/model.js';
import { UNKNOWN } from '../../idl/types.js';
import { foldName } from '../../values/equality.js';
import { Mock } from '../mocks/installation.js';
import { libraryNames } from '../names.js';
import { FUNCTION_NOTES, MEMBER_NOTES, type Note, type Notes } from './notes.js';
import { INERT, SPECIMENS, type ObjectName } from './specimens.js';

export interface LibraryParameter extends Parameter {
  name: string;
  /** `name`, and any others that it goes by. */
  names: string[];
}

export interface LibraryMethod extends Method {
  parameters: LibraryParameter[];
  about: string;
}

export type LibraryMember = LibraryMethod | (Field & { about: string });

export interface LibraryObject {
  name: ObjectName;
  /** Whether `install_mock` takes it. */
  isMock: boolean;
  members: ReadonlyMap<string, LibraryMember>;
}

const NO_NOTE: Note = ['any', ''];
const objects = new Map<ObjectName, LibraryObject>();
/** The IDL may have a type of the same name, so these are told by identity. */
const OBJECT_TYPES = new Map(
  Object.keys(SPECIMENS).map((name): [string, Type] => [name, { kind: 'named', name }]),
);

/** The library's object that a type from this catalogue stands for. */
export function libraryObjectOf(type: Type): LibraryObject | null {
  if (type.kind !== 'named' || OBJECT_TYPES.get(type.name) !== type) return null;
  const name = type.name as ObjectName;
  if (!objects.has(name)) objects.set(name, describeObject(name));
  return objects.get(name)!;
}

export function isLibraryMethod(method: Method | undefined): method is LibraryMethod {
  return method !== undefined && 'about' in method;
}

/** As in a run, letter case and underscores do not matter. */
export function memberNamed({ members }: LibraryObject, name: string): LibraryMember | undefined {
  const folded = foldName(name);
  return members.get(name) ?? [...members.values()].find((each) => foldName(each.name) === folded);
}

export function parameterNamed(method: LibraryMethod, name: string): LibraryParameter | undefined {
  return method.parameters.find(({ names }) => names.map(foldName).includes(foldName(name)));
}

/** The library's functions by each of their names. A function's own `name` is its first. */
export const libraryFunctions = perApi((api): ReadonlyMap<string, LibraryMethod> => {
  const bySignature = new Map<unknown, LibraryMethod>();
  const byName = new Map<string, LibraryMethod>();
  for (const [name, { signature }] of libraryNames(api)) {
    if (!signature) continue;
    const method =
      bySignature.get(signature) ?? methodOf(name, signature(INERT)[0], FUNCTION_NOTES);
    bySignature.set(signature, method);
    byName.set(name, method);
  }
  return byName;
});

function describeObject(object: ObjectName): LibraryObject {
  const specimen = SPECIMENS[object]();
  const { fields, setters, methods = {} } = specimen.declared;
  const notes = MEMBER_NOTES[object];
  const members = [
    ...Object.keys({ ...fields, ...setters }).map((name): LibraryMember => {
      const [type, about] = noteOf(notes, name);
      return { kind: 'field', name, points: [], type: typeOf(type), about };
    }),
    ...Object.entries(methods).map(([name, [parameters]]) => methodOf(name, parameters, notes)),
  ];
  return {
    name: object,
    isMock: specimen instanceof Mock,
    members: new Map(members.map((member) => [member.name, member])),
  };
}

function methodOf(name: string, written: string, notes: Notes): LibraryMethod {
  const [result, about, types = {}] = noteOf(notes, name);
  const made = notes === FUNCTION_NOTES && MEMBER_NOTES[result as ObjectName];
  const parameters = (written ? written.split(' ') : []).map((each): LibraryParameter => {
    const names = each.split('|');
    const name = names[0]!;
    return { name, names, type: typeOf(types[name] ?? noteOf(made || {}, name)[0]) };
  });
  const returns = result ? typeOf(result.replace(/^io /, '')) : null;
  const async = result.startsWith('io ');
  return { kind: 'method', name, points: [], parameters, returns, async, about };
}

function noteOf(notes: Notes, name: string): Note {
  const found = Object.entries(notes).findLast(([names]) => names.split(' ').includes(name));
  return found?.[1] ?? NO_NOTE;
}

function typeOf(text: string): Type {
  if (text.startsWith('[')) return { kind: 'list', of: typeOf(text.slice(1, -1)) };
  if (text.startsWith('(')) {
    const parameters = [{ name: null, type: typeOf(text.slice(1, -1)) }];
    return { kind: 'function', parameters, returns: null, async: false };
  }
  return text === 'any' ? UNKNOWN : (OBJECT_TYPES.get(text) ?? { kind: 'named', name: text });
}

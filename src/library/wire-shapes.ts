// What the API model says about the fields of a record on the wire.
import { perApi, type Api } from '../idl/api.js';
import { currentApi } from '../idl/current.js';
import { unknownName } from '../idl/names.js';
import { namesIn } from '../idl/types.js';
import { Fault } from '../values/errors.js';

/** The IDL gives `flags` as a number; these are its bits. */
export const FLAGS = 'ProtocolMessageFlag';
/** Before a record's type, it stands for a map whose values are such records. */
const MAP_OF = 'map of ';

interface Shape {
  /** The enum whose codes the field holds. */
  codes?: string;
  /** The type of the record that it holds, or of each in its list. */
  record?: string;
}

const shapes = perApi(() => new Map<string, Shape>());

export function shapeOf(type: string, field: string): Shape {
  if (type === '') return {};
  if (type.startsWith(MAP_OF)) return { record: type.slice(MAP_OF.length) };
  const known = shapes(currentApi());
  let shape = known.get(`${type}.${field}`);
  if (!shape) known.set(`${type}.${field}`, (shape = lookUp(currentApi(), type, field)));
  return shape;
}

function lookUp(api: Api, type: string, field: string): Shape {
  if (type === 'ProtocolMessage' && field === 'flags') return { codes: FLAGS };
  const declared = api.field(type, field)?.type;
  const [name, other] = namesIn(declared?.kind === 'map' ? declared.value : declared);
  if (!name || other) return {};
  if (api.type(name))
    return { record: (declared?.kind === 'map' ? MAP_OF : '') + api.canonical(name) };
  return api.enum(name)?.members.some(({ code }) => code !== null) ? { codes: name } : {};
}

export function isDeclared(type: string): boolean {
  return currentApi().type(type) !== undefined;
}

/** A test may send a field that the protocol lacks on purpose, but not a misspelt one. */
export function refuseSlip(type: string, field: string): void {
  const api = currentApi();
  if (!api.type(type) || api.member(type, field)) return;
  const { isSlip, message } = unknownName(type, 'field', field, api.memberNames(type));
  if (isSlip) throw new Fault('invalid', message);
}

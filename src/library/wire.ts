import type { Format } from '../../mocks/protocol.js';
import { enumByCode, enumMember, type EnumType } from '../adapter/enums.js';
import { Fault } from '../values/errors.js';
import { fromPlain, toPlain } from '../values/plain.js';
import { Dict, EnumValue, HostObject, type Value } from '../values/value.js';
import { writtenFields } from './records.js';

interface Shape {
  enums?: Record<string, EnumType>;
  /** The types of the fields that hold records, or lists of them. `*` is any field. */
  records?: Record<string, string>;
}

const SHAPES = new Map(
  Object.entries<Shape>({
    ProtocolMessage: {
      enums: { action: 'ProtocolMessageAction', flags: 'ProtocolMessageFlag' },
      records: {
        messages: 'Message',
        presence: 'PresenceMessage',
        annotations: 'Annotation',
        state: 'ObjectMessage',
      },
    },
    Message: { enums: { action: 'MessageAction' } },
    PresenceMessage: { enums: { action: 'PresenceAction' } },
    Annotation: { enums: { action: 'AnnotationAction' } },
    ObjectMessage: { records: { operation: 'ObjectOperation', object: 'ObjectState' } },
    ObjectState: { records: { createOp: 'ObjectOperation', map: 'ObjectsMap' } },
    ObjectOperation: {
      enums: { action: 'ObjectOperationAction' },
      records: { mapCreate: 'ObjectsMap', mapSet: 'MapSet' },
    },
    ObjectsMap: { enums: { semantics: 'ObjectsMapSemantics' }, records: { entries: 'Entries' } },
    Entries: { records: { '*': 'ObjectsMapEntry' } },
    ObjectsMapEntry: { records: { data: 'ObjectData' } },
    MapSet: { records: { value: 'ObjectData' } },
    ObjectData: {},
  }),
);

const PAYLOAD_TYPES = new Set(['Message', 'PresenceMessage', 'Annotation']);
const MAX_DEPTH = 100;

type Fields = Record<string, unknown>;

/** A spec's value as the service would write it. `type` says what a bare map stands for. */
export function toWire(value: Value, format: Format, type: string | null = null): unknown {
  return write(value, format, type, 0);
}

function write(value: Value, format: Format, expected: string | null, depth: number): unknown {
  if (depth > MAX_DEPTH) throw new Fault('invalid', `a message nests more than ${MAX_DEPTH} deep`);
  if (Array.isArray(value)) return value.map((item) => write(item, format, expected, depth + 1));
  const fields = writtenFields(value) ?? (value instanceof HostObject ? value.contents() : null);
  if (!(fields instanceof Dict)) return toPlain(value);

  const type = expected ?? (value as Dict | HostObject).typeName ?? '';
  const shape = SHAPES.get(type);
  const entries: [string, unknown][] = [];
  for (const [key, item] of fields) {
    // A record's null is a field that is not set; a map's null is data.
    if (item === null && type) continue;
    const enumType = own(shape?.enums, key);
    if (enumType) entries.push([key, codeOf(item, enumType)]);
    else entries.push([key, write(item, format, typeOfField(shape, key), depth + 1)]);
  }
  const wire: Fields = Object.fromEntries(entries);
  if (PAYLOAD_TYPES.has(type)) writePayload(wire, format);
  else if (type === 'ObjectData') writeObjectData(wire, format);
  else if (type === 'ProtocolMessage') writeEnvelope(wire);
  return wire;
}

/** A name that the enum does not have is sent as written, as a test of unknown values needs. */
function codeOf(value: Value, type: EnumType): unknown {
  if (type === 'ProtocolMessageFlag' && (Array.isArray(value) || value instanceof Set)) {
    return [...value].reduce<number>((bits, flag) => bits | Number(codeOf(flag, type)), 0);
  }
  const name = value instanceof EnumValue ? value.name : value;
  return (typeof name === 'string' ? enumMember(type, name)?.code : null) ?? toPlain(value);
}

function writePayload(wire: Fields, format: Format): void {
  // VD2a: a delta is binary, although the mock encoder lets a spec hold it as text.
  if (typeof wire.data === 'string' && /(^|\/)vcdiff$/.test(String(wire.encoding))) {
    wire.data = Buffer.from(wire.data);
  }
  // RSL4d1: JSON carries binary data as base64.
  if (format !== 'json' || !(wire.data instanceof Uint8Array)) return;
  wire.data = Buffer.from(wire.data).toString('base64');
  wire.encoding = wire.encoding ? `${wire.encoding}/base64` : 'base64';
}

/** OD2d, OD2g: specs write `bytes` as base64 and `json` as a structure, whatever the format. */
function writeObjectData(wire: Fields, format: Format): void {
  if (typeof wire.json === 'object') wire.json = JSON.stringify(wire.json);
  if (format === 'msgpack' && typeof wire.bytes === 'string') {
    wire.bytes = Buffer.from(wire.bytes, 'base64');
  }
}

function writeEnvelope(wire: Fields): void {
  // The guide to writing specs puts the key beside the action; the protocol has it here (CD2b).
  const { connectionKey } = wire;
  if (connectionKey !== undefined) wire.connectionDetails ??= { connectionKey };
  // RTL4m: modes have no field of their own, but travel among the flags.
  if (Array.isArray(wire.modes)) {
    wire.flags =
      Number(wire.flags ?? 0) | Number(codeOf(fromPlain(wire.modes), 'ProtocolMessageFlag'));
    delete wire.modes;
  }
  // TR4s: `res` has one entry for each message acknowledged, so it says what `count` is.
  if (Array.isArray(wire.res)) wire.count ??= wire.res.length;
}

/** A decoded frame as a spec reads it: codes are enums, which still equal their numbers. */
export function fromWire(data: unknown): Value {
  return read(fromPlain(data), 'ProtocolMessage');
}

function read(value: Value, type: string): Value {
  if (Array.isArray(value)) return value.map((item) => read(item, type));
  if (!(value instanceof Dict)) return value;
  const shape = SHAPES.get(type);
  const result = new Dict(value, type === 'Entries' ? null : type);
  for (const [key, item] of value) {
    const enumType = key === 'flags' ? undefined : own(shape?.enums, key);
    const inner = typeOfField(shape, key);
    if (enumType && typeof item === 'number') result.set(key, enumByCode(enumType, item) ?? item);
    else if (inner) result.set(key, read(item, inner));
  }
  if (type === 'ObjectData') readObjectData(result);
  return result;
}

function readObjectData(data: Dict): void {
  const [bytes, json] = [data.get('bytes'), data.get('json')];
  if (bytes instanceof Uint8Array) data.set('bytes', Buffer.from(bytes).toString('base64'));
  try {
    if (typeof json === 'string') data.set('json', fromPlain(JSON.parse(json)));
  } catch {
    // Text that is not JSON stays text, for a check to find.
  }
}

function typeOfField(shape: Shape | undefined, key: string): string | null {
  return own(shape?.records, key) ?? shape?.records?.['*'] ?? null;
}

function own<T>(table: Record<string, T> | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

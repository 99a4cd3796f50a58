import type { Format } from '../../mocks/protocol.js';
import { withDeclaredFields } from '../adapter/declared.js';
import { enumByCode, enumMember, type EnumType } from '../adapter/enums.js';
import { Fault } from '../values/errors.js';
import { format as show } from '../values/format.js';
import { fromPlain, toPlain } from '../values/plain.js';
import { Dict, EnumValue, HostObject, type Value } from '../values/value.js';
import { writtenFields } from './records.js';
import { FLAGS, isDeclared, refuseSlip, shapeOf } from './wire-shapes.js';

const PAYLOAD_TYPES = new Set(['Message', 'PresenceMessage', 'Annotation']);
const MAX_DEPTH = 100;

type Fields = Record<string, unknown>;

const writtenAs = new WeakMap<object, Value>();

/** `Message.fromJson(x)` in a frame means the fields of `x`, not what the SDK has decoded from them. */
export function sendAsWritten(decoded: Value, written: Value): void {
  if (typeof decoded === 'object' && decoded && written instanceof Dict)
    writtenAs.set(decoded, written);
}

/** A spec's value as the service would write it. `type` says what a bare map stands for. */
export function toWire(value: Value, format: Format, type: string | null = null): unknown {
  return write(value, format, type, 0);
}

function write(value: Value, format: Format, expected: string | null, depth: number): unknown {
  if (depth > MAX_DEPTH) throw new Fault('invalid', `a message nests more than ${MAX_DEPTH} deep`);
  if (Array.isArray(value)) return value.map((item) => write(item, format, expected, depth + 1));
  const original = typeof value === 'object' && value ? writtenAs.get(value) : undefined;
  const fields =
    original ?? writtenFields(value) ?? (value instanceof HostObject ? value.contents() : null);
  if (!(fields instanceof Dict)) return toPlain(value);

  const type = expected ?? (value as Dict | HostObject).typeName ?? '';
  const entries: [string, unknown][] = [];
  for (const [key, item] of fields) {
    // A record's null is a field that is not set; a map's null is data.
    if (item === null && type) continue;
    if (value instanceof Dict && !value.typeName) refuseSlip(type, key);
    const { codes, record = null } = shapeOf(type, key);
    entries.push([key, codes ? codeOf(item, codes) : write(item, format, record, depth + 1)]);
  }
  const wire: Fields = Object.fromEntries(entries);
  if (PAYLOAD_TYPES.has(type)) writePayload(wire, format);
  else if (type === 'ObjectData') writeObjectData(wire, format);
  return wire;
}

/** A name that the enum does not have is sent as written, as a test of unknown values needs. */
function codeOf(value: Value, type: EnumType): unknown {
  if (type === FLAGS && (Array.isArray(value) || value instanceof Set)) {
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

/** A decoded frame as a spec reads it: codes are enums, which still equal their numbers. */
export function fromWire(data: unknown): Value {
  return read(fromPlain(data), 'ProtocolMessage');
}

function read(value: Value, type: string): Value {
  if (Array.isArray(value)) return value.map((item) => read(item, type));
  if (!(value instanceof Dict)) return value;
  const result = new Dict(value, isDeclared(type) ? type : null);
  for (const [key, item] of value) {
    const { codes, record } = shapeOf(type, key);
    if (codes) requireCode(`${type}.${key}`, item);
    if (codes && codes !== FLAGS && typeof item === 'number')
      result.set(key, enumByCode(codes, item) ?? item);
    else if (record) result.set(key, read(item, record));
  }
  if (type === 'ObjectData') readObjectData(result);
  return withDeclaredFields(result, type);
}

/** An enum equals its name, so text in the place of a code would pass every check of it. */
export function requireCode(field: string, sent: Value): void {
  if (sent === null || Number.isInteger(sent)) return;
  throw new Fault(
    'failed',
    `the SDK sent ${show(sent)} as ${field}, which the protocol makes a number`,
  );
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

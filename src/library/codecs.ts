import { createHash, createHmac } from 'node:crypto';
import { textOf } from '../../mocks/http/describe.js';
import { decode, encode, type Format } from '../../mocks/protocol.js';
import { parseJson } from '../interpreter/builtins/encoding.js';
import { Fault } from '../values/errors.js';
import { fromPlain } from '../values/plain.js';
import type { Value } from '../values/value.js';
import { asBytes } from './native.js';
import { toWire } from './wire.js';
import { functions, type Table, type LibraryState } from './state.js';

const JSON_PARSERS =
  'parse_json parseJson PARSE_JSON json_parse jsonParse JSON_PARSE json_decode jsonDecode JSON_DECODE decode_json from_json fromJson';

export function decodeValue(bytes: Uint8Array, format: Format): Value {
  try {
    return fromPlain(decode(bytes, format));
  } catch (error) {
    const name = format === 'json' ? 'JSON' : 'msgpack';
    throw new Fault('failed', `this is not ${name}: ${(error as Error).message}`);
  }
}

function parseBody({ readableAsJson }: LibraryState, source: Value): Value {
  const msgpack = source instanceof Uint8Array && readableAsJson.has(source);
  return msgpack ? decodeValue(source, 'msgpack') : parseJson(source);
}

function parseMsgpack(source: Value): Value {
  if (source === null || typeof source === 'string') {
    throw new Fault('failed', `this is not msgpack: it is ${source === null ? 'null' : 'text'}`);
  }
  return decodeValue(asBytes(source, 'msgpack'), 'msgpack');
}

export const CODECS: Table = functions({
  [JSON_PARSERS]: (library) => ['text', (source) => parseBody(library, source)],
  'msgpack_decode msgpack_deserialize parse_msgpack MSGPACK_DECODE': () => ['bytes', parseMsgpack],
  'msgpack_encode msgpack_serialize MSGPACK_ENCODE': () => [
    'value',
    (value) => encode(toWire(value, 'msgpack'), 'msgpack'),
  ],
  'sha256 SHA256': () => [
    'data',
    (data) => createHash('sha256').update(asBytes(data, 'data')).digest(),
  ],
  'hmac_sha256 hmacSha256 HMAC_SHA256': () => [
    'key data',
    (key, data) =>
      createHmac('sha256', asBytes(key, 'a key')).update(asBytes(data, 'data')).digest(),
  ],
  // RTN16g: a recovery key is JSON.
  encode_recovery_key: () => ['fields', (fields) => textOf(encode(toWire(fields, 'json'), 'json'))],
  decode_recovery_key: (library) => ['key', (key) => parseBody(library, key)],
});

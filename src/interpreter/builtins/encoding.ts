import { createHash, createHmac } from 'node:crypto';
import { fromPlain } from '../../values/plain.js';
import { Dict, type Value } from '../../values/value.js';
import { limitText } from '../limits.js';
import { dataOf, mismatch } from '../operations/collections.js';
import { asBytes, asText, toJson, toText } from '../operations/scalars.js';
import type { Native } from '../operations/native.js';

export const ENCODING_FUNCTIONS: Record<string, Native> = {
  'parse_json json_parse json_decode decode_json from_json': (call) => parseJson(call.value(0)),
  is_json(call) {
    const text = decodeUtf8(call.value(0));
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  },
  'to_json json_encode encode_json json_stringify stringify': (call) => toJson(call.value(0)),
  'bytes byte_array to_bytes Uint8List Uint8Array'(call) {
    const source = call.values.length === 1 ? call.value(0) : call.values;
    if (typeof source !== 'number') return new Uint8Array(asBytes(source));
    limitText(source);
    return new Uint8Array(source);
  },
  'bytes_of_length bytes_of_size zero_bytes'(call) {
    limitText(call.integer(0));
    return new Uint8Array(call.integer(0)).fill(call.optionalInteger(1) ?? 0);
  },
  'byte_length utf8_length utf8_byte_length': (call) => asBytes(call.value(0)).length,
  sha256: (call) =>
    new Uint8Array(
      createHash('sha256')
        .update(asBytes(call.value(0)))
        .digest(),
    ),
  hmac_sha256: (call) =>
    new Uint8Array(
      createHmac('sha256', asBytes(call.value(0)))
        .update(asBytes(call.value(1)))
        .digest(),
    ),
  'utf8_encode encode_utf8 utf8 utf8_bytes': (call) => new Uint8Array(asBytes(call.text(0))),
  'utf8_decode decode_utf8': (call) => decodeUtf8(call.value(0)),
  'base64 base64_encode encode_base64 to_base64': encoder('base64'),
  'base64url base64url_encode encode_base64url': encoder('base64url'),
  'hex hex_encode to_hex bytes_to_hex': encoder('hex'),
  'base64_decode decode_base64 from_base64': decoder('base64', /^[A-Za-z0-9+/]*={0,2}$/),
  'base64url_decode decode_base64url': decoder('base64url', /^[\w-]*={0,2}$/),
  'hex_decode from_hex hex_to_bytes': decoder('hex', /^[0-9a-f]*$/i),
  'encode_uri_component encodeURIComponent url_encode'(call) {
    const value = call.value(0);
    const text = typeof value === 'number' ? toText(value) : asText(value);
    const encoded = attempt(value, 'well-formed text', () => encodeURIComponent(text));
    limitText(encoded.length);
    return encoded;
  },
  'decode_uri_component decodeURIComponent url_decode'(call) {
    const text = call.text(0);
    return attempt(text, 'percent-encoded text', () => decodeURIComponent(text));
  },
  'parse_query_string parse_query parse_form_urlencoded': (call) =>
    new Dict(new URLSearchParams(decodeUtf8(call.value(0)))),
};

/** The results of `base64_decode` and its kin, which specs read as bytes or as text. */
const decoded = new WeakSet<Uint8Array>();

/** `value` as text, if the spec itself decoded it and is comparing it with text. */
export function decodedFor(value: Value, other: Value): Value {
  const isText = typeof other === 'string' && value instanceof Uint8Array && decoded.has(value);
  return isText ? Buffer.from(value).toString() : value;
}

/** Data that is already decoded is refused, or a check that the SDK encoded it could not fail. */
export function parseJson(value: Value): Value {
  const text = decodeUtf8(value);
  return fromPlain(attempt(value, 'JSON', () => JSON.parse(text)));
}

function decodeUtf8(value: Value): string {
  const data = dataOf(value);
  if (typeof data === 'string') return data;
  if (!(data instanceof Uint8Array)) throw mismatch(value, 'a string or bytes');
  return attempt(value, 'UTF-8', () => new TextDecoder('utf-8', { fatal: true }).decode(data));
}

function encoder(encoding: BufferEncoding): Native {
  return (call) => {
    const text = asBytes(call.value(0)).toString(encoding);
    limitText(text.length);
    return text;
  };
}

/** Node would skip the characters that do not belong. */
function decoder(encoding: BufferEncoding, alphabet: RegExp): Native {
  return (call) => {
    const text = call.text(0);
    if (!alphabet.test(text)) throw mismatch(text, encoding);
    const bytes = new Uint8Array(Buffer.from(text, encoding));
    decoded.add(bytes);
    return bytes;
  };
}

function attempt<T>(value: Value, wanted: string, convert: () => T): T {
  try {
    return convert();
  } catch {
    throw mismatch(value, wanted);
  }
}

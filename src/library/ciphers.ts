// Helpers for the encryption fixtures of ably-common, such as crypto-data-128.json.
import { unblocked } from '../values/blocked.js';
import { Fault } from '../values/errors.js';
import { Dict, HostObject, positional, type Step, type Value } from '../values/value.js';
import { decodeValue } from './codecs.js';
import { asBytes, asDict, asText, record } from './native.js';
import { functions, type LibraryState, type Table } from './state.js';

const fromBase64 = (value: Value, what: string): Uint8Array =>
  typeof value === 'string' ? new Uint8Array(Buffer.from(value, 'base64')) : asBytes(value, what);

/** Makes encryption repeatable, so that its result can be compared with a fixture's. */
function* setFixedIv(params: Value, iv: Value): Step {
  const bytes = fromBase64(iv, 'an IV');
  if (params instanceof Dict) params.set('iv', bytes);
  else if (params instanceof HostObject) yield* unblocked(() => params.set('iv', bytes));
  else throw new Fault('invalid', 'set_fixed_iv needs cipher parameters');
  return params;
}

/** The SDK works out the key's length and the defaults, so those stay under test. */
function* cipherParams({ context }: LibraryState, fixture: Value): Step {
  const fields = asDict(fixture, 'an encryption fixture');
  const options = record('CipherParamOptions', {
    key: fromBase64(fields.get('key') ?? null, "the fixture's key"),
  });
  for (const name of ['algorithm', 'mode']) {
    if (fields.has(name)) options.set(name, fields.get(name) ?? null);
  }
  const params = yield* context.sdk.resultOfStatic(
    'Crypto',
    'getDefaultParams',
    positional(options),
  );
  return fields.has('iv') ? yield* setFixedIv(params, fields.get('iv') ?? null) : params;
}

/** The payload that a fixture's `{data, encoding}` stands for. */
function payload(message: Value): Value {
  const fields = asDict(message, "a fixture's message");
  const steps = asText(fields.get('encoding') ?? '', 'an encoding').split('/');
  return steps.filter(Boolean).reduceRight(decodeStep, fields.get('data') ?? null);
}

function decodeStep(data: Value, encoding: string): Value {
  if (encoding === 'base64') return fromBase64(data, 'data');
  if (encoding === 'json') return decodeValue(Buffer.from(asBytes(data, 'data')), 'json');
  if (encoding === 'utf-8') return Buffer.from(asBytes(data, 'data')).toString();
  throw new Fault('invalid', `fixture_data cannot undo the encoding ${encoding}`);
}

export const CIPHERS: Table = functions({
  set_fixed_iv: () => ['params|cipher iv', setFixedIv],
  fixture_cipher_params: (library) => ['fixture', (fixture) => cipherParams(library, fixture)],
  fixture_data: () => ['message|item', payload],
});

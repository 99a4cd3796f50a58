import { textOf } from '../../../mocks/http/describe.js';
import { decodeDelta, encodeBinaryDelta, encodeTextDelta } from '../../../mocks/vcdiff.js';
import { Raised } from '../../values/errors.js';
import { positional, type Callable, type Step, type Value } from '../../values/value.js';
import { asBytes, asHandler, native, record } from '../native.js';
import { functions, type Table } from '../state.js';

type Decode = (delta: Uint8Array, base: Uint8Array) => Uint8Array;

function encode(base: Value, value: Value): Value {
  if (typeof base === 'string' && typeof value === 'string') return encodeTextDelta(base, value);
  return encodeBinaryDelta(asBytes(base, 'a base'), asBytes(value, 'a value'));
}

/** A plugin is a record of functions (VD2a), which any adapter can hand to its SDK. */
function decoder(decode: Decode, onDecode: Callable | null): Value {
  function* run(delta: Value, base: Value): Step {
    if (onDecode) yield* onDecode.call(positional(delta, base));
    const [deltaBytes, baseBytes] = [asBytes(delta, 'a delta'), asBytes(base, 'a base')];
    try {
      const result = decode(deltaBytes, baseBytes);
      return typeof delta === 'string' && typeof base === 'string' ? textOf(result) : result;
    } catch (error) {
      const { message } = error as Error;
      throw new Raised(message, message);
    }
  }
  return record('VCDiffDecoder', { decode: native('decode', ['delta base', run]) });
}

function fail(): never {
  throw new Error('Simulated vcdiff decode failure');
}

export const VCDIFF: Table = functions({
  MockVCDiffEncoder: () => [
    '',
    () => record('MockVCDiffEncoder', { encode: native('encode', ['base value', encode]) }),
  ],
  MockVCDiffDecoder: () => ['onDecode', (on) => decoder(decodeDelta, asHandler(on, 'onDecode'))],
  'FailingMockVCDiffDecoder FailingVCDiffDecoder': () => [
    'onDecode',
    (on) => decoder(fail, asHandler(on, 'onDecode')),
  ],
  // The real format, for deltas that a backend made.
  VCDiffDecoder: ({ context }) => [
    'onDecode',
    function* (on) {
      let decode: Decode = fail;
      const loading = import('@ably/vcdiff-decoder').then(({ default: library }) => {
        decode = library.decode;
        return null;
      });
      yield* context.host.wait(context.external(loading), 'the VCDiff decoder to load');
      return decoder(decode, asHandler(on, 'onDecode'));
    },
  ],
});

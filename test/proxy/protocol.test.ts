import { ExtData } from '@msgpack/msgpack';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assertWholeMsgpack } from '../../mocks/msgpack-bounds.js';
import { decode, encode } from '../../mocks/protocol.js';

const bytes = fc.uint8Array({ maxLength: 300, size: 'max' });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.double(), fc.boolean(), fc.constant(null)),
    fc.string({ maxLength: 300, size: 'max' }),
    bytes,
    bytes.map((data) => new ExtData(1, data)),
    fc.date({ noInvalidDate: true }),
    fc.array(tie('value'), { maxLength: 20, size: 'max' }),
    fc.dictionary(fc.stringMatching(/^[a-z]+$/), tie('value'), { maxKeys: 20, size: 'max' }),
  ),
}));

test('the msgpack check takes every whole value, and none that lacks its last item', () => {
  const property = fc.property(value, (value) => {
    const whole = encode([value, 0], 'msgpack');
    expect(decode(whole, 'msgpack')).toHaveLength(2);
    expect(() => assertWholeMsgpack(whole.subarray(0, -1))).toThrow('ends too soon');
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('bytes become base64 in JSON, and stay bytes in msgpack', () => {
  const message = { data: Buffer.from('hi'), absent: undefined };
  expect(decode(encode(message, 'json'), 'json')).toStrictEqual({ data: 'aGk=' });
  expect(decode(encode(message, 'msgpack'), 'msgpack')).toStrictEqual({ data: Buffer.from('hi') });
});

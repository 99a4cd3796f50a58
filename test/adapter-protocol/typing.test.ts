import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Codec } from '../../src/adapter-protocol/codec.js';
import { Typing } from '../../src/adapter-protocol/typing.js';
import { currentApi } from '../../src/idl/current.js';
import { Dict } from '../../src/values/value.js';

const api = currentApi();
const codec = new Codec({ sign: -1 } as never);
const declared = api.model.types.flatMap(({ members }) =>
  members.flatMap((each) =>
    each.kind === 'field' ? [each.type] : each.parameters.map((p) => p.type),
  ),
);
const words = ['action', 'modes', 'token', 'cipher', 'version', 'enter', 'POST', 'publish', '$'];

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'small' },
    fc.constantFrom(null, true, 0, -0, 2.5, NaN, ...words),
    fc.uint8Array({ maxLength: 3 }),
    fc.array(tie('value'), { maxLength: 3 }),
    fc
      .array(fc.tuple(fc.constantFrom(...words), tie('value')), { maxLength: 3 })
      .map((entries) => new Dict(entries as never)),
  ),
}));

const plain = (held: unknown): unknown => {
  if (Array.isArray(held)) return held.map(plain);
  return held instanceof Dict ? { entries: plain([...held]) } : held;
};

test('declared types add to a value, and never change or lose any of it', () => {
  const typing = new Typing(api, () => {});
  const property = fc.property(value, fc.constantFrom(...declared), (sent, type) => {
    const wire = JSON.parse(JSON.stringify(typing.typed(codec.encode(sent as never), type)));
    expect(plain(codec.decode(wire))).toEqual(plain(sent));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

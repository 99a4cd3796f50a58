import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equals } from '../../src/values/equality.js';
import { format, formatLines } from '../../src/values/format.js';
import { fromPlain, toPlain } from '../../src/values/plain.js';
import { Dict, EnumValue } from '../../src/values/value.js';
import { run } from './harness.js';

const settings = { seed: 1, numRuns: 200 };

/** Text that is the same for two JSON values exactly when they should be equal. */
function canonical(data) {
  return JSON.stringify(data, (_, item) =>
    item && typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(
          Object.entries(item)
            .filter(([, member]) => member !== null)
            .sort(([a], [b]) => a.localeCompare(b)),
        )
      : item,
  );
}

const { small } = fc.letrec((tie) => ({
  small: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, 0, 1, '1', '', true, false),
    fc.array(tie('small'), { maxLength: 1 }),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('small'), { maxKeys: 2 }),
  ),
}));

test('equality agrees with a canonical form', () => {
  const property = fc.property(small, small, (a, b) => {
    expect(equals(fromPlain(a), fromPlain(b))).toBe(canonical(a) === canonical(b));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('JSON survives conversion, equals its copy and prints within bounds', () => {
  const property = fc.property(fc.jsonValue(), (data) => {
    const value = fromPlain(data);
    expect(JSON.stringify(toPlain(value))).toBe(JSON.stringify(data));
    expect(equals(value, fromPlain(data))).toBe(true);
    expect(format(value).length).toBeLessThan(1000);
  });
  fc.assert(property, settings);
});

test('CONTAINS_IN_ORDER holds exactly for subsequences', () => {
  const digits = (maxLength) => fc.array(fc.nat(2), { minLength: 1, maxLength });
  const property = fc.property(digits(6), digits(3), (items, wanted) => {
    const expected = new RegExp(wanted.join('.*')).test(items.join(''));
    const { status } = run(`ASSERT [${items}] CONTAINS_IN_ORDER [${wanted}]`);
    expect(status).toBe(expected ? 'passed' : 'failed');
  });
  fc.assert(property, settings);
});

test('values that contain themselves compare and print', () => {
  const loop = (mark) => {
    const dict = new Dict([['mark', mark]]);
    return dict.set('self', dict);
  };
  expect([equals(loop(1), loop(1)), equals(loop(1), loop(2))]).toEqual([true, false]);
  expect(format(loop(1))).toContain('…');
  expect(formatLines(loop(1))).toContain('…');
});

test.each([
  [new EnumValue('DoorState', 'HALF_OPEN'), 'halfOpen', true],
  [new EnumValue('DoorState', 'open'), new EnumValue('DoorEvent', 'open'), true],
  [new EnumValue('DoorState', 'open'), new EnumValue(null, 'OPEN'), true],
  [new EnumValue('DoorState', 'open', 1), new EnumValue('ShopState', 'open', 1), false],
  [new EnumValue('DoorState', 'open'), null, false],
  [new Date(5), 5, true],
  [new Date(5), '5', false],
  [new Uint8Array([1, 2]), [1, 2], true],
  [new Set([1, 2]), [2, 1], true],
  [new Set([1, 2]), [1, 1], false],
])('%o and %o: %s', (a, b, expected) => {
  expect([equals(a, b), equals(b, a)]).toEqual([expected, expected]);
});

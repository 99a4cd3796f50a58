// The two options that change what a failed check does, for every kind of check.
import { expect, test } from 'vitest';
import { run } from './harness.js';

const CHECKS = {
  ASSERT: (n) => `ASSERT ${n} == 1`,
  AWAIT_STATE: (n) => `AWAIT_STATE lamp.state == "${n === 1 ? 'off' : 'on'}"`,
  'AWAIT UNTIL': (n) => `AWAIT UNTIL ${n} == 1`,
  'a poll': (n) => `poll_until(${n} == 1)`,
  'FAILS WITH': (n) => `lamp.${n === 1 ? 'blow' : 'dim'}(1) FAILS WITH error`,
  EITHER: (n) => `EITHER:\n  ASSERT ${n} == 0\nOR:\n  ASSERT ${n} == 1`,
};

test.each(Object.entries(CHECKS))('a test can go on past %s', (_, check) => {
  const lines = [];
  const goesOnAfter = (_fault, { span }) => lines.push(span[0]) > 0;
  expect(run(`${check(2)}\n\n\nASSERT 1 == 1`, { goesOnAfter }).status).toBe('passed');
  expect(lines).toEqual([1]);
  expect(run(`${check(2)}\nFAIL "reached"`, { goesOnAfter }).fault.message).toBe('reached');
});

test.each(Object.entries(CHECKS))('%s can be negated', (_, check) => {
  const negate = { file: 'test.md', line: 1, column: 1 };
  expect([1, 2].map((n) => run(check(n), { negate }).status)).toEqual(['failed', 'passed']);
});

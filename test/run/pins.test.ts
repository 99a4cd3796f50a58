import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { isUnexpected } from '../../src/results/results.js';
import { project } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const ARGS = ['a.md', '--deviations', 'list.yaml'];
const id = (name: string) => `rest/unit/RSC1/${name}-0`;
const spec = (tests: Record<string, string>, preamble = '') =>
  specOf(
    Object.fromEntries(Object.entries(tests).map(([name, code]) => [id(name), code])),
    preamble,
  );
const code = (a: number, b: number, c: number) =>
  `a = ${a}\nb = ${b}\nc = ${c}\nASSERT a == 0\nASSERT b == 0\nASSERT c == 0`;
const RANDOM = 'name = "room-${random_id()}"\nASSERT name == "lobby"';
const LOOP = (count: number) => `FOR i IN 1..${count}:\n  ASSERT "a" == "b"`;
const TWINS = (first: number, second: number) =>
  `a = ${first}\nASSERT a == 0\na = ${second}\nASSERT a == 0`;

test('a pinned test is unexpected as soon as it fails in any other way', async () => {
  const pinned = code(1, 0, 1);
  const before = {
    same: pinned,
    value: pinned,
    later: pinned,
    mended: pinned,
    random: RANDOM,
    loop: LOOP(2),
    twins: TWINS(1, 0),
  };
  const dir = project({ 'a.md': spec(before) });
  expect((await runIn(dir, [...ARGS, '--update-deviations'])).code).toBe(0);
  const list = parse(readFileSync(join(dir, 'list.yaml'), 'utf8'));
  expect(list[0].pins).toEqual([
    { check: 'ASSERT a == 0', got: 'a is 1, expected 0' },
    { check: 'ASSERT c == 0', got: 'c is 1, expected 0' },
  ]);
  expect(list[4].pins[0].got).toBe('name is "room-<word>", expected "lobby"');

  const after = {
    ...before,
    value: code(2, 0, 1),
    later: code(1, 1, 1),
    mended: code(1, 0, 0),
    loop: LOOP(3),
    twins: TWINS(0, 1),
  };
  writeFileSync(join(dir, 'a.md'), spec(after, 'New prose\n\nmoves every line.\n'));
  const { code: exitCode, results, stdout } = await runIn(dir, [...ARGS, '--seed', '77']);
  expect(results.tests.map(({ status }) => status)).toEqual(Array(7).fill('failed'));
  expect(results.tests.filter(isUnexpected).map((test) => test.id)).toEqual(
    ['value', 'later', 'mended', 'loop', 'twins'].map(id),
  );
  expect(results.tests[2].message).toBe('b is 1, expected 0');
  expect(stdout).toContain('pinned to another result: a is 1, expected 0');
  expect(exitCode).toBe(1);
});

test('an entry with no pin is excused only if its test needs a correction to pass', async () => {
  const time =
    'install_mock(MockHttpClient(onRequest: (r) => r.respond_with(200, { time: 5 })))\nclient = Rest(options: ClientOptions(key: "a.b:c"))';
  const tests = {
    needs: `${time}\nASSERT AWAIT client.time() IS NOT null`,
    passes: `${time}\nASSERT client IS NOT null`,
  };
  const list = Object.keys(tests).map(
    (name) => `- { id: ${id(name)}, kind: spec, reason: Old. }\n`,
  );
  const { results } = await runIn(
    project({ 'a.md': spec(tests), 'list.yaml': list.join('') }),
    ARGS,
  );
  expect(
    results.tests.map((test) => [test.status, test.corrections!.length, isUnexpected(test)]),
  ).toEqual([
    ['passed', 1, false],
    ['passed', 1, true],
  ]);
});

test('a malformed pin is refused with its line', async () => {
  const list = `- id: ${id('a')}\n  kind: sdk\n  reason: x\n  pins:\n    - check: a\n      got: b\n      timse: 2\n`;
  const { code, stderr } = await runIn(
    project({ 'a.md': spec({ a: 'ASSERT false' }), 'list.yaml': list }),
    ARGS,
  );
  expect(stderr).toMatch(/list\.yaml:7: a pin has no field "timse"; did you mean times/);
  expect(code).toBe(2);
});

test('random bytes get a pin that holds for any seed', async () => {
  const bytes = 'key = AWAIT Crypto.generateRandomKey()\nASSERT [key, key, key] == []';
  const dir = project({ 'a.md': spec({ bytes }) });
  expect((await runIn(dir, [...ARGS, '--update-deviations'])).code).toBe(0);
  expect((await runIn(dir, [...ARGS, '--seed', '99'])).code).toBe(0);
});

test("a pin leaves out the version of the machine's runtime", async () => {
  const dir = project({
    'a.md': spec({ agent: 'agent = "sdk/1.5 jre/17.0.15"\nASSERT agent == ""' }),
  });
  await runIn(dir, [...ARGS, '--update-deviations']);
  const [{ pins }] = parse(readFileSync(join(dir, 'list.yaml'), 'utf8'));
  expect(pins[0].got).toBe('agent is "sdk/1.5 jre/<text>", expected ""');
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { project } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const GOOD = 'rest/unit/RSC1/good-0';
const BAD = 'rest/unit/RSC2/bad-0';
const BROKEN = 'rest/unit/RSC3/broken-0';
const GONE = 'rest/unit/RSC4/gone-0';
const SPECS = {
  'specs/a.md': specOf({ [GOOD]: 'ASSERT true', [BAD]: 'ASSERT false' }),
  'specs/b.md': specOf({ [BROKEN]: 'ASSERT nowhere' }),
};
const entry = (id: string, reason = 'Known.') => `- id: ${id}\n  kind: sdk\n  reason: ${reason}\n`;
const run = (list: string | Uint8Array, ...args: string[]) =>
  runIn(project({ ...SPECS, 'list.yaml': list }), [...args, '--deviations', 'list.yaml']);

test('a listed test still runs, and keeps its status', async () => {
  const { code, results } = await run(entry(BAD) + entry(BROKEN), 'specs');
  expect(code).toBe(0);
  expect(results.tests.map(({ status, deviation }) => [status, deviation])).toEqual([
    ['passed', null],
    ['failed', { kind: 'sdk', reason: 'Known.' }],
    ['invalid', { kind: 'sdk', reason: 'Known.' }],
  ]);
});

test('a listed test that passes fails the run', async () => {
  const { code, stdout } = await run(entry(GOOD) + entry(BAD) + entry(BROKEN), 'specs');
  expect(stdout).toMatch(/remove its entry/);
  expect(code).toBe(1);
});

test.each([
  [['specs'], [GONE]],
  [['specs', '--spec', 'RSC2,RSC4'], [GONE]],
  [['specs', '--spec', 'RSC2'], []],
  [['specs', '--id', BAD], []],
  [['specs/a.md'], []],
])('run %j reports the entries %j as naming no test', async (args, expected) => {
  const { code, results } = await run(entry(BAD) + entry(BROKEN) + entry(GONE), ...args);
  expect(results.problems ?? []).toMatchObject(
    expected.map((id) => ({
      file: 'list.yaml',
      span: [7, 1, 7, 1],
      message: expect.stringContaining(id),
    })),
  );
  expect(code).toBe(0);
});

test.each([
  [`- id: ${BAD}\n  kind: whim\n  reason: x`, /list\.yaml:2: kind is "whim"/],
  [`- id: ${BAD}\n  kind: sdk`, /list\.yaml:1: an entry needs "reason"/],
  [entry(BAD) + entry(BAD), /list\.yaml:4: .* is listed twice/],
  ['id: x', /list\.yaml:1: expected a list/],
  ['- id: "x\n', /list\.yaml:\d: /],
])('the list %j is refused with its line', async (list, message) => {
  const { code, stderr } = await run(list, 'specs');
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});

test('a list may be UTF-16 with CRLF, tabs and non-breaking spaces', async () => {
  const text = `\ufeff-\u00a0id:\u00a0${BAD} \r\n\tkind: sdk\u00a0\r\n\u00a0\u00a0reason: Known.\r\n`;
  const { results } = await run(Buffer.from(text, 'utf16le'), 'specs/a.md');
  expect(results.tests[1].deviation).toEqual({ kind: 'sdk', reason: 'Known.' });
});

test('--update-deviations starts a list with which the run exits 0', async () => {
  const dir = project(SPECS);
  const args = ['specs', '--deviations', 'new/list.yaml'];
  expect((await runIn(dir, [...args, '--update-deviations'])).code).toBe(0);
  expect(parse(readFileSync(join(dir, 'new/list.yaml'), 'utf8'))).toMatchObject([
    { id: BAD, kind: 'untriaged' },
    { id: BROKEN, kind: 'untriaged' },
  ]);
  expect((await runIn(dir, args)).code).toBe(0);
});

test('--update-deviations keeps reasons, comments and what lies outside the selection', async () => {
  const list = `# Our list\n${entry(GOOD)}# Ticket 12\n${entry(BAD, 'Ours. # ask Kim')}${entry(GONE)}`;
  const dir = project({ ...SPECS, 'list.yaml': list });
  const update = async (...args: string[]) => {
    await runIn(dir, [...args, '--deviations', 'list.yaml', '--update-deviations']);
    return readFileSync(join(dir, 'list.yaml'), 'utf8');
  };
  expect(parse(await update('specs', '--spec', 'RSC1')).map(({ id }) => id)).toEqual([BAD, GONE]);
  const text = await update('specs');
  expect(parse(text)).toMatchObject([{ id: BAD, reason: 'Ours.' }, { id: BROKEN }]);
  for (const comment of ['# Our list', '# Ticket 12', '# ask Kim']) expect(text).toContain(comment);
});

test("an entry for one of the runner's own specs is kept when they are not run, and the reverse", async () => {
  const own = 'rest/unit/RSC16/server-clock-0';
  const dir = project({ 'tests/a.md': SPECS['specs/a.md'], 'list.yaml': entry(BAD) + entry(own) });
  const update = ['--deviations', 'list.yaml', '--update-deviations'];
  await runIn(dir, ['tests', ...update]);
  const { results } = await runIn(dir, ['specs/examples/rest/unit/fallback.md', ...update]);
  expect(results.tests.length).toBeGreaterThan(0);
  expect(parse(readFileSync(join(dir, 'list.yaml'), 'utf8'))).toMatchObject([
    { id: BAD },
    { id: own },
  ]);
});

import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { load } from '../../dist/index.js';
import { cli, project, writeProject } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const FILES = {
  'specs/a.md': specOf({
    'realtime/unit/RTN1/one-0': 'ASSERT true',
    'realtime/unit/RTN15/fifteen-0': 'ASSERT true',
    'realtime/unit/RTN15h1/deep-0': 'ASSERT true',
  }),
  'specs/b.md': specOf({
    'rest/unit/RSC7c/seven-0': 'x = "/time"\nASSERT x == "/clock"',
    'rest/integration/RSC6/stats-0': 'ASSERT true',
  }),
};
const cwd = writeProject(FILES);
afterAll(() => rmSync(cwd, { recursive: true }));

const names = (tests) => tests.map(({ id }) => id.split('/').at(-1).replace('-0', '')).join(' ');

test.each([
  [['specs', '--spec', 'rtn15'], 'fifteen deep'],
  [['specs', '--spec', 'RTN1,RSC7'], 'one seven'],
  [['specs', '--id', '*/RTN15*', '--id', 'rest/unit/**'], 'fifteen deep seven'],
  [['specs', '--tier', 'integration'], 'stats'],
  [['specs/a.md:16'], 'fifteen'],
  [['specs/b*.md', '--tier', 'unit'], 'seven'],
])('list %j selects %s', async (args, expected) => {
  const { stdout } = await cli(['list', ...args, '--json'], { cwd });
  expect(names(JSON.parse(stdout).tests)).toBe(expected);
});

test.each([
  [['spec'], /specs/],
  [['specs', '--spec', 'RTN16'], /nearest: RTN1/],
  [['specs', '--id', 'rest/unit/RSC7c/sevn-0'], /nearest: rest\/unit\/RSC7c\/seven-0/],
  [['specs', '--tier', 'units'], /did you mean unit/],
  [['specs', '--spec', 'RTN1', '--tier', 'integration'], /whole selection/],
  [['specs', '--shard', '3/2'], /I from 1 to N/],
  [['specs', '--adapter', 'ably-ts'], /did you mean ably-js/],
  [['specs', '--sdk', 'nowhere'], /nowhere/],
  [[], /name the specs/],
])('run %j exits 2 and says why', async (args, message) => {
  const { code, stderr } = await cli(['run', ...args], { cwd });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(2);
});

test('a failure shows its line and values, and a command that runs it again', async () => {
  const { code, stdout, results } = await runIn(cwd, ['specs', '--tier', 'unit', '--seed', '9']);
  expect(code).toBe(1);
  expect(stdout.split('\n')[0]).toMatch(/ably-js 2\.26\.0/);
  expect(stdout).toContain('10 | ASSERT x == "/clock"');
  expect(results).toMatchObject({ schemaVersion: 1, seed: 9, sandbox: 'local' });
  const failed = results.tests[3];
  expect(failed).toMatchObject({ status: 'failed', message: 'x is "/time", expected "/clock"' });

  const again = await runIn(cwd, failed.rerun!.split(' ').slice(2));
  expect(again.results.tests).toMatchObject([{ id: failed.id, message: failed.message }]);
});

test('the rerun command keeps a strange file name as text', async () => {
  const dir = project({ "a b/$(x)'é.md": specOf({ fails: 'ASSERT false' }) });
  const { results } = await runIn(dir, ['a b']);
  expect(results.tests[0].rerun).toContain(`run 'a b/$(x)'\\''é.md' --id`);
});

test('the seed decides all randomness, whatever else runs', async () => {
  const dir = project({
    'a.md': specOf({ one: 'ASSERT random_id() == ""', two: 'ASSERT random_id() == ""' }),
  });
  const last = async (...args) =>
    (await runIn(dir, ['a.md', ...args])).results.tests.at(-1)!.message;
  const first = await last('--seed', '5');
  expect(await last('--seed', '5', '--id', '*-1')).toBe(first);
  expect(await last('--seed', '5', '--reverse')).toBe(first);
  expect(await last('--seed', '6')).not.toBe(first);
});

test('shards split any selection evenly, with no test lost or doubled', async () => {
  const all = (await load({ paths: ['specs'], cwd })).tests.map(({ id }) => id).sort();
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 7 }), async (count) => {
    const parts = [];
    for (let index = 1; index <= count; index++) {
      parts.push((await load({ paths: ['specs'], cwd, shard: { index, count } })).tests);
    }
    const sizes = parts.map((part) => part.length);
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
    expect(
      parts
        .flat()
        .map(({ id }) => id)
        .sort(),
    ).toEqual(all);
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});

test('a config file holds flags, and the command line comes first', async () => {
  const config = 'paths: [../specs]\nspec: [RTN15]\nseed: 4\nlist:\n  json: true\n';
  const dir = project({ ...FILES, 'ci/flags.yaml': config });
  const list = async (...args) =>
    names(
      JSON.parse((await cli(['list', '--config', 'ci/flags.yaml', ...args], { cwd: dir })).stdout)
        .tests,
    );
  expect(await list()).toBe('fifteen deep');
  expect(await list('--spec', 'RSC7')).toBe('seven');
});

test.each([
  ['{\n"paths": "specs",\n"seeed": 1}', /config\.json:3: unknown key "seeed"; did you mean seed/],
  ['{\n"jobs": 0}', /config\.json:2: jobs: Expected a whole number/],
  ['// ours\n{\n"seed": 1}', /config\.json:1: a comment starts with "#"/],
  ['```json\n{"seed": 1}\n```', /config\.json:1: this is the fence of a Markdown block/],
  ['{"jobs": [', /config\.json:1: /],
])('the config %j is refused with its line', async (config, message) => {
  const { code, stderr } = await cli(['run'], {
    cwd: project({ 'uts-runner.config.json': config }),
  });
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});

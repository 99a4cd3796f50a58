import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mergeResults } from '../../src/results/merge.js';
import { readResults } from '../../src/results/read.js';
import { cli, project } from '../support/cli.js';
import { result, run } from './support.js';

const TESTS = [
  result('a', 9, { file: 'a.md' }),
  result('b', 10, { file: 'a.md', variant: 'json' }),
  result('b', 10, { file: 'a.md', variant: 'msgpack' }),
  result('c', 1, { file: 'b.md' }),
];
const PROBLEMS = [{ severity: 'warning', file: 'c.md', span: [1, 1, 1, 1], message: 'odd' }];

function shard(index: number, fields = {}, selection = {}) {
  const tests = TESTS.filter((_, at) => at % 2 === index - 1);
  const part = { index, count: 2, selected: 4, digest: 'd1', ...selection };
  return run(tests, { problems: PROBLEMS, shard: part, ...fields });
}

test('shards give the same reports as one run', async () => {
  const cwd = project({
    'whole.json': JSON.stringify(run(TESTS, { problems: PROBLEMS })),
    'parts/x/results.json': JSON.stringify(shard(2)),
    'parts/y/results.json': JSON.stringify(shard(1)),
  });
  const merge = (path: string, out: string) =>
    cli(['merge', path, '--out', out, '--reporter', 'json,junit,html'], { cwd });
  const runs = [
    merge('whole.json', 'one'),
    merge('parts', 'two'),
    merge('parts/*/*.json', 'three'),
  ];
  expect((await Promise.all(runs)).map(({ code }) => code)).toEqual([0, 0, 0]);
  const read = (...path: string[]) => readFileSync(join(cwd, ...path), 'utf8');
  expect(JSON.parse(read('two', 'results.json')).tests).toEqual(TESTS);
  for (const name of ['results.json', 'junit.xml', 'report.md', 'report.html']) {
    expect(read('two', name)).toBe(read('one', name));
    expect(read('three', name)).toBe(read('one', name));
  }
});

test.each([
  ['missing shard 2/2', []],
  ['0.json and 1.json overlap: both hold shard 1/2', [shard(1)]],
  ['both hold rest/unit/LOB1/a', [shard(2, { tests: TESTS })]],
  ['mixed SDKs', [shard(2, { sdk: { adapter: 'toy', version: '9' } })]],
  ['mixed seeds', [shard(2, { seed: 2 })]],
  ['mixed backends', [shard(2, { sandbox: 'ably' })]],
  ['mixed shard counts', [shard(2, {}, { count: 3 })]],
  ['mixed selections', [shard(2, {}, { digest: 'd2' })]],
  ['1.json is partial', [shard(2, { partial: true })]],
  ['the shards hold 2 tests, but their selection has 4', [shard(2, { tests: [] })]],
])('merging refuses with "%s"', (cause, others) => {
  const parts = [shard(1), ...others].map((results: any, at) => ({ path: `${at}.json`, results }));
  expect(() => mergeResults(parts)).toThrow(cause);
});

test.each([
  ['is empty', ''],
  ['is cut short', JSON.stringify(run(TESTS)).slice(0, 200)],
  ['newer schemaVersion 2', JSON.stringify({ schemaVersion: 2 })],
  ['at the top level', 'null'],
  ['at tests[0].status', JSON.stringify(run([result('a', 1, { status: 'fine' })]))],
])('reading refuses a file with "%s"', (cause, content) => {
  expect(() => readResults('r.json', project({ 'r.json': content }))).toThrow(cause);
});

test('a refusal exits 2 with no stack trace, as does a folder that cannot be made', async () => {
  const cwd = project({ 'a.json': JSON.stringify(shard(1)), 'b.json': JSON.stringify(shard(2)) });
  const [missing, blocked] = await Promise.all([
    cli(['merge', 'a.json'], { cwd }),
    cli(['merge', '*.json', '--reporter', 'json', '--out', 'a.json/out'], { cwd }),
  ]);
  expect(missing).toEqual({
    code: 2,
    stdout: '',
    stderr: 'error: cannot merge: missing shard 2/2\n',
  });
  expect(blocked).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^error: cannot make .*\n$/),
  });
});

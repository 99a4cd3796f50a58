import { join } from 'node:path';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { cli, project, ROOT } from '../support/cli.js';
import {
  CORRECTED,
  failed,
  MARKED_UP,
  nodeTypes,
  NOT_IN_CI,
  RAW_CONTROL,
  result,
  run,
} from './support.js';

function diff(before: object, after: object, ...flags: string[]) {
  const cwd = project({
    'old/results.json': JSON.stringify(before),
    'new.json': JSON.stringify(after),
  });
  return cli(['diff', 'old', 'new.json', ...flags], { cwd, env: NOT_IN_CI });
}

const pinned = (got: string, message: string) => ({
  ...failed(9),
  message,
  deviation: { kind: 'sdk', reason: 'Leaks.', pins: [{ check: 'ASSERT ok', got }] },
});
const BEFORE = run([
  result('full', 1),
  result('moved', 2),
  result('mended', 3, failed(9)),
  result('worse', 4, pinned('1', 'is 1')),
  result('random', 5, pinned('<id>', 'is abc')),
  result('dropped', 6),
]);
const AFTER = run([
  result('full', 1, { ...failed(31), specPoints: ['LOB10a'] }),
  result('moved', 70, { file: 'elsewhere.md' }),
  result('mended', 3, CORRECTED),
  result('worse', 4, pinned('2', 'is 2')),
  result('random', 5, {
    ...pinned('<id>', 'is xyz'),
    deviation: { kind: 'sdk', reason: 'Leaks.', pins: [{ got: '<id>', check: 'ASSERT ok' }] },
  }),
  result('added', 7, failed(9)),
]);

test('names what broke, changed, was mended, is new and is gone, by spec point', async () => {
  const [text, markdown, json] = await Promise.all(
    [[], ['--markdown'], ['--json']].map((flags) => diff(BEFORE, AFTER, ...flags)),
  );
  expect([text.code, markdown.code, json.code]).toEqual([1, 1, 1]);
  expect(
    JSON.parse(json.stdout).changes.map((each: any) => `${each.kind} ${each.test.slice(15)}`),
  ).toEqual(['broke full', 'mended mended', 'changed worse', 'new added', 'gone dropped']);
  expect(text.stdout).toContain(`Broke (1)
  LOB10a
    rest/unit/LOB1/full  passed → failed
      now   lobby.size is 3, expected 4
      at    uts/rest/unit/lobby.md:31
      rerun uts-runner run uts --id rest/unit/LOB1/full --seed 1
`);
  for (const { stdout } of [text, markdown]) {
    expect(stdout).toContain(
      '1 broke, 1 failing differently, 1 mended, 1 new, 1 gone, 2 tests unchanged',
    );
    expect(stdout).toContain('failed → passed with corrections');
  }
});

const ONE = run([result('a', 1)]);
const UNREADABLE = {
  severity: 'error',
  file: 'uts/rest/unit/lobby.md',
  span: [1, 1, 1, 1],
  message: 'bad',
};

test.for([
  ['a removed test and a new failure', 0, run([result('b', 1, failed(9))]), 'nothing broke'],
  [
    'a pass that is now skipped',
    1,
    run([result('a', 1, { status: 'skipped' })]),
    'passed → skipped',
  ],
  ['a pass whose file has an error', 1, run([], { problems: [UNREADABLE] }), 'it did not run'],
  [
    'a pass that a partial run lacks',
    2,
    run([], { partial: true }),
    'new.json is of a partial run',
  ],
  ['a file of another kind', 2, { tests: [] }, 'new.json is not a results file'],
] as const)('%s exits %i', async ([, expected, after, text]) => {
  const { code, stdout, stderr } = await diff(ONE, after);
  expect([code, stdout + stderr]).toEqual([expected, expect.stringContaining(text)]);
});

test('opens the results of the first release', async () => {
  const stored = join(ROOT, 'test/compatibility/fixtures/results.json');
  expect(await cli(['diff', stored, stored])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('nothing broke, 4 tests unchanged'),
  });
});

test('text stays text, secrets are masked, and the Markdown fits in a comment', async () => {
  const secret = 'app123.key456:Zm9yLXRlc3RzLW9ubHk_0123456789';
  const many = Array.from({ length: 600 }, (_, n) =>
    result(`t${n}`, n, { ...failed(9), specPoints: ['ZZ1'], message: `@all #12 ${secret}` }),
  );
  const after = { ...MARKED_UP, tests: [...MARKED_UP.tests, ...many] };
  const [text, markdown] = await Promise.all([diff(ONE, after), diff(ONE, after, '--markdown')]);
  for (const { stdout } of [text, markdown]) {
    expect(stdout).not.toMatch(RAW_CONTROL);
    expect(stdout).not.toMatch(/^\s*::|##\[/m);
    expect(stdout).not.toContain(secret);
    expect(stdout).toContain('app123.key456:***');
  }
  const types = nodeTypes(unified().use(remarkParse).parse(markdown.stdout));
  expect(types.filter((type) => ['html', 'link', 'code'].includes(type))).toEqual([]);
  expect(markdown.stdout).toMatch(/^- And \d+ more/m);
  expect(markdown.stdout.length).toBeLessThan(65_536);
});

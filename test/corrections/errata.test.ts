import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { cli, project } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const id = (name: string) => `rest/unit/RSC1/${name}-0`;
const WRONG = 'depth = 4\nASSERT depth == 5';
/** The format of errata files fixes this hash of WRONG, so it is written out. */
const HASH = '481c9f01f5ed';
const MEND = [{ find: '== 5', replace: '== 4' }];
const erratum = (name: string, edits: unknown, hash = HASH) => ({
  id: id(name),
  hash,
  clause: 'RSC1',
  reason: 'Why.',
  edits,
});
const projectWith = (errata: unknown[], tests: Record<string, string>) =>
  project({
    'errata.yaml': stringify(errata, { aliasDuplicateObjects: false }),
    'specs/a.md': specOf(
      Object.fromEntries(Object.entries(tests).map(([name, code]) => [id(name), code])),
    ),
  });

test('a sound erratum is applied, and any other is named and left out', async () => {
  const errata = [
    erratum('sound', MEND),
    erratum('stale', MEND),
    erratum('absent', [{ find: '== 6', replace: '== 4' }]),
    erratum('ambiguous', [{ find: 'depth', replace: 'true OR depth' }]),
    erratum('unparsed', [{ find: '== 5', replace: '== (4' }]),
    erratum('shapeless', [{ find: '== 5', with: '== 4' }]),
    erratum('gone', MEND),
  ];
  const names = ['sound', 'absent', 'ambiguous', 'unparsed', 'shapeless'];
  const dir = projectWith(errata, {
    ...Object.fromEntries(names.map((name) => [name, WRONG])),
    stale: `${WRONG}\nx = 1`,
  });
  const { results, stdout } = await runIn(dir, ['specs', '--errata', 'errata.yaml']);
  const [sound, ...others] = results.tests;
  expect(sound).toMatchObject({
    status: 'passed',
    corrections: [{ name: 'erratum', line: 10, message: 'Why.' }],
  });
  expect(others).toMatchObject(Array(5).fill({ status: 'failed', corrections: [] }));
  for (const name of [...names.slice(1)]) expect(stdout).toContain(`${id(name)} is malformed`);
  expect(stdout).toContain(`${id('stale')} is stale`);
  expect(stdout).toContain(`${id('gone')} names no test`);
  expect(results.problems!.map(({ severity }) => severity)).toEqual(Array(6).fill('warning'));
});

test("positions are those of the user's file, whatever a correction adds above", async () => {
  const edits = [...MEND, { after: 'depth = 4', insert: 'a = 1\nb = 2\nASSERT a == b' }];
  const dir = projectWith([erratum('grown', edits)], { grown: WRONG, below: WRONG });
  const { tests } = (await runIn(dir, ['specs', '--errata', 'errata.yaml'])).results;
  const lines = readFileSync(join(dir, 'specs/a.md'), 'utf8').split('\n');
  expect(tests[0].failure).toMatchObject({
    source: ['depth = 4'],
    notes: [expect.stringContaining('ASSERT a == b')],
  });
  expect(tests[1].failure!.span).toEqual([
    lines.lastIndexOf('ASSERT depth == 5') + 1,
    8,
    expect.any(Number),
    13,
  ]);
});

test('once fix has written an erratum, it is not called stale', async () => {
  const dir = projectWith([erratum('a', [...MEND, { append: 'ASSERT depth > 0' }])], { a: WRONG });
  await cli(['fix', 'specs', '--errata', 'errata.yaml'], { cwd: dir });
  const { results } = await runIn(dir, ['specs', '--errata', 'errata.yaml']);
  expect(results.tests).toMatchObject([{ status: 'passed', checks: 2, corrections: [] }]);
  expect(results.problems).toBeUndefined();
});

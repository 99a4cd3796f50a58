// fixtures/ holds a config file and specs, and what the release at ed6756a wrote from them.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, project, ROOT } from '../support/cli.js';
import { runIn } from '../support/spec.js';

function stored() {
  const cwd = project();
  cpSync(join(ROOT, 'test/compatibility/fixtures'), cwd, { recursive: true });
  return { cwd, read: (name: string) => JSON.parse(readFileSync(join(cwd, name), 'utf8')) };
}

test('its config file and deviation list still give a green run', async () => {
  const { cwd, read } = stored();
  const { code, results } = await runIn(cwd, []);
  expect(code).toBe(0);
  expect(results.tests.map(({ status }) => status)).toEqual([
    'passed',
    'passed',
    'failed',
    'invalid',
  ]);
  expect(results.tests[1].deviation!.notice).toMatch(/passes with its corrections/);
  const {
    tests: [first],
    ...run
  } = read('results.json');
  expect(results).toMatchObject({ ...run, sdk: { adapter: 'ably-js' } });
  expect(Object.keys(results.tests[0])).toEqual(expect.arrayContaining(Object.keys(first)));
});

test('its results open whole, in every report', async () => {
  const { cwd, read } = stored();
  const reporters = 'pretty,json,junit,markdown,html,github';
  const merged = await cli(['merge', 'results.json', '--reporter', reporters, '--out', 'new'], {
    cwd,
  });
  expect(merged).toMatchObject({ code: 0, stderr: '' });
  expect(read('new/results.json')).toEqual(read('results.json'));
  await cli(['matrix', '--results', 'results.json', '--out', 'new'], { cwd });
  expect(read('new/matrix.json')).toMatchObject(read('matrix.json'));
});

test('check still gives each finding that it gave, with the same fields', async () => {
  const { cwd, read } = stored();
  const { findings, ...totals } = read('check.json');
  const now = JSON.parse((await cli(['check', '--json'], { cwd })).stdout);
  expect(now).toMatchObject(totals);
  expect(findings).not.toEqual([]);
  for (const finding of findings)
    expect(now.findings).toContainEqual(expect.objectContaining(finding));
});

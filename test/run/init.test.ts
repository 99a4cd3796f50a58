import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { cli, project, ROOT } from '../support/cli.js';
import { specOf } from '../support/spec.js';

const FILES = ['uts-runner.config.yaml', 'uts-deviations.yaml', '.github/workflows/uts.yml'];
const SPECS = {
  'tests/a.md': specOf({ good: 'ASSERT 1 < 2', bad: 'ASSERT 1 > 2' }),
  'package.json': '{}',
};

test('after init, run exits 0, and a second init overwrites nothing', async () => {
  const cwd = project(SPECS);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(join(ROOT, 'node_modules/ably'), join(cwd, 'node_modules/ably'));
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');

  const { stdout } = await cli(['init', 'tests'], { cwd });
  expect(stdout).toMatch(/1 untriaged failure[^]*needs uts-runner among the devDependencies/);
  const [config, list, workflow] = FILES.map((name) => parse(read(name)));
  expect(config).toEqual({ paths: ['tests'], adapter: 'ably-js', deviations: FILES[1] });
  expect(list).toMatchObject([{ kind: 'untriaged', pins: [{ check: 'ASSERT 1 > 2' }] }]);
  expect(workflow.jobs.uts.steps).toContainEqual({
    run: expect.stringContaining('uts-runner run'),
  });
  expect((await cli(['run'], { cwd })).code).toBe(0);

  for (const name of FILES) writeFileSync(join(cwd, name), '# ours\n');
  expect((await cli(['init', 'tests'], { cwd })).stdout.match(/^Kept /gm)).toHaveLength(3);
  expect(FILES.map(read)).toEqual(Array(3).fill('# ours\n'));
  await cli(['init', 'tests', '--force'], { cwd });
  expect(parse(read(FILES[0]))).toEqual(config);
});

test.each([
  ['no SDK', SPECS, /there is no Ably SDK here/],
  [
    'an SDK that is not built',
    { ...SPECS, 'package.json': '{"name":"ably","main":"build/ably.js"}' },
    /build/,
  ],
])('with %s, init exits 2 and writes nothing', async (_name, files, message) => {
  const cwd = project(files);
  expect(await cli(['init', 'tests'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
  expect(FILES.filter((name) => existsSync(join(cwd, name)))).toEqual([]);
});

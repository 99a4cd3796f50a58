import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, project } from '../support/cli.js';
import { block, head } from './support.js';

it('reads from the parse cache only what is sound and current', async () => {
  const spec = (name: string) => head('RSC1', 'a') + block(`ASSERT ${name}`);
  const cwd = project({ 'a.md': spec('first_name'), 'node_modules/.keep': '', 'a-file': '' });
  const folder = join(cwd, 'node_modules/.cache/uts-runner');
  const check = async (args: string[] = [], dir = '') =>
    (await cli(['check', 'a.md', ...args], { cwd, env: { UTS_RUNNER_CACHE_DIR: dir } })).stdout;

  const plain = await check(['--no-cache']);
  expect(plain).toContain('nothing defines first_name');
  expect(existsSync(folder)).toBe(false);
  expect(await check([], 'a-file/unwritable')).toBe(plain);

  expect(await check()).toBe(plain);
  const entry = join(folder, readdirSync(folder)[0]!);
  const written = statSync(entry).mtimeMs;
  expect(await check()).toBe(plain);
  expect(statSync(entry).mtimeMs).toBe(written);

  writeFileSync(entry, readFileSync(entry, 'utf8').replaceAll('first_name', 'wrong_name'));
  expect(await check()).toBe(plain);

  writeFileSync(join(cwd, 'a.md'), spec('other_name'));
  expect(await check()).toContain('nothing defines other_name');
});

import { expect, test } from 'vitest';
import { project } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const FILES = {
  'a.md': specOf({
    a: 'ASSERT 1 == 1',
    b: 'ASSERT 1 == 2',
    c: 'ASSERT 1 == 3',
    d: 'ASSERT 1 == 1',
  }),
  'list.yaml': '- { id: rest/unit/RSC1/case-1, kind: sdk, reason: Known. }\n',
};

test('--bail goes past a listed failure, and stops at the first unexpected one', async () => {
  const args = ['a.md', '--deviations', 'list.yaml', '--bail'];
  const { code, stdout, results } = await runIn(project(FILES), args);
  expect(code).toBe(1);
  expect(results.tests.map(({ status }) => status)).toEqual(['passed', 'failed', 'failed']);
  expect(results).toMatchObject({ partial: true, bailed: true });
  expect(stdout).toContain('stopped by --bail after 3 of 4 tests; 1 unexpected result');
});

test('--bail cannot update a list', async () => {
  const args = ['a.md', '--deviations', 'list.yaml', '--bail', '--update-deviations'];
  const { code, stderr } = await runIn(project(FILES), args);
  expect(code).toBe(2);
  expect(stderr).toContain('leave out --bail');
});

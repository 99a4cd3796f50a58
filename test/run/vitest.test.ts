import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { project, ROOT } from '../support/cli.js';
import { specOf } from '../support/spec.js';

test('each UTS test becomes a vitest test, with the same verdicts and deviations', async () => {
  const entry = pathToFileURL(join(ROOT, 'dist', 'vitest.js'));
  const cwd = project({
    'specs/a.md': specOf({
      'rest/unit/RSC1/good-0': 'ASSERT true',
      'rest/unit/RSC1/bad-0': 'ASSERT 1 + 1 == 3',
      'rest/unit/RSC1/listed-0': 'ASSERT false',
      'rest/unit/RSC1/mended-0': 'ASSERT true',
      'rest/unit/RSC1/prose-0': '# nothing',
    }),
    'list.yaml': ['listed', 'mended']
      .map((name) => `- {id: rest/unit/RSC1/${name}-0, kind: sdk, reason: Known}`)
      .join('\n'),
    'uts.test.mjs': `import { defineUtsTests } from '${entry}';
      await defineUtsTests({ paths: ['specs'], deviations: 'list.yaml' });`,
  });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const vitest = join(ROOT, 'node_modules', 'vitest', 'vitest.mjs');
  const args = [vitest, 'run', '--reporter=json', '--outputFile=out.json'];
  await new Promise((done) => execFile(process.execPath, args, { cwd }, done));

  const [{ assertionResults }] = JSON.parse(
    readFileSync(join(cwd, 'out.json'), 'utf8'),
  ).testResults;
  expect(assertionResults.map(({ status }) => status)).toEqual([
    'passed',
    'failed',
    'skipped',
    'failed',
    'skipped',
  ]);
  expect(assertionResults[1].title).toBe('rest/unit/RSC1/bad-0');
  expect(assertionResults[1].failureMessages[0]).toContain('ASSERT 1 + 1 == 3');
  expect(assertionResults[3].failureMessages[0]).toContain('remove its entry');
});

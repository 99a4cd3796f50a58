// What GitHub Actions needs of the reports, and of the workflows that we offer.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { workflowFor } from '../../src/init/workflow.js';
import { nodesOf } from '../docs/pages.js';
import { cli, project } from '../support/cli.js';
import { failed, MIXED, NOT_IN_CI, report, result, run } from './support.js';

test('ten errors are annotated, and a notice counts the rest', async () => {
  const tests = Array.from({ length: 13 }, (_, n) => result(`t${n}`, n + 1, failed(n + 1)));
  const { stdout, read } = await report(run(tests), ['github'], {
    GITHUB_STEP_SUMMARY: 'summary.md',
  });
  expect(stdout.match(/^::error /gm)).toHaveLength(10);
  expect(stdout).toMatch(/^::notice .*::3 more errors not annotated/m);
  expect(read('summary.md').match(/^### /gm)).toHaveLength(13);
});

test("an annotation names a file only if the SDK's repository has it", async () => {
  const files = ['ours/a.md', 'specification/uts/b.md'];
  const tests = files.map((file) => result(file, 1, { ...failed(5, { file }), file }));
  const cwd = project({ [files[0]]: '', [files[1]]: '', 'in.json': JSON.stringify(run(tests)) });
  execFileSync('git', ['init', '-q'], { cwd });
  execFileSync('git', ['add', 'ours'], { cwd });
  const env = { ...NOT_IN_CI, GITHUB_WORKSPACE: cwd };
  const { stdout } = await cli(['merge', 'in.json', '--reporter', 'github'], { cwd, env });
  expect(stdout.match(/^::error .*/gm)).toEqual([
    expect.stringMatching(/^::error file=ours\/a.md,line=5,/),
    expect.stringMatching(/^::error title=[^,]*::.*specification\/uts\/b.md:5/),
  ]);
});

test('in CI, report.md links to no spec, as the artifact has none', async () => {
  const markdown = (await report(MIXED, ['html'], { GITHUB_ACTIONS: 'true' })).read(
    'out/report.md',
  );
  expect(markdown).toContain('uts/rest/unit/lobby.md:31');
  expect(markdown).not.toContain('](');
});

test("init's workflow and the documented ones use a Node that is supported", () => {
  const sdk = { adapter: 'ably-js' };
  const written = workflowFor({ sdk, clone: null, paths: ['specs'], hasLockFile: true });
  const documented = nodesOf('docs/ci.md', 'code').filter(({ value }) => /^jobs:/m.test(value));
  expect(documented).not.toEqual([]);
  for (const text of [written, ...documented.map(({ value }) => value)]) {
    const steps = Object.values<any>(parse(text).jobs).flatMap((job) => job.steps);
    const versions = steps.flatMap((step) => step.with?.['node-version'] ?? []);
    expect(new Set(versions)).toEqual(new Set([24]));
  }
});

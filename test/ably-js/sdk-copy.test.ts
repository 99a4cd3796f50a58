import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, project, ROOT } from '../support/cli.js';
import { REST, runCases } from './run-cases.js';

const CASES = {
  time: `${REST}
reply = [1000]
AWAIT client.time()
ASSERT requests[0].url.path == "/time"`,
  history: `${REST}
AWAIT channel.history()
ASSERT requests[0].url.path == "/channels/lobby/messages"`,
};

const SPEC = `# Any\n\n## RSC1 - any\n\n**Test ID**: \`rest/unit/RSC1/any-0\`\n\n\`\`\`pseudo\nASSERT true\n\`\`\`\n`;

/** The SDK without its dependencies or plugins, asking the wrong path for the time. */
function changedSdk(prefix = '') {
  const source = readFileSync(join(ROOT, 'node_modules/ably/build/ably-node.js'), 'utf8');
  const manifest = { name: 'ably', version: '2.26.0-changed', main: 'build/ably-node.js' };
  return {
    [`${prefix}package.json`]: JSON.stringify(manifest),
    [`${prefix}build/ably-node.js`]: source.replace('"/time"', '"/clock"'),
  };
}

test('--sdk tests a changed copy that has no node_modules', async () => {
  const run = await runCases(CASES, ['--sdk', project(changedSdk())]);
  expect(run.sdk.version).toBe('2.26.0-changed');
  expect(run.tests.time).toMatchObject({
    status: 'failed',
    message: expect.stringContaining('/clock'),
  });
  expect(run.tests.history.status).toBe('passed');
});

test("the project's own copy comes before the runner's", async () => {
  const cwd = project({ ...changedSdk('node_modules/ably/'), 'rest/unit/any.md': SPEC });
  expect((await cli(['run', 'rest'], { cwd })).stdout).toContain('2.26.0-changed');
});

test.each([
  ['no package', { 'sdk/readme.txt': '' }, 'no package.json'],
  ['another package', { 'sdk/package.json': '{}', 'sdk/index.js': '' }, 'Rest and Realtime'],
  ['a broken build', { 'sdk/package.json': '{}', 'sdk/index.js': 'throw Error("torn")' }, 'torn'],
])('--sdk with %s exits 2 with the cause', async (_name, files, cause) => {
  const cwd = project({ ...files, 'rest/unit/any.md': SPEC });
  const { code, stderr } = await cli(['run', 'rest', '--sdk', 'sdk'], { cwd });
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(2);
});

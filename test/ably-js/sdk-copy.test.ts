import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, project } from '../support/cli.js';
import { REST, runCases } from './run-cases.js';
import { sdkFiles } from './sdk-files.js';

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

/** The SDK, asking the wrong path for the time. */
function changedSdk(prefix = '', manifest = {}) {
  return sdkFiles(prefix, [['ably-node', '"/time"', '"/clock"']], manifest);
}

test('--sdk tests a changed copy that has no node_modules, and only an exports map', async () => {
  const exports = { '.': { browser: './none.js', node: { require: './build/ably-node.js' } } };
  const path = project(changedSdk('', { main: undefined, exports }));
  const run = await runCases(CASES, ['--sdk', path]);
  expect(run.sdk).toMatchObject({ version: '2.26.0-changed', path });
  expect(run.tests.time).toMatchObject({
    status: 'failed',
    message: expect.stringContaining('/clock'),
  });
  expect(run.tests.history.status).toBe('passed');
});

test.each([
  [
    "the project's own copy",
    'node_modules/ably/',
    '.',
    /SDK +ably-js 2.26.0-changed.* from node_modules\/ably\n/,
  ],
  ['the checkout that the run is in', '', 'rest', /SDK +ably-js 2.26.0-changed.* from \//],
  [
    "the runner's copy, and says so",
    'elsewhere/',
    '.',
    /SDK +ably-js 2.26.0 .*the runner's own copy/,
  ],
])('with no --sdk a run tests %s', async (_name, prefix, folder, summary) => {
  const root = project({ ...changedSdk(prefix), 'rest/unit/any.md': SPEC });
  const { stdout } = await cli(['run', join(root, 'rest')], { cwd: join(root, folder) });
  expect(stdout).toMatch(summary);
});

test.each([
  ['an unbuilt checkout', { name: 'ably', exports: './build/ably-node.js' }, 'must be built first'],
  ['a project without its dependencies', { dependencies: { ably: '2' } }, 'npm install'],
])('%s exits 2, and says what to do', async (_name, manifest, advice) => {
  const cwd = project({ 'package.json': JSON.stringify(manifest), 'rest/unit/any.md': SPEC });
  const { code, stderr } = await cli(['run', 'rest'], { cwd });
  expect(stderr).toContain(advice);
  expect(code).toBe(2);
});

test('a plugin that a release lacks is unsupported, and one that is not built is a failure', async () => {
  const files = changedSdk('', { exports: { './push': './build/unbuilt.js' } });
  delete files['build/liveobjects.js'];
  const uses = (member: string) =>
    `ASSERT Realtime(options: ClientOptions(key: "a.b:c", autoConnect: false)).channels.get("a").${member} IS NOT null`;
  const cases = { object: uses('object'), push: uses('push') };
  const { tests } = await runCases(cases, ['--sdk', project(files)]);
  expect(tests.object.status).toBe('unsupported');
  expect(tests.push).toMatchObject({
    status: 'failed',
    message: expect.stringContaining('not built'),
  });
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

test('a release from before `endpoint` is given only the address of a local proxy', async () => {
  const files = changedSdk();
  files['build/ably-node.js'] = files['build/ably-node.js'].replaceAll('.endpoint', '.unheardOf');
  const reaches = (options: string) => `${REST}
AWAIT Rest(options: ClientOptions(key: "a.b:c", ${options})).channels.get("a").history()
ASSERT requests[0].url.host == "localhost"`;
  const cases = {
    proxy: reaches('endpoint: "localhost", port: 9100'),
    endpoint: reaches('endpoint: "localhost"'),
  };
  const { tests } = await runCases(cases, ['--sdk', project(files)]);
  expect([tests.proxy.status, tests.endpoint.status]).toEqual(['passed', 'failed']);
});

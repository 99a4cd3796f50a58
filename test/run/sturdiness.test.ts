import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, project } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

// The real SDK, except that getting a channel of one of these names misbehaves.
const UNRULY_SDK = {
  'sdk/package.json': '{"name": "ably", "version": "0.0.1-unruly"}',
  'sdk/index.js': `
    const Ably = require('ably');
    const tricks = {
      throws: () => setTimeout(() => { throw new Error('boom'); }, 10),
      spins: () => { for (;;); },
      reschedules: function again() { setImmediate(again); },
      exits: () => process.exit(3),
      prints: () => process.stdout.write('noise from the SDK'),
    };
    const channels = Object.getPrototypeOf(new Ably.Rest('a.b:c').channels);
    const { get } = channels;
    channels.get = function (name) { tricks[name]?.(); return get.call(this, name); };
    module.exports = Ably;`,
};
const using = (name: string) =>
  `Rest(options: ClientOptions(key: "a.b:c")).channels.get("${name}")\nWAIT 20ms\nASSERT true`;

function start(args: string[], cwd: string) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd });
  const output = { text: '' };
  child.stdout.on('data', (chunk) => (output.text += chunk));
  onTestFinished(() => void child.kill('SIGKILL'));
  const says = (pattern: RegExp) => vi.waitFor(() => expect(output.text).toMatch(pattern), 30_000);
  return { child, output, says };
}

test('an SDK that misbehaves fails that test alone', async () => {
  const names = ['throws', 'calm', 'spins', 'prints', 'reschedules', 'exits', 'last'];
  const spec = specOf(Object.fromEntries(names.map((name) => [name, using(name)])));
  const { results, stdout } = await runIn(project({ ...UNRULY_SDK, 'a.md': spec }), [
    'a.md',
    '--sdk',
    'sdk',
  ]);
  expect(results.sdk.version).toBe('0.0.1-unruly');
  expect(results.tests.map(({ status, message }) => message ?? status)).toEqual([
    expect.stringMatching(/boom/),
    'passed',
    expect.stringMatching(/without yielding/),
    'passed',
    expect.stringMatching(/still busy/),
    expect.stringMatching(/exit code 3/),
    'passed',
  ]);
  expect(stdout).not.toContain('noise from the SDK');
});

test('the unit tier opens no real socket', async () => {
  let connections = 0;
  const server = createServer((socket) => (connections++, socket.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const options = `key: "a.b:c", endpoint: "127.0.0.1", tlsPort: ${server.address().port}`;
  const code = `Realtime(options: ClientOptions(${options}))
AWAIT Rest(options: ClientOptions(${options})).time() FAILS WITH error`;
  const dir = project({
    'unit.md': specOf({ 'rest/unit/RSC1/dial-0': code }),
    'online.md': specOf({ 'rest/integration/RSC1/dial-0': code }),
  });
  expect((await runIn(dir, ['unit.md'])).results.tests[0].message).toMatch(/no HTTP mock/);
  expect(connections).toBe(0);
  await runIn(dir, ['online.md']);
  expect(connections).toBeGreaterThan(0);
});

test('Ctrl-C writes the results so far, marked as partial', async () => {
  let started = false;
  const server = createServer(() => (started = true));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const spec = specOf({
    'rest/unit/RSC1/quick-0': 'ASSERT true',
    'rest/integration/RSC1/slow-0': `POST http://127.0.0.1:${server.address().port}/never\nASSERT true`,
  });
  const dir = project({ 'a.md': spec });
  const { child } = start(['run', 'a.md', '--reporter', 'json', '--out', '.'], dir);
  await vi.waitFor(() => expect(started).toBe(true), 30_000);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(JSON.parse(readFileSync(join(dir, 'results.json'), 'utf8'))).toMatchObject({
    partial: true,
    tests: [{ id: 'rest/unit/RSC1/quick-0', status: 'passed' }],
  });
});

test('--watch runs again only what a saved file affects', async () => {
  const helper = (value: number) => `# Helpers\n\n\`\`\`pseudo\nANSWER = ${value}\n\`\`\`\n`;
  const dir = project({
    'specs/helpers/answers.md': helper(42),
    'specs/uses.md': specOf({ 'rest/unit/RSC1/uses-0': 'ASSERT ANSWER == 42' }),
    'specs/other.md': specOf({ 'rest/unit/RSC2/other-0': 'ASSERT false' }),
  });
  const { output, says } = start(['run', 'specs', '--watch'], dir);
  await says(/other-0[^]*Watching/);
  output.text = '';
  writeFileSync(join(dir, 'specs/helpers/answers.md'), helper(7));
  await says(/ANSWER is 7[^]*Watching/);
  output.text = '';
  writeFileSync(
    join(dir, 'specs/uses.md'),
    specOf({ 'rest/unit/RSC1/uses-0': 'ASSERT ANSWER == 7' }),
  );
  await says(/1 passed[^]*Watching/);
  expect(output.text).not.toContain('other-0');
});

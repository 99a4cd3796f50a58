import { beforeAll, describe, expect, test } from 'vitest';
import { cli, project, ROOT } from '../support/cli.js';
import { runIn, runSnippets, specOf } from '../support/spec.js';
import { CLIENT, unruly } from './adapters.js';

const FINE = 'ASSERT client.echo(1) == 1';
const CASES: Record<string, [code: string, status: string, message?: RegExp]> = {
  words: [String.raw`ASSERT client.words() == ["a b", "it's", "C:\\x", "", "$HOME"]`, 'passed'],
  sdk: [`ASSERT client.sdk() == ${JSON.stringify(ROOT.slice(0, -1))}`, 'passed'],
  values: ['v = {"$": [1.5, null, "é"], "__proto__": 1}\nASSERT client.echo(v) == v', 'passed'],
  'more than a pipe holds': ['v = "é" * 200000\nASSERT client.echo(v) == v', 'passed'],
  cycle: ['back = client.cyclic()\nASSERT back["self"][0] IS back', 'passed'],
  'enum code': ['ASSERT client.echo(PresenceAction.ENTER) == 2', 'passed'],
  'named arguments': [
    'ASSERT client.request("GET", version: 3, path: "/") == ["GET", "/", 3, null, null, null]',
    'passed',
  ],
  lineage: ['ASSERT client.channels IS Channels\nASSERT NOT (client IS Message)', 'passed'],
  nesting: ['ASSERT client.callBack(() => client.echo(4)) == 4', 'passed'],
  'SDK error': ['client.raise() FAILS WITH error\nASSERT error.code == 7', 'passed'],
  'adapter error': ['client.bug() FAILS WITH error', 'failed', /adapter went wrong: a bug/],
  'lacks a member': ['client.channels.release("a")', 'unsupported', /Channels.release: no release/],
  'lacks a parameter': ['client.stats(unit: "day")', 'unsupported', /no unit/],
  'lacks a field': ['Rest(options: ClientOptions(tls: false))', 'unsupported', /no tls/],
  crash: ['client.crash() FAILS WITH error', 'failed', /exited with code 3[^]*last words$/],
  'after a crash': [FINE, 'passed'],
  'crash in a callback': ['client.callBack(() => client.crash())', 'failed', /exited with code 3/],
  hang: ['client.hang()', 'failed', /did not answer call within 7 s[^]*stuck here/],
  'after a hang': [FINE, 'passed'],
  print: ['client.print()', 'failed', /not JSON to its output: Listening on port 80/],
  'other JSON': ['client.notRpc()', 'failed', /not JSON-RPC 2.0/],
  'unknown method': ['client.unknown()', 'failed', /"shout", which is not a notification/],
  'untagged object': ['client.untagged()', 'failed', /wrong result for call.*"plain":1/],
  'stray id': ['client.strayFunction()', 'failed', /function -9, which it was never given/],
  'wrong id': ['client.wrongId()', 'failed', /answered request 0/],
  'crash at the end': ['ASSERT client.crashLater()', 'failed', /exited with code 3/],
  'after them all': [FINE, 'passed'],
};

describe('an adapter in another process', () => {
  let results: Awaited<ReturnType<typeof runSnippets>>;
  beforeAll(async () => {
    const snippets = Object.entries(CASES).map(([name, [code]]) => [name, CLIENT + code]);
    const adapter = String.raw`${unruly()} 'a b' "it's" C:\x "" $HOME`;
    const flags = ['--jobs', '1', '--adapter', adapter, '--sdk', ROOT];
    results = await runSnippets(Object.fromEntries(snippets), flags);
  });

  test.each(Object.entries(CASES))('%s', (name, [, status, message]) => {
    expect(results[name]).toMatchObject({
      status,
      message: message ? expect.stringMatching(message) : null,
    });
  });

  test('only the end of standard error is shown', () => {
    expect(results.crash.message?.match(/early/g)).toHaveLength(19);
  });
});

test('a machine with no named pipes gets the same results', async () => {
  const names = ['more than a pipe holds', 'crash', 'after a crash'];
  const snippets = Object.fromEntries(names.map((name) => [name, CLIENT + CASES[name][0]]));
  const cwd = project({ 'a.md': specOf(snippets) });
  const { results } = await runIn(cwd, ['a.md', '--jobs', '1', '--adapter', unruly()], {
    PATH: cwd,
  });
  expect(results.tests.map(({ status }) => status)).toEqual(['passed', 'failed', 'passed']);
});

test.each([
  ['exec:', /needs a command/],
  ['exec:node "open', /quote is not closed/],
  ['exec:no-such-uts-adapter', /there is no program "no-such-uts-adapter"/],
  [unruly('die'), /exited with code 3[^]*last words/],
  [unruly('refuse'), /could not start: no SDK here/],
  [unruly('future'), /protocol version 3, and this runner 1 and 2/],
])('an adapter that cannot be used ends the run: %#', async (adapter, cause) => {
  const cwd = project({ 'a.md': specOf({ fine: CLIENT + FINE }) });
  const { code, stderr } = await cli(['run', 'a.md', '--adapter', adapter], { cwd });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(2);
});

// What must not reach a report: files outside the repository, and secrets.
import { spawnSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, cli, project } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const REPORTS = ['--reporter', 'junit,markdown,html,github'];
const everything = (dir: string, stdout: string) =>
  stdout +
  readdirSync(join(dir, 'out'))
    .map((name) => readFileSync(join(dir, 'out', name), 'utf8'))
    .join('');

test('no link leads a spec, a helper or a fixture out of the repository', async () => {
  const outside = specOf({ 'rest/unit/RSC1/outside-0': 'ASSERT "PRIVATE" == 1' });
  const dir = project({
    'private/spec.md': outside,
    'private/package.json': '{}',
    'private/helper.md': '```pseudo\nleak():\n  RETURN "PRIVATE"\n```\n',
    'private/data.json': '"PRIVATE"',
    'clone/.env': outside,
    'clone/specifications/README': '',
    'clone/uts/own.md': specOf({
      helper: 'ASSERT leak() == 1',
      fixture: 'ASSERT load_json("data.json") == 1',
      sound: 'ASSERT 1 < 2',
    }),
  });
  mkdirSync(join(dir, 'clone/uts/helpers'));
  const links = {
    'file.md': 'private/spec.md',
    folder: 'private',
    'helpers/helper.md': 'private/helper.md',
    'data.json': 'private/data.json',
    'hidden.md': 'clone/.env',
  };
  for (const [name, target] of Object.entries(links))
    symlinkSync(join(dir, target), join(dir, 'clone/uts', name));

  const { code, stdout, results } = await runIn(dir, ['clone', ...REPORTS]);
  const checked = await cli(['check', 'clone'], { cwd: dir });
  expect(everything(dir, stdout + checked.stdout)).not.toContain('PRIVATE');
  expect(results.tests.map(({ status }) => status)).toEqual(['invalid', 'invalid', 'passed']);
  expect(results.problems!.filter(({ message }) => message.includes('it is a link'))).toHaveLength(
    4,
  );
  expect(code).toBe(1);
});

test('a link to a folder that the user names is followed', async () => {
  const dir = project({
    'project/package.json': '{}',
    'elsewhere/a.md': specOf({ a: 'ASSERT 1 < 2' }),
  });
  symlinkSync(join(dir, 'elsewhere'), join(dir, 'project/tests'));
  expect((await runIn(join(dir, 'project'), ['tests'])).results.tests).toMatchObject([
    { status: 'passed' },
  ]);
});

test('a secret is hidden whether it is bare, encoded, cut short or inside a value', async () => {
  const provision = `created = POST https://sandbox.realtime.ably-nonprod.net/apps
  WITH body: {"keys": [{}]}
app = parse_json(created.body)
key = app.keys[0].keyStr
secret = extract_key_secret(key)
token = (AWAIT Rest(options: ClientOptions(key: key, endpoint: "nonprod:sandbox")).auth.requestToken()).token
`;
  const shown = [
    'secret',
    'secret[3:20]',
    'base64_encode(key)',
    'token[12:]',
    'app.keys',
    'created.body',
  ];
  const tests = shown.map((value, i) => [
    `rest/integration/RSC1/secret-${i}`,
    `${provision}ASSERT ${value} == "x"`,
  ]);
  const dir = project({ 'a.md': specOf(Object.fromEntries(tests)) });
  const { results } = await runIn(dir, ['a.md']);
  const messages = results.tests.map(({ message }) => message!);
  expect(
    messages
      .slice(0, 4)
      .filter((message) => !/ is "[\w+/=-]{0,28}\*\*\*[\w+/=-]{0,4}"/.test(message)),
  ).toEqual([]);
  expect(messages[0]).toBe('secret is "***", expected "x"');
  expect(JSON.stringify(results.tests.slice(4).map(({ failure }) => failure))).not.toMatch(
    /[\w-]{32}/,
  );
});

test.runIf(existsSync('/dev/full'))(
  'a full disk under standard output exits 2 with one line',
  () => {
    const dir = project({ 'a.md': specOf({ a: 'ASSERT 1 < 2' }) });
    const full = openSync('/dev/full', 'w');
    const args = [BIN, 'run', 'a.md', '--reporter', 'pretty,json', '--out', 'out'];
    const { status, stderr } = spawnSync(process.execPath, args, {
      cwd: dir,
      stdio: ['ignore', full, 'pipe'],
    });
    closeSync(full);
    expect(String(stderr)).toBe(
      'error: cannot write to standard output: no space left on device\n',
    );
    expect(status).toBe(2);
    expect(existsSync(join(dir, 'out/results.json'))).toBe(true);
  },
);

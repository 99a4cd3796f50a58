import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { run } from '../../dist/index.js';
import { ADAPTER, needPython } from '../ably-python/python.js';
import { project, ROOT } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const CLIENT = 'client = Rest(options: ClientOptions(key: "a.b:c"))';
const NAMED = `${CLIENT}\nASSERT client.channels.get("x").name == "x"`;

const SOURCE = `// \u0001script\u0002 <b>
interface Options { key?: string }
export class Rest {
  constructor(options: Options) {
    if (!options.key) {
      throw new Error('no key');
    }
  }
}
export class Realtime {}
`;

/** A tiny SDK, built from TypeScript as ably-js is. */
function tinySdk(sourcefile = '../src/index.ts') {
  const { code, map } = transformSync(SOURCE, {
    loader: 'ts',
    format: 'cjs',
    sourcemap: true,
    sourcefile,
  });
  return {
    'sdk/package.json': JSON.stringify({ name: 'ably', version: '2.0.0', main: 'build/index.js' }),
    'sdk/build/index.js': `${code}//# sourceMappingURL=index.js.map\n`,
    'sdk/build/index.js.map': map,
  };
}

const makesClients = (count: number, point: string) =>
  specOf(
    Object.fromEntries(
      Array.from({ length: count }, (_, n) => [
        `rest/unit/${point}/case-${n}`,
        `${CLIENT}\nASSERT client IS NOT null`,
      ]),
    ),
  );

/** The lines of one file's record in lcov.info. */
function record(cwd: string, file: string) {
  const records = readFileSync(join(cwd, 'out/lcov.info'), 'utf8').split('end_of_record');
  return records.find((text) => text.includes(`${file}\n`))?.split('\n') ?? [];
}

test('counts are those of the source, added up over the workers', async () => {
  const cwd = project({
    ...tinySdk('../src/<img src=x>.ts'),
    'sdk/build/push.js': 'exports.unused = function () {\n  return 1;\n};\n',
    'sdk/build/liveobjects.js': 'exports.a = 1;\n//# sourceMappingURL=gone.map\n',
    'specs/a.md': makesClients(30, 'RSC1'),
    'specs/b.md': makesClients(20, 'RSC2'),
    'uts-runner.config.yaml': 'coverage: true\nsdk: sdk\njobs: 2\n',
  });
  const { code, stdout, results } = await runIn(cwd, ['specs']);
  expect(code).toBe(0);
  expect(record(cwd, 'SF:sdk/src/_img src=x_.ts')).toEqual(
    expect.arrayContaining(['DA:5,50', 'DA:6,0', 'BRDA:5,0,0,0', 'BRDA:5,0,1,50']),
  );
  expect(results.coverage?.files).toContainEqual({
    path: 'sdk/build/push.js',
    lines: { covered: 0, total: 2 },
    branches: { covered: 0, total: 0 },
  });
  expect(stdout).toMatch(/Coverage \d+\.\d% of lines \(\d+\/\d+\), .*out\/lcov-report\/index.html/);
  expect(stdout).toContain('push.js has no source map');
  expect(stdout).toContain('liveobjects.js names a source map that cannot be read');

  const page = readFileSync(join(cwd, 'out/lcov-report/src/_img src=x_.ts.html'), 'utf8');
  expect(page).toContain('interface Options');
  expect(page).toContain('//  script  &lt;b&gt;');
  expect(page).not.toContain('<img');
  expect(existsSync(join(cwd, 'out/lcov-report/base.css'))).toBe(true);
});

test('the API measures ably-js and its plugins, and changes no verdict', async () => {
  const cwd = project({ 'a.md': specOf({ passes: NAMED, fails: `${CLIENT}\nASSERT false` }) });
  const options = { paths: ['a.md', join(ROOT, 'specs/objects/unit/tombstones.md')], cwd, jobs: 1 };
  const plain = await run(options);
  const measured = await run({ ...options, coverage: true });
  const verdicts = ({ tests }: typeof plain) => tests.map((t) => [t.status, t.checks, t.message]);
  expect(verdicts(measured)).toEqual(verdicts(plain));
  expect(plain.coverage).toBeUndefined();

  const { files, notices, report } = measured.coverage!;
  const covered = (name: string) => files.find(({ path }) => path.endsWith(name))?.lines.covered;
  expect(covered('src/common/lib/client/restchannel.ts')).toBeGreaterThan(5);
  expect(covered('src/plugins/liveobjects/livemap.ts')).toBeGreaterThan(50);
  expect(covered('src/plugins/push/pushactivation.ts')).toBe(0);
  expect(covered('msgpack-js/msgpack.js')).toBeUndefined();
  expect([notices, report]).toEqual([undefined, undefined]);
});

test('a worker that the SDK ends is named, and the rest still counts', async () => {
  const sdk = tinySdk();
  sdk['sdk/build/index.js'] = sdk['sdk/build/index.js'].replace(/throw .*/, 'process.exit(3);');
  const dies = 'Rest(options: ClientOptions(token: "t"))\nASSERT true';
  const lives = `${CLIENT}\nASSERT client IS NOT null`;
  const cwd = project({ ...sdk, 'a.md': specOf({ dies, lives }) });
  const { stdout } = await runIn(cwd, ['a.md', '--sdk', 'sdk', '--coverage']);
  expect(stdout).toContain("a worker's counts are missing, as the SDK ended its worker");
  expect(record(cwd, 'SF:sdk/src/index.ts')).toContain('DA:5,1');
});

test('an adapter that cannot measure stops the run', async () => {
  const adapter = `export default () => ({ info: { adapter: 'mine', lacks: {} }, dispose() {} });`;
  const cwd = project({ 'adapter.mjs': adapter, 'a.md': specOf({ one: NAMED }) });
  const { code, stderr } = await runIn(cwd, ['a.md', '--adapter', './adapter.mjs', '--coverage']);
  expect(code).toBe(2);
  expect(stderr).toContain("the adapter mine cannot measure its SDK's coverage");
});

describe('ably-python', () => {
  needPython('coverage of ably-python');

  test('is measured by coverage.py', { timeout: 180_000 }, async () => {
    const cwd = project({ 'a.md': specOf({ one: NAMED }) });
    const { code, results } = await runIn(cwd, ['a.md', ...ADAPTER, '--coverage']);
    expect(code).toBe(0);
    const { files, notices } = results.coverage!;
    const { lines, branches } = files.find(({ path }) => path.endsWith('ably/rest/rest.py'))!;
    for (const { covered, total } of [lines, branches]) {
      expect(covered).toBeGreaterThan(0);
      expect(covered).toBeLessThan(total);
    }
    expect(notices).toBeUndefined();
    expect(files.filter(({ path }) => path.includes('ably/sync/'))).toEqual([]);
    expect(record(cwd, 'ably/rest/rest.py')).toContain(`LH:${lines.covered}`);
  });
});

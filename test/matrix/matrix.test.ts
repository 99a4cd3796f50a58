import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { load } from '../../src/api/load.js';
import { cli, project, ROOT } from '../support/cli.js';
import { describeRealSpecs, SPEC_REPO } from '../support/real-specs.js';
import { specOf } from '../support/spec.js';
import { CORRECTED, failed, result, run } from '../reporters/support.js';
import { BOTH_RESULTS, FEATURES, FILES, outcome } from './support.js';

function workspace(files = {}) {
  const cwd = project({ ...FILES, ...files });
  const read = (name: string) => readFileSync(join(cwd, 'out', name), 'utf8');
  const matrix = (...flags: string[]) => cli(['matrix', 'uts', '--out', 'out', ...flags], { cwd });
  return { cwd, read, matrix, json: () => JSON.parse(read('matrix.json')) };
}

test('joins clauses, tests and the verdicts of two SDKs', async () => {
  const { matrix, read, json } = workspace();
  const { code, stdout } = await matrix(...BOTH_RESULTS);
  expect(code).toBe(0);
  expect(stdout).toContain('5 of 9 live clauses have a test (55.5%)');

  const { points, unknownPoints } = json();
  expect(points.map((p: any) => [p.id, p.retired ? 'retired' : p.coverage, p.verdicts])).toEqual([
    ['LOB1', 'full', { toy: 'passed', other: 'failed' }],
    ['LOB1a', 'full', { toy: 'passed', other: 'passed' }],
    ['LOB1b', 'full', { toy: 'passed', other: 'failed' }],
    ['LOB1c', 'retired', {}],
    ['LOB2', 'partial', {}],
    ['LOB2a', 'full', { toy: 'passed' }],
    ['LOB2b', 'none', {}],
    ['LOB10', 'full', { toy: 'unchecked' }],
    ['CHA-L1', 'none', {}],
    ['CHA-L1a', 'retired', {}],
    ['CHA-L1b', 'none', {}],
  ]);
  expect(points[1]).toMatchObject({
    ...{ file: 'specifications/features.md', line: 8, markers: ['testable'] },
    tests: ['rest/unit/LOB1a/join-0'],
  });
  expect(unknownPoints).toEqual([{ id: 'LOB99', tests: ['rest/unit/LOB99/odd-0'] }]);

  const markdown = read('matrix.md');
  expect(markdown).toContain(
    '| LOB1b | A player may leave \\| or &lt;script&gt;stay&lt;/script&gt;. | ' +
      'Yes — [lobby.md](../uts/rest/unit/lobby.md#L11) | passed | **failed** |',
  );
  expect(markdown).toContain('| Lobbies (LOB) | 7 | 5 | 71.4% | 4 | 0 | 1 | 2 |');
  expect(markdown).toMatch(/cite a retired clause\n\n- \[LOB1c].*old-0/);

  const scoreboard = read('scoreboard.md');
  expect(scoreboard).toContain('| unit | rest | 6 | 4 (66.6%), 2 not run | 1 (16.6%), 4 not run |');
  expect(scoreboard).toContain('| unit | rest | 1 | 0 | 0 | 0 | 0 |');
  expect(scoreboard).toContain('Backend: mocks');
});

test('every format has the same counts, and says which clauses needed corrections', async () => {
  const third = run(
    [outcome('join', CORRECTED), outcome('leave'), outcome('start', failed(9)), outcome('old')],
    {
      sdk: { adapter: 'third', version: '3' },
    },
  );
  const { matrix, read, json } = workspace({ 'third.json': JSON.stringify(third) });
  const { stdout } = await matrix(...BOTH_RESULTS, '--results', 'third.json', '--no-links');
  const counts = {
    verified: 3,
    verifiedWithCorrections: 2,
    failing: 2,
    failingWithoutTest: 1,
    unverified: 1,
  };
  expect(json().sdks[2]).toMatchObject(counts);
  expect(
    JSON.parse(/id="data">(.*?)<\/script/.exec(read('matrix.html'))![1]).sdks[2],
  ).toMatchObject(counts);
  for (const text of [stdout, read('matrix.md')]) {
    expect(text).toContain(
      '3 verified of the 5 clauses with a test (60%; 1 as written, 2 with corrections), ' +
        '2 failing (1 of them with no test but a failing sub-point), 1 with no verdict',
    );
  }
  expect(read('scoreboard.md')).toContain(
    '| 9 | 4 | 5 | 4 (80%) | 1 (20%) | 3 (60%), 1 as written |',
  );
  expect(read('matrix.md').match(/\*\*failed\*\* \|$/gm)).toHaveLength(counts.failing);
  expect(read('matrix.md')).toContain(
    '| Yes — lobby.md | passed | passed | passed with corrections |',
  );
  // A retired clause keeps its verdict, though it is in no count.
  expect(json().points[3]).toMatchObject({ retired: true, verdicts: { third: 'passed' } });
});

test('says which source verifies each clause', async () => {
  const own = 'specs/examples/rest/unit/auth.md';
  const { cwd, read, json } = workspace({
    'uts/rest/unit/more.md': specOf({ 'rest/unit/RSC1/theirs-0': 'ASSERT 1 == 1' }),
  });
  const [ours] = (await load({ paths: [join(ROOT, own)] })).tests;
  const [point] = ours.specPoints;
  writeFileSync(join(cwd, 'f.md'), `- \`(RSC1)\` One.\n- \`(${point})\` Two.\n`);
  writeFileSync(
    join(cwd, 'r.json'),
    JSON.stringify(run([result('', 1, ours), result('', 1, { id: 'rest/unit/RSC1/theirs-0' })])),
  );
  await cli(['matrix', '.', own, '--features', 'f.md', '--results', 'r.json', '--out', 'out'], {
    cwd,
  });
  expect(json().points.map((p: any) => p.verifiedBy.toy)).toEqual([['upstream'], ['supplement']]);
  expect(json().sources).toMatchObject([
    { source: 'upstream', tested: 1, verified: { toy: 1 } },
    { source: 'supplement', tested: 1, verified: { toy: 1 } },
  ]);
  expect(read('matrix.md').match(/passed \(\w+\)/g)).toEqual([
    'passed (upstream)',
    'passed (supplement)',
  ]);
});

test('runs of one SDK share a column, where a failure outweighs a pass', async () => {
  const again = FILES['other.json'].replace('"other","version":"2.0.0"', '"toy","version":"1.2.3"');
  const { matrix, json } = workspace({
    'again.json': again,
    'new.json': again.replace('1.2.3', '2'),
  });
  await matrix('--results', 'toy.json', '--results', 'again.json', '--results', 'new.json');
  expect(json().points[2].verdicts).toEqual({ 'toy@1.2.3': 'failed', 'toy@2': 'failed' });
  expect(json().points[5].verdicts).toEqual({ 'toy@1.2.3': 'passed' });
});

test('reads Textile, and Markdown in UTF-16 with CRLF', async () => {
  const textile = [
    'h2(#lobbies). Lobbies',
    '* @(LOB1)@ A lobby seats players.',
    '** @(LOB1a)@ @[Testable]@ @[Deprecated]@ See "@LOB2@":#LOB2.',
    '** @(LOB1b)@ (Moved to "@(LOB2)@":#LOB2 ).',
    '** @(LOB1c) This clause has been replaced by "LOB2":#LOB2.',
    '<pre>\n* @(LOB98)@ An example.\n</pre>',
  ].join('\n');
  const wide = Buffer.from(`\ufeff${FEATURES.replaceAll('\n', '\r\n')}`, 'utf16le');
  const { matrix, json, read } = workspace({ 'old.textile': textile, 'wide.md': wide });
  await matrix('--features', 'old.textile');
  expect(json().points.map((p: any) => [p.id, p.retired, p.markers])).toEqual([
    ['LOB1', false, []],
    ['LOB1a', false, ['testable', 'deprecated']],
    ['LOB1b', true, []],
    ['LOB1c', true, []],
  ]);
  expect(read('matrix.md')).toContain('(deprecated) See LOB2. |');
  await matrix('--features', 'wide.md');
  expect(json().totals).toEqual({ live: 9, tested: 5 });
});

test('--spec narrows the matrix, and --min-coverage judges what is left', async () => {
  const { matrix, json } = workspace();
  const low = await matrix('--min-coverage', '56');
  expect([low.code, low.stdout]).toEqual([1, expect.stringContaining('55.5%, below')]);
  expect((await matrix('--spec', 'lob1', '--min-coverage', '100')).code).toBe(0);
  expect(json().points.map(({ id }: any) => id)).toEqual(['LOB1', 'LOB1a', 'LOB1b', 'LOB1c']);
});

test('--check writes nothing, and shows what is stale', async () => {
  const { cwd, matrix, read } = workspace();
  expect((await matrix('--check')).code).toBe(1);
  expect(existsSync(join(cwd, 'out'))).toBe(false);
  await matrix();
  expect((await matrix('--check')).code).toBe(0);
  writeFileSync(join(cwd, 'specifications/features.md'), `${FEATURES}- \`(CHA-L2)\` Muting.\n`);
  const { code, stdout } = await matrix('--check');
  expect([code, stdout]).toEqual([1, expect.stringContaining('\n+| CHA-L2 | Muting. |')]);
  expect(read('matrix.md')).not.toContain('CHA-L2');
});

test.for([
  ['--spec LOB3', 'matches no clause; nearest: LOB1'],
  ['--features toy.json', 'toy.json has no clauses'],
  ['--features open.md', 'open.md:2: this code block or comment is never closed'],
  ['--results cut.json', 'cut.json is cut short'],
  ['--min-coverage most', 'Expected a percentage'],
])('%s is refused', async ([flags, cause]) => {
  const { matrix } = workspace({ 'cut.json': '{"tests": [', 'open.md': '# Open\n```\n' });
  const { code, stderr } = await matrix(...flags.split(' '));
  expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

describeRealSpecs('the matrix of ably/specification', () => {
  test('has an entry for every line that starts with a clause ID', async () => {
    const out = project();
    expect((await cli(['matrix', '.', '--out', out, '--no-cache'], { cwd: SPEC_REPO })).code).toBe(
      0,
    );
    const { points } = JSON.parse(readFileSync(join(out, 'matrix.json'), 'utf8'));
    for (const name of ['features', 'objects-features', 'chat-features']) {
      const file = `specifications/${name}.md`;
      const expected = readFileSync(join(SPEC_REPO, file), 'utf8')
        .split('\n')
        .flatMap((text, at) => (/^\W*`\([A-Z][^ )]*\d[^ )]*\)/.test(text) ? [at + 1] : []));
      expect(expected.length).toBeGreaterThan(100);
      expect(points.filter((p: any) => p.file === file).map((p: any) => p.line)).toEqual(expected);
    }
  });
});

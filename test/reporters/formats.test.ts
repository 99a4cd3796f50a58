import { toString } from 'mdast-util-to-string';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { createReporter } from '../../src/reporters/index.js';
import {
  CORRECTED,
  failed,
  MARKED_UP,
  MIXED,
  nodeTypes,
  RAW_CONTROL,
  report,
  result,
  run,
} from './support.js';

test('pretty frames only the unexpected results, in source order', async () => {
  const { stdout, code } = await report(MIXED, ['pretty']);
  expect(code).toBe(1);
  expect(stdout.split('\n')[0]).toBe('Testing toy 1.2.3: 10 tests, seed 1');
  expect(stdout).toContain(`FAIL rest/unit/LOB1/full
  lobby.size is 3, expected 4
  --> uts/rest/unit/lobby.md:31:8
   |
31 | ASSERT lobby.size == 4
   |        ^^^^^^^^^^ is 3
   |
  wire   0 ms → GET example.test/lobby
        15 ms ← 200 [1,2,3]
  rerun uts-runner run uts --id rest/unit/LOB1/full --seed 1
`);
  expect(stdout.match(/^[A-Z ]+ rest.*/gm)).toEqual([
    'FAIL rest/unit/LOB1/full',
    'INVALID rest/unit/LOB1/typo',
    'UNEXPECTED PASS rest/unit/LOB1/mended',
  ]);
  for (const text of [
    ...['remove its entry', 'listed as sdk: Seats leak.', 'toy lacks Lobby.kick', 'no check ran'],
    ...['1 check not reached (line 97)', 'never called the SDK', 'Backend  local sandbox'],
  ]) {
    expect(stdout).toContain(text);
  }
  expect(stdout).not.toMatch(RAW_CONTROL);
});

test('pretty folds a large run into files and reasons', async () => {
  const lacking = { status: 'unsupported', message: 'toy lacks Lobby.kick' };
  const tests = Array.from({ length: 200 }, (_, n) =>
    result(`t${n}`, n + 1, n < 80 ? lacking : { touchedSdk: n < 190 }),
  );
  const { stdout, code } = await report(run(tests), ['pretty']);
  expect(code).toBe(0);
  expect(stdout).toContain('80 × toy lacks Lobby.kick');
  expect(stdout).toContain('10 passed but never called the SDK');
  expect(stdout.split('\n').length).toBeLessThan(25);
});

test('pretty frames a shared fault once', async () => {
  const { stdout } = await report(run([result('a', 1, failed(9)), result('b', 2, failed(9))]), [
    'pretty',
  ]);
  expect(stdout.match(/lobby\.md:9:8/g)).toHaveLength(2);
  expect(stdout.match(/ASSERT lobby/g)).toHaveLength(1);
});

test('a terminal gets progress and colour, unless NO_COLOR is set', async ({ onTestFinished }) => {
  const saved = { ...process.env };
  onTestFinished(() => void (process.env = saved));
  const onTerminal = async (NO_COLOR: string) => {
    Object.assign(process.env, { NO_COLOR, FORCE_COLOR: '', TERM: 'xterm' });
    let text = '';
    const stdout: any = { isTTY: true, write: (chunk: string) => (text += chunk) };
    const listen = await createReporter('pretty', { out: '.', cwd: '.', stdout });
    const results: any = run([result('joins', 1)], { partial: true });
    listen({ type: 'start', run: results, total: 2 });
    listen({ type: 'test', result: results.tests[0] });
    listen({ type: 'end', results, durationMs: 5 });
    return text;
  };
  expect(await onTerminal('')).toContain('\x1b[32m');
  const plain = await onTerminal('1');
  expect(plain).not.toContain('\x1b[32m');
  expect(plain).toContain('1 of 2 done');
  expect(plain).toContain('partial run, interrupted after 1 of 2 tests');
});

test('junit is red exactly where the run is', async () => {
  const xml = (await report(MIXED, ['junit'])).read('out/junit.xml');
  expect(xml).toContain('tests="10" failures="2" errors="1" skipped="4" time="0.020"');
  expect(xml).toMatch(/name="rest\/unit\/LOB1\/full" .*file="uts\/rest\/unit\/lobby.md" line="20"/);
  expect(xml).toContain('<failure message="lobby.size is 3, expected 4" type="failed">');
  expect(xml).toContain('<skipped message="failed: listed as sdk: Seats leak."/>');
  expect(xml).toContain('<property name="backend" value="local sandbox');
});

test('github annotates the failing line and writes the job summary', async () => {
  const env = { GITHUB_STEP_SUMMARY: 'summary.md' };
  const { stdout, read } = await report(MIXED, ['github'], env);
  expect(stdout.match(/^::error .*?::/gm)).toEqual([
    '::error file=uts/rest/unit/lobby.md,line=31,col=8,endColumn=18,title=rest/unit/LOB1/full::',
    '::error file=uts/rest/unit/lobby.md,line=40,title=rest/unit/LOB1/typo::',
    '::error file=uts/rest/unit/lobby.md,line=60,title=rest/unit/LOB1/mended::',
  ]);
  expect(read('summary.md')).toContain('**3 unexpected results.**');
  expect(read('summary.md')).toContain('Backend: local sandbox');
});

test('markdown outlines the tests by area, each linked to its line', async () => {
  const markdown = (await report(MIXED, ['markdown'])).read('out/report.md');
  expect(markdown.match(/^## Tests.*/gm)).toEqual(['## Tests: realtime', '## Tests: rest']);
  expect(markdown).toContain('- passed: [LOB1 - joins](../uts/rest/unit/lobby.md#L10)');
  expect(markdown).toContain('| unit | rest | 9 | 4 | 2 | 1 | 1 | 1 | 0 | 1 |');
});

test('a backend that was not reached shows in every report', async () => {
  const results = run([result('joins', 1)], { backendError: 'no answer' });
  const { code, stdout, read } = await report(results, ['junit', 'html', 'github']);
  expect(code).toBe(2);
  for (const text of [
    stdout,
    ...['junit.xml', 'report.md', 'report.html'].map((f) => read(`out/${f}`)),
  ]) {
    expect(text).toContain('Backend error: no answer');
    expect(text).not.toMatch(/nothing unexpected/i);
  }
  expect(read('out/report.html')).toContain('"isGood":false');
});

test('every report tells a pass as written from one with corrections', async () => {
  const results = run([result('plain', 1), result('mended', 10, CORRECTED)]);
  const { stdout, read } = await report(results, ['pretty', 'github', 'junit', 'markdown']);
  const counts = '1 passed as written, 1 with corrections';
  expect(stdout).toContain(`Specs    ${counts}`);
  expect(stdout).toMatch(new RegExp(`^::notice .*${counts}`, 'm'));
  expect(read('out/report.md')).toContain(counts);
  for (const text of [stdout, read('out/report.md')])
    expect(text.match(/.*with corrections: time-as-list/g)).toEqual([
      expect.stringContaining('LOB1/mended'),
    ]);
  expect(
    read('out/junit.xml').match(/passed (as written|with corrections: time-as-list)/g),
  ).toHaveLength(2);
});

test('text stays text in every format', async () => {
  const [{ stdout, read }, github] = await Promise.all([
    report(MARKED_UP, ['pretty', 'junit', 'html']),
    report(MARKED_UP, ['github']),
  ]);
  const [xml, markdown, html] = ['junit.xml', 'report.md', 'report.html'].map((f) =>
    read(`out/${f}`),
  );
  for (const text of [stdout, github.stdout, xml, markdown, html])
    expect(text).not.toMatch(RAW_CONTROL);

  expect(stdout).not.toMatch(/^\s*::|##\[/m);
  // Two failures, a problem and the closing notice.
  expect(github.stdout.match(/^.+$/gm)).toHaveLength(4);
  expect(github.stdout).toContain('%0A  ::error::x 100%25');
  expect(xml).not.toMatch(/<script|]]>/);
  expect(html.match(/<\/script/g)).toHaveLength(2);

  const tree = unified().use(remarkParse).parse(markdown);
  expect(nodeTypes(tree)).not.toContain('html');
  expect(nodeTypes(tree).filter((type) => type === 'code')).toHaveLength(2);
  expect(toString(tree.children[0])).toContain('<script>window.ran=1</script> ]]> | [a](b) ```');
  expect(markdown).toContain('(../a%20%28b%29%2C%20%3Cc%3E.md#L1)');
});

test('an unknown reporter is refused with the nearest name', async () => {
  const { code, stderr } = await report(MIXED, ['juint']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('did you mean junit?')]);
});

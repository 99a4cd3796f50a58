import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { block, head, section } from '../spec/support.js';
import { cli, project, ROOT } from '../support/cli.js';

const FEATURES =
  '- `(RSC1)` The client waves.\n  - `(RSC1a)` Twice.\n- `(RSC2)` This clause has been deleted.\n';
const SOUND = 'n = len([1])\nASSERT n IS Int AND LogLevel.warn IN [error, warn]';
const clone = (files: Record<string, string | Uint8Array>) =>
  project({ 'specifications/features.md': FEATURES, ...files });

describe('check', () => {
  it('does not take an unset name beside a variable for a constant', async () => {
    const code = 'error = 1\nASSERT null NOT IN [message, error]';
    const cwd = clone({ 'uts/a.md': head('RSC1', 'unset') + block(code) });
    const { stdout } = await cli(['check', '.', '--json'], { cwd });
    expect(JSON.parse(stdout).findings).toMatchObject([{ rule: 'undefined-name', column: 21 }]);
  });

  it('finds each kind of fault at its place, and nothing in sound tests', async () => {
    const cwd = clone({
      'uts/helpers/h.md': section('## Helpers', 'expect_one(n):\n  ASSERT n == 1\nidle(n) => = n'),
      'uts/a.md':
        'See `gone.md`, `h.md` and [b](b.md).\n\n' +
        (head('RSC1', 'sound') + block(SOUND)) +
        (head('RSC1a', 'by-helper') + block('expect_one(1)')) +
        (head('RSC1', 'syntax') + block('a = = 1')) +
        (head('RSC1', 'name') + block('player = 1\nASSERT plyaer IS Strng')) +
        (head('RSC1', 'idle') + block('a = 1')) +
        (head('RSC2', 'retired') + block(SOUND)) +
        (head('RSC1z', 'unknown') + block(SOUND)) +
        (head('RSC1', 'fixture') + block('ASSERT load_json("none.json") == []')) +
        (head('RSC1', 'last') + block(SOUND)) +
        section('## Extra', SOUND),
      'uts/b.md':
        head('RSC1', 'sound') +
        block(SOUND) +
        (head('RSC1', 'tier').replace('unit', 'unti') + block(SOUND)) +
        section('## RSC1 - unnamed', SOUND),
      'uts/c.md': Buffer.from('caf\u00e9', 'latin1'),
    });
    const { code, stdout } = await cli(['check', '.', '--json', '--no-cache'], { cwd });
    const { findings, tests } = JSON.parse(stdout);
    expect(
      findings.map((f: any) => `${f.file}:${f.line}:${f.column} ${f.severity} ${f.rule}`),
    ).toEqual([
      'uts/a.md:1:6 warning missing-file',
      'uts/a.md:23:5 error syntax',
      'uts/a.md:31:8 error undefined-name',
      'uts/a.md:31:8 error unknown-type',
      'uts/a.md:33:1 warning no-check',
      'uts/a.md:42:25 warning retired-point',
      'uts/a.md:50:25 warning unknown-point',
      'uts/a.md:61:8 error missing-file',
      'uts/a.md:72:1 error not-run',
      'uts/b.md:3:15 error duplicate-id',
      'uts/b.md:11:15 error malformed-id',
      'uts/b.md:17:1 warning missing-id',
      'uts/c.md:1:1 warning file',
      'uts/helpers/h.md:5:12 warning syntax',
    ]);
    expect(findings[2].message).toBe('nothing defines plyaer; did you mean player?');
    expect([code, tests]).toEqual([1, 12]);
  });

  it('sees slips in the names of mocks and helpers, and inserts that lack their $', async () => {
    const code = [
      'http = MockHttpClient(onRequest: (req) => req.respond_wiht(200, req.url.pth))',
      'ws = MockWebSocket(onMesageFromClient: (m) => m)',
      'ws.active_connection.sendToClient(CONNECTED_MESSAGE)',
      'ASSERT http.captured_requests[0].methd IS null AND ws.events.last.tpye IS null',
      'expect_on("{http} {nothing} ${ws}")',
    ];
    const cwd = clone({
      'uts/helpers/h.md': section('## Helpers', 'expect_one(n):\n  ASSERT n == 1'),
      'uts/a.md': head('RSC1', 'slips') + block(code.join('\n')),
    });
    const [checked, ran] = await Promise.all([
      cli(['check', '.', '--json'], { cwd }),
      cli(['run', 'a.md'], {
        cwd: project({
          'a.md':
            section('## Helpers', 'twice(n) => n * 2') +
            head('RSC1', 'a') +
            block('ASSERT twcie(1) == 2'),
        }),
      }),
    ]);
    expect(JSON.parse(checked.stdout).findings.map((f: any) => f.message)).toEqual([
      'PendingRequest has no member respond_wiht; did you mean respond_with?',
      'URL has no member pth; did you mean path?',
      'MockWebSocket has no parameter onMesageFromClient; did you mean onMessageFromClient?',
      'PendingRequest has no member methd; did you mean method?',
      'MockEvent has no member tpye; did you mean type?',
      'nothing defines expect_on; did you mean expect_one?',
      '{http} stays as written; to insert the value, write ${http}',
    ]);
    expect(ran.stdout).toContain('unknown name twcie; did you mean twice?');
  });

  it('finds a check on the line of a fence', async () => {
    const text = head('RSC1', 'a') + block(SOUND).replace('pseudo', 'pseudo ASSERT 1 == 2');
    const { stdout } = await cli(['check', '.', '--json'], { cwd: clone({ 'uts/a.md': text }) });
    expect(JSON.parse(stdout).findings).toMatchObject([
      { severity: 'error', line: 5, message: expect.stringContaining('below the fence') },
    ]);
  });

  it('prints frames and annotations, and keeps a spec’s text as text', async () => {
    const cwd = clone({ 'uts/a,b.md': head('RSC1', 'a') + block('ASSERT nope == "##[x] 5%"') });
    const args = ['check', 'uts', '--reporter', 'github', '--no-cache'];
    const { stdout } = await cli(args, { cwd, env: { NO_COLOR: '1', GITHUB_WORKSPACE: '' } });
    expect(stdout).toContain('6 | ASSERT nope == "##\\[x] 5%"\n  |        ^^^^\n');
    expect(stdout).toContain('1 error and 0 warnings in 1 file, 1 test\n');
    expect(stdout).toContain(
      '::error file=uts/a%2Cb.md,line=6,col=8,endColumn=12,title=undefined-name::nothing defines nope',
    );
  });

  it('exits 0 on warnings, checks one test by its line, and exits 2 on wrong use', async () => {
    const cwd = clone({
      'uts/a.md': head('RSC2', 'a') + block(SOUND) + head('RSC1', 'b') + block('ASSERT nope'),
    });
    const uses = [['uts/a.md:6'], ['uts/a.md:14'], ['uts/a.md:99'], ['uts', '--reporter', 'junit']];
    const runs = await Promise.all(
      uses.map((args) => cli(['check', ...args, '--no-cache'], { cwd })),
    );
    expect(runs.map(({ code }) => code)).toEqual([0, 1, 2, 2]);
    expect(runs[0]!.stdout).toContain('0 errors and 1 warning');
  });

  it('finds nothing in the example of the page on writing specs', async () => {
    const page = readFileSync(`${ROOT}/docs/writing-specs.md`, 'utf8');
    const cwd = project({ 'a.md': page.split('````')[1]!.replace('markdown', '') });
    const { stdout } = await cli(['check', 'a.md', '--no-cache'], { cwd });
    expect(stdout).toContain('0 errors and 0 warnings in 1 file, 1 test');
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, project } from '../support/cli.js';

/** Text that means something to HTML, XML, Markdown, a terminal or a CI runner. */
export const MARKUP =
  '</script><script>window.ran=1</script> ]]> | [a](b) ``` \x1b[31m\0\ud800 ##[group]\n::error::x 100%';

/** A passing test, with only the fields that every results.json has. */
export function result(name: string, line: number, fields = {}) {
  return {
    id: `rest/unit/LOB1/${name}`,
    variant: null,
    title: `LOB1 - ${name}`,
    file: 'uts/rest/unit/lobby.md',
    line,
    tier: 'unit',
    specPoints: ['LOB1'],
    status: 'passed',
    checks: 1,
    unreached: [],
    touchedSdk: true,
    durationMs: 2,
    message: null,
    deviation: null,
    ...fields,
  };
}

export function failed(line: number, fields = {}) {
  const message = 'lobby.size is 3, expected 4';
  return {
    status: 'failed',
    message,
    rerun: 'uts-runner run uts --id rest/unit/LOB1/full --seed 1',
    failure: {
      file: 'uts/rest/unit/lobby.md',
      span: [line, 8, line, 18],
      message,
      label: 'is 3',
      source: ['ASSERT lobby.size == 4'],
      wire: [
        { atMs: 0, direction: 'out', text: 'GET example.test/lobby' },
        { atMs: 15, direction: 'in', text: '200 [1,2,3]' },
      ],
      ...fields,
    },
  };
}

export const CORRECTED = {
  corrections: [{ name: 'time-as-list', line: 13, message: 'Time is a list.', code: 'reply([1])' }],
};

export function run(tests: object[], fields = {}) {
  const sdk = { adapter: 'toy', version: '1.2.3' };
  return { schemaVersion: 1, sdk, seed: 1, sandbox: 'local', tests, ...fields };
}

/** One test of each kind. */
export const MIXED = run([
  result('joins', 10),
  result('full', 20, { ...failed(31), specPoints: ['LOB10a'] }),
  result('typo', 40, { status: 'invalid', message: 'unknown name lobbby' }),
  result('known', 50, { ...failed(55), deviation: { kind: 'sdk', reason: 'Seats leak.' } }),
  result('mended', 60, { deviation: { kind: 'sdk', reason: 'Was slow.' } }),
  result('lacks', 70, { status: 'unsupported', message: 'toy lacks Lobby.kick' }),
  result('prose', 80, { status: 'unchecked', checks: 0 }),
  result('branch', 90, { unreached: [97] }),
  result('sums', 100, { touchedSdk: false }),
  result('live', 5, {
    ...{ id: 'realtime/integration/LOB2/live', file: 'uts/realtime/integration/play.md' },
    ...{ tier: 'integration', variant: 'json', specPoints: ['LOB2'] },
    ...{ status: 'skipped', message: 'not modelled' },
  }),
]);

/** MARKUP in every field that a spec or an SDK can fill. */
export const MARKED_UP = run(
  [
    result(MARKUP, 1, {
      ...failed(2, { label: MARKUP, notes: [MARKUP], source: [MARKUP] }),
      ...{ message: MARKUP, rerun: MARKUP, specPoints: [MARKUP], file: 'a (b), <c>.md' },
    }),
    result('wire', 3, {
      ...failed(4, { wire: [{ atMs: 0, direction: 'in', text: MARKUP }] }),
      source: `## Wire\n${MARKUP}\n~~~pseudo\n${MARKUP}\n~~~`,
      corrections: [{ name: MARKUP, line: 4, message: MARKUP, code: MARKUP }],
      trace: [{ atMs: 0, kind: 'print', text: MARKUP, detail: MARKUP }],
    }),
    result('listed', 5, { status: 'failed', deviation: { kind: 'sdk', reason: MARKUP } }),
  ],
  {
    sdk: { adapter: MARKUP, version: MARKUP },
    problems: [{ severity: 'error', file: 'x.md', span: [1, 1, 1, 1], message: MARKUP }],
  },
);

export const NOT_IN_CI = {
  ...{ NO_COLOR: '', FORCE_COLOR: '', CI: '' },
  ...{ GITHUB_ACTIONS: '', GITHUB_WORKSPACE: '', GITHUB_STEP_SUMMARY: '' },
};

export const RAW_CONTROL = /[^\P{Cc}\n]|\p{Cs}/u;

/** The kinds of node that a Markdown tree has. */
export function nodeTypes(node: any): string[] {
  return [node.type, ...(node.children ?? []).flatMap(nodeTypes)];
}

/** Feeds results to reporters, through `merge`. */
export async function report(results: object, reporters: string[], env = {}) {
  const cwd = project({ 'in.json': JSON.stringify(results) });
  const args = ['merge', 'in.json', '--out', 'out', '--reporter', reporters.join(',')];
  const outcome = await cli(args, { cwd, env: { ...NOT_IN_CI, ...env } });
  return { ...outcome, cwd, read: (name: string) => readFileSync(join(cwd, name), 'utf8') };
}

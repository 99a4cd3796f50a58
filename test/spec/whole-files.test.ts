// What the layout of a file does to a verdict: stray checks, labels, tables, guides and sharing.
import { beforeAll, expect, test } from 'vitest';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeProject } from '../support/cli.js';
import { runIn } from '../support/spec.js';

const block = (code: string, language = 'pseudo') => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const head = (label = '**Test ID**:') =>
  `## Soundings\n\n${label} \`rest/unit/RSC1/sounding-0\`\n\n`;
const SOUND = `${head()}### Test Steps\n${block('n = 1\nASSERT n == 1')}\n`;
const table = (cell: string, code: string, setUp = 'x = 0') =>
  `${head()}### Setup\n${block(setUp)}\n### Test Cases\n\n| Cell |\n|---|\n| ${cell} |\n\n### Test Steps\n${block(code)}`;
const HANDLER = block(
  'install_mock(MockHttpClient(onRequest: (r) => {\n  ASSERT r.method == "GET"\n  r.respond_with(200, [1])\n}))\nclient = Rest(key: "a.b:c")',
);
const NOT_RUN = /not run/;

const FILES: Record<string, [status: string, text: string, message?: RegExp]> = {
  'a check in prose': ['invalid', `${SOUND}ASSERT n == 2\n`, NOT_RUN],
  'a check in a list': ['invalid', `${SOUND}### Assertions\n\n- \`ASSERT n IS null\`\n`, NOT_RUN],
  'a check in a quotation': ['invalid', `${SOUND}> AWAIT op() FAILS WITH error\n`, NOT_RUN],
  'a check under the next heading': [
    'invalid',
    `${SOUND}## Outcome\n${block('ASSERT n == 2')}`,
    NOT_RUN,
  ],
  'a check in a bare fence': [
    'invalid',
    `${SOUND}## Outcome\n${block('ASSERT n == 2', '')}`,
    NOT_RUN,
  ],
  'a check beside a constant': [
    'invalid',
    `${SOUND}## Outcome\n${block('MOST = 2\nassert n == MOST')}`,
    NOT_RUN,
  ],
  'a check above every test': [
    'invalid',
    `## Background\n${block('ASSERT 1 == 2')}\n${SOUND}`,
    NOT_RUN,
  ],
  'prose about checks': [
    'passed',
    `${SOUND}ASSERT is evaluated once, and\n\`AWAIT_STATE\` waits.\n`,
  ],
  'an example of a check': ['passed', `${SOUND}## Notes\n${block('ASSERT n == 2')}`],
  'a helper with a check': [
    'passed',
    `${SOUND}## Helpers\n${block('verify(n):\n  ASSERT n == 2')}`,
  ],
  'comments under the ID': [
    'failed',
    `${head()}# A remark\n# on two lines\n\n### Test Steps\n${block('ASSERT 1 == 2')}`,
  ],

  ...Object.fromEntries(
    ['**Tset ID**:', '**Test-IF:**', '**ID**:', 'Test_ID:', '**Test ID**'].map((label, i) => [
      `label ${i}`,
      ['invalid', head(label) + block('ASSERT true'), /Test ID/],
    ]),
  ),
  'a reference to another test': ['passed', `${SOUND}**See also**: \`rest/unit/RSC1/other-0\`\n`],

  'a cell that is a product': ['passed', table('`60 * 1000`', 'ASSERT test_case.cell == 1 minute')],
  'a cell that is a call and a sum': [
    'passed',
    table('`upper("a") + "b"`', 'ASSERT test_case.cell == "Ab"'),
  ],
  'a cell that reads the Setup': [
    'passed',
    table('`"/quay/" + berth`', 'ASSERT test_case.cell == "/quay/7"', 'berth = 7'),
  ],
  'a cell that is a date': [
    'passed',
    table('`2026-01-31`', 'ASSERT test_case.cell == "2026-01-31"'),
  ],
  'a cell that is an encoding': [
    'passed',
    table('`utf-8/cipher+aes-128-cbc/base64`', 'ASSERT test_case.cell STARTS WITH "utf-8/"'),
  ],

  'a function of a later block': [
    'passed',
    `${head()}### Setup\n${block('n = half(4)')}\n### Test Steps\n${block('half(n) => n / 2\nASSERT n == 2')}`,
  ],
  'a handler that one sub-case calls': [
    'passed',
    `${head()}### Setup\n${HANDLER}\n### Case 1\n${block('ASSERT client.auth IS Auth')}\n### Case 2\n${block('ASSERT AWAIT client.time() IS present')}`,
  ],
  'a handler of the file that is never called': [
    'failed',
    `## Shared Setup\n${HANDLER}\n${SOUND}`,
    /never ran/,
  ],
};

const UNNAMED = `${SOUND}## More\n${block('client = Rest(key: "a.b:c")\nASSERT client IS null')}`;
let results;

beforeAll(async () => {
  const files = Object.entries(FILES).map(([name, [, text]]) => [
    `uts/rest/${name}.md`,
    `# File\n\n${text}`,
  ]);
  const others = ['docs/guides/a.md', 'skills/writing/a.md'].map((path) => [`uts/${path}`, SOUND]);
  const dir = writeProject(Object.fromEntries([...files, ...others, ['uts/unnamed.md', UNNAMED]]));
  ({ results } = await runIn(dir, ['uts', '--jobs', '1']));
  rmSync(dir, { recursive: true });
}, 60_000);

test.each(Object.entries(FILES))('%s', (name, [status, , message]) => {
  const tests = results.tests.filter(({ file }) => file === `uts/rest/${name}.md`);
  expect(
    tests.map((each) => each.status),
    tests[0]?.message,
  ).toEqual([status]);
  if (message) expect(tests[0].message).toMatch(message);
});

test('guides hold no tests', () => {
  expect(results.tests.filter(({ file }) => /docs|skills/.test(file))).toEqual([]);
});

test('a whole test that has no ID is an error', () => {
  expect(results.problems).toMatchObject([{ severity: 'error', file: 'uts/unnamed.md' }]);
});

test('it is only a warning while an erratum marks it as an example', async () => {
  const erratum = (hash) => `- file: uts/unnamed.md
  heading: More
  hash: '${hash}'
  clause: RSC1
  reason: It only illustrates.
  edits: [{ find: '## More', replace: '## An example' }]
`;
  const dir = project({ 'uts/unnamed.md': UNNAMED, 'e.yaml': erratum('') });
  const stale = await runIn(dir, ['uts', '--errata', 'e.yaml']);
  expect(stale.code).toBe(1);
  const [, hash] = /this has '(\w+)'/.exec(stale.stdout);
  writeFileSync(join(dir, 'e.yaml'), erratum(hash));
  const marked = await runIn(dir, ['uts', '--errata', 'e.yaml']);
  expect(marked.code).toBe(0);
  expect(marked.results.problems).toMatchObject([{ severity: 'warning' }]);
  expect((await runIn(dir, ['uts', '--errata', 'e.yaml', '--as-written'])).code).toBe(1);
});

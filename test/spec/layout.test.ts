import { describe, expect, it } from 'vitest';
import { SpecStore } from '../../src/spec/store.js';
import { project } from '../support/cli.js';
import { block, head, read, section } from './support.js';

const bodies = (test: any) => test.runs.map(({ label, body }: any) => [label, ...body]);

describe('tests', () => {
  it('gives a test its place, points and blocks', async () => {
    const { tests } = await read(
      `# Clock\n\n## RSC16, TM2a-c - asks the time (unlike RSC99)\n\n` +
        '**Test ID**: `rest/integration/RSC16/asks-0`\n\n' +
        '**Spec requirement:** RSC7e — see also RSC98.\n\n' +
        '| Spec | Requirement |\n|---|---|\n| RSC8a | Mentions RSC97 |\n\n' +
        section('### Setup', 'a = 1') +
        section('### Assertions', 'ASSERT a == 1') +
        section('### Cleanup', 'a = 0') +
        '## Notes\n',
    );
    expect(tests).toMatchObject([
      {
        id: 'rest/integration/RSC16/asks-0',
        tier: 'integration',
        line: 3,
        endLine: 27,
        specPoints: ['RSC16', 'TM2a', 'TM2b', 'TM2c', 'RSC7e', 'RSC8a'],
        body: ['a = 1', 'ASSERT a == 1'],
        teardown: ['a = 0'],
      },
    ]);
  });

  it('finds stages beside their test, a test inside another, and two IDs under a heading', async () => {
    const { tests } = await read(
      head('RSC1', 'flat', '###') +
        section('### Setup', 'a = 1') +
        section('### Assertions', 'ASSERT a') +
        head('RSC2', 'outer') +
        section('### Assertions', 'ASSERT n2') +
        head('RSC3', 'inner', '###') +
        section('#### Note', '# A level too high below') +
        section('## Assertions', 'ASSERT n3') +
        head('RSC4', 'first') +
        block('ASSERT n4') +
        '\n**Test ID**: `rest/unit/RSC4/second-1`\n' +
        block('ASSERT n5'),
    );
    expect(tests.map((test) => test.body)).toEqual([
      ['a = 1', 'ASSERT a'],
      ...[2, 3, 4, 5].map((n) => [`ASSERT n${n}`]),
    ]);
  });

  it('keeps a test of prose alone, and confines a syntax error to its test', async () => {
    const { tests } = await read(
      `${head('RSC1', 'prose')}Nothing here.\n\n` +
        (head('RSC2', 'broken') + block('a = = 1')) +
        (head('RSC3', 'fine') + block('ASSERT true')),
    );
    expect(tests.map(({ errors }) => errors.length)).toEqual([0, 1, 0]);
    expect(tests[0]!.body).toEqual([]);
    expect(tests[1]!.errors[0]).toMatchObject({
      file: 'a.md',
      span: [12, 5, 12, expect.anything()],
    });
  });

  it('passes over code in a quoted note, unless it checks something', async () => {
    const note = (code: string) =>
      `> **Note:** some SDKs need\n${block(code).replace(/^./gm, '> $&')}\n`;
    const { tests } = await read(
      head('RSC1', 'a') + note('a = 1') + block('b = 2') + note('ASSERT b'),
    );
    expect(tests[0]!.body).toEqual(['b = 2', 'ASSERT b']);
  });

  it('names a test that has no ID the same from any folder', async () => {
    const old = section('## Test 1: RTN14a -- gives up\n### Assertions', 'ASSERT true');
    const cwd = project({ 'x/realtime/integration/proxy/old.md': old + old });
    for (const [from, file] of [
      [cwd, 'x/realtime/integration/proxy/old.md'],
      [`${cwd}/x/realtime/integration/proxy`, 'old.md'],
    ]) {
      const { tests } = await new SpecStore({ cwd: from!, cache: false }).outline(file!);
      const id = 'realtime/integration/proxy/old/Test-1-RTN14a-gives-up';
      expect(tests).toMatchObject([
        { id, tier: 'proxy', specPoints: ['RTN14a'] },
        { id: `${id}-2` },
      ]);
    }
  });

  it('lists each protocol variant', async () => {
    const { tests } = await read(
      `## Protocol Variants\njson, msgpack\n\n${head('RSC1', 'a')}${block('ASSERT n1')}` +
        (head('RSC2', 'b') + block('ASSERT n2')),
    );
    expect(tests.map(({ variant, body }) => `${variant} ${body}`)).toEqual([
      ...['json ASSERT n1', 'msgpack ASSERT n1', 'json ASSERT n2', 'msgpack ASSERT n2'],
    ]);
  });

  it('finds no test in guides, helpers, examples or comments', async () => {
    const sample = head('RSC1', 'sample') + section('### Assertions', 'ASSERT true');
    const { tests, store } = await read(
      `# Guide\n${block(sample, 'markdown')}\n<!--\n${sample}-->\n${section('## Example', 'ASSERT n1')}`,
      { 'docs/b.md': sample, 'helpers/c.md': sample },
    );
    expect(tests).toEqual([]);
    for (const file of ['docs/b.md', 'helpers/c.md']) {
      expect((await store.outline(file)).tests).toEqual([]);
    }
  });
});

describe('sub-cases', () => {
  it('runs independent ones apart, each after a Setup that they share', async () => {
    const { tests } = await read(
      head('RSC1', 'own') +
        section('### Setup (red)', 'a = 1') +
        section('### Test Steps (red)', 'ASSERT a == 1') +
        section('### Setup (blue)', 'a = 2') +
        section('### Test Steps (blue)', 'ASSERT a == 2') +
        head('RSC2', 'shared') +
        section('### Setup', 'a = []') +
        section('### Case 1', 'ASSERT a.length == 0') +
        section('### Case 2', 'ASSERT a IS EMPTY'),
    );
    expect(tests.map(bodies)).toEqual([
      [
        ['red', 'a = 1', 'ASSERT a == 1'],
        ['blue', 'a = 2', 'ASSERT a == 2'],
      ],
      [
        ['Case 1', 'a = []', 'ASSERT a.length == 0'],
        ['Case 2', 'a = []', 'ASSERT a IS EMPTY'],
      ],
    ]);
  });

  it('goes on in one world when a section leans on the one before', async () => {
    const { tests } = await read(
      head('RSC1', 'leans') +
        section('### Case 1', 'a = 1\nASSERT a') +
        section('### Case 2', 'ASSERT a == 1') +
        head('RSC2', 'phases') +
        section('### Setup', 'a = []') +
        section('### Test Steps (Phase 1)', 'ASSERT a.append(1)') +
        section('### Test Steps (Phase 2)', 'ASSERT a == [1]') +
        section('### One more thing', 'ASSERT a != []'),
    );
    expect(tests.map(({ runs }) => runs.map(({ body }) => body.length))).toEqual([[3], [4]]);
  });

  it('borrows the parts that are the same as an earlier test’s', async () => {
    const { tests } = await read(
      '## Test 1: RSC1 - first\n**Test ID**: `rest/unit/RSC1/first-0`\n' +
        section('### Setup\n**Rules:**', 'a = 1') +
        section('**Client:**', 'b = 2') +
        section('### Assertions', 'ASSERT a < b') +
        head('RSC2', 'second') +
        section('### Setup', 'a = 0') +
        '**Client:** Same as Test 1.\n### Assertions\nSame as Test 1.\n' +
        head('RSC3', 'third') +
        section('### Setup', '# (same setup as above)') +
        '### Assertions\nSame as Test 9.\n' +
        head('RSC4', 'fourth') +
        section('### Setup', '// same mock setup as RSC1 first-0, with a of 1'),
    );
    expect(tests[1]!.body).toEqual(['a = 0', 'b = 2', 'ASSERT a < b']);
    expect(tests[2]!.body).toEqual(['a = 0', 'b = 2']);
    expect(tests[3]!.body).toEqual(['a = 1', 'b = 2']);
    expect(tests[2]!.errors[0]!.message).toContain('no test above is called Test 9');
  });
});

describe('tables', () => {
  const table =
    '### Test Cases\n| ID | Body size | Expected Type in Reply |\n|---|---|---|\n' +
    '| 1 | 10 bytes | `text/plain` |\n| 2 | `2` (least) | (none) |\n| 3 | 3 | "a\\|b" |\n\n';
  const values = (row: any) => row.entries.map(({ key, value }: any) => [key.value, value.value]);

  it('binds the columns under the names that the code reads', async () => {
    const loop = 'FOR EACH row IN test_cases:\n  ASSERT row.size != row.expected_type';
    const { tests } = await read(head('RSC1', 'a') + table + section('### Test Steps', loop));
    const { items } = (tests[0]!.scenarios[0]!.setup[0]!.statements[0] as any).value;
    expect(items.map((row: any) => Object.fromEntries(values(row)))).toEqual([
      { size: 10, expected_type: 'text/plain' },
      { size: 2, expected_type: null },
      { size: 3, expected_type: 'a|b' },
    ]);
    expect(items.map(({ at }: any) => at[0])).toEqual([8, 9, 10]);
  });

  it('keeps a bar inside backticks, and refuses a column that no row reaches', async () => {
    const steps = section('### Test Steps', 'FOR EACH row IN test_cases:\n  ASSERT row.size > 0');
    const cases = (rows: string) =>
      `### Test Cases\n| Name | Size |\n|---|---|\n${rows}\n\n${steps}`;
    const { tests } = await read(
      head('RSC1', 'a') + cases('| `a|b` | 3 |') + head('RSC1', 'b') + cases('| a 3 |'),
    );
    const { items } = (tests[0]!.scenarios[0]!.setup[0]!.statements[0] as any).value;
    expect(items.map(values)).toEqual([[['size', 3]]]);
    expect(tests[1]!.errors[0]!.message).toMatch(/no row of this table reaches the column size/);
  });

  it('binds a column that is read as a variable, unless the test binds it', async () => {
    const { tests } = await read(
      head('RSC1', 'a') +
        table +
        section('### Test Steps', 'ASSERT body_size > 0') +
        head('RSC2', 'b') +
        table +
        section('### Test Steps', 'body_size = 1\nASSERT body_size'),
    );
    const bound = tests[0]!.scenarios.map(({ setup }) => setup[0]!.statements);
    expect(bound).toMatchObject(
      [10, 2, 3].map((value) => [{ target: { name: 'body_size' }, value: { value } }]),
    );
    expect(tests[1]!.runs).toMatchObject([{ setup: [] }]);
  });

  it('runs each row when there is no loop, and refuses a column that is not there', async () => {
    const { tests } = await read(
      head('RSC1', 'a') +
        table +
        section('### Test Steps', 'ASSERT test_case.size > 0') +
        (head('RSC2', 'b') + table + section('### Test Steps', 'ASSERT test_case.hue IS null')),
    );
    expect(tests[0]!.runs.map(({ label }) => label)).toEqual(['row 1', 'row 2', 'row 3']);
    expect(tests[1]!.errors[0]!.message).toContain('column hue');
  });
});

describe('code outside tests', () => {
  it('orders hooks, and keeps a group’s set-up to the group', async () => {
    const { tests } = await read(
      section('## Common', 'BEFORE EACH TEST:\n  b = 2\nAFTER ALL TESTS:\n  e = 5') +
        section('## Sandbox Setup', 'BEFORE ALL TESTS:\n  a = 1') +
        section('## Group\n### Setup', 'g = 0') +
        (head('RSC1', 'in', '###') + block('ASSERT g\nAFTER TEST:\n  c = 3')) +
        (head('RSC2', 'out') + block('ASSERT a')) +
        section('## Notes\n### Cleanup', 'AFTER EACH TEST:\n  d = 4') +
        section('## Example', 'BEFORE EACH TEST:\n  z = 9'),
    );
    expect(tests).toMatchObject([
      { setup: ['a = 1', 'g = 0', 'b = 2'], teardown: ['c = 3', 'd = 4', 'e = 5'] },
      { setup: ['a = 1', 'b = 2'], teardown: ['d = 4', 'e = 5'] },
    ]);
  });

  it('takes only the definitions in use, the file’s before a helper’s', async () => {
    const helper =
      section('## Builders', 'BASE = 1\ntwice(n) => n * BASE\nbad(n) => = n\nshadowed() => 1') +
      section('## Example', 'leak = 1\nASSERT leak');
    const { tests } = await read(
      section('## Local', 'FUNCTION shadowed():\n  RETURN twice(2)') +
        (head('RSC1', 'uses') + block('ASSERT shadowed() == leak')) +
        (head('RSC2', 'bad') + block('ASSERT bad(1)')),
      { 'helpers/h.md': helper },
    );
    expect(tests[0]).toMatchObject({
      setup: ['BASE = 1', 'twice(n) => n * BASE', 'FUNCTION shadowed():'],
      errors: [],
    });
    expect(tests[1]!.errors).toMatchObject([{ file: 'helpers/h.md' }]);
  });
});

describe('delegation', () => {
  const order = (path: string) =>
    `The tests in \`${path}\` (covering RSC16) should be run on a \`RealtimeClient\`, not a \`RestClient\`.\n\n`;

  it('runs the covered tests of another file with the client named', async () => {
    const other = ['RSC16', 'RSC16a', 'RSC1'].map((p) => head(p, 't') + block(`ASSERT ${p}`));
    const { tests, store } = await read(
      head('RTC6', 'there') + order('rest/b.md') + head('RTC7', 'gone') + order('rest/c.md'),
      { 'rest/b.md': other.join('') },
    );
    expect(tests[0]!.runs).toMatchObject([
      { label: 'rest/unit/RSC16/t-0', aliases: { Rest: 'Realtime' }, body: ['ASSERT RSC16'] },
      { label: 'rest/unit/RSC16a/t-0' },
    ]);
    expect(tests[1]!.errors[0]!.message).toContain('rest/c.md, which does not exist');
    expect(await store.dependencies('a.md')).toEqual(['rest/b.md']);
  });
});

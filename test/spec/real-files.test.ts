import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_TEXT_BYTES } from '../../src/diagnostics/read-text.js';
import { readLayout } from '../../src/spec/read-layout.js';
import { block, head, read, section } from './support.js';

const SPEC =
  `# Title\n\n${head('RSC1', 'one')}` +
  section('### Setup', 'a = 1') +
  section('### Assertions', 'IF a:\n  ASSERT a == 1') +
  (head('RSC2', 'two') + section('### Assertions', 'ASSERT true'));
const inFences = (change: (fence: string) => string) => SPEC.replace(/```pseudo[^`]*```/g, change);
const essence = async (text: string | Uint8Array) => {
  const { tests, problems } = await read(text);
  return [problems, tests.map((t) => [t.id, t.title, t.specPoints, t.body, t.errors])];
};

describe('files as people save them', () => {
  it.each<[string, string | Uint8Array]>([
    ['a byte-order mark', `\uFEFF${SPEC}`],
    ['UTF-16', Buffer.from(`\uFEFF${SPEC}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(SPEC, 'utf16le').swap16()],
    ['CRLF', SPEC.replaceAll('\n', '\r\n')],
    ['tabs', SPEC.replace('  ASSERT', '\tASSERT').replaceAll('## ', '##\t')],
    ['trailing spaces', SPEC.replaceAll('\n', '  \n')],
    ['non-breaking spaces', SPEC.replaceAll(' ', '\u00a0')],
    ['front matter', `---\ntitle: RSC9 - no test\n---\n${SPEC}`],
    ['tilde fences', SPEC.replaceAll('```', '~~~')],
    ['long fences', SPEC.replaceAll('```', '`````')],
    ['Pseudo', SPEC.replaceAll('pseudo', ' Pseudo')],
    ['pseudocode', SPEC.replaceAll('pseudo', 'pseudocode')],
    ['no language', SPEC.replaceAll('pseudo', '')],
    ['blocks in list items', inFences((fence) => `1. Do:\n\n${fence.replace(/^/gm, '   ')}`)],
    ['blocks in quotes', inFences((fence) => fence.replace(/^/gm, '> '))],
    ['blocks in details', inFences((fence) => `<details>\n${fence}\n</details>`)],
    ['the colon inside the bold', SPEC.replaceAll('ID**:', 'ID:**')],
    ['a rule straight under the ID', SPEC.replaceAll('-0`\n', '-0`\n---\n')],
    ['underlined headings', SPEC.replace(/^## (.*)/gm, '$1\n---')],
  ])('reads %s as it reads the plain file', async (_, text) => {
    const plain = await essence(SPEC);
    expect(plain[1]).toHaveLength(2);
    expect(await essence(text)).toEqual(plain);
  });

  it('names an unclosed fence, and keeps the tests below it', async () => {
    const { tests } = await read(SPEC.replace('== 1\n```', '== 1'));
    expect(tests[0]!.errors).toMatchObject([{ message: expect.stringMatching(/unclosed/) }]);
    expect(tests[1]).toMatchObject({ body: ['ASSERT true'], errors: [] });
  });

  it('refuses checks in a block of another language, and passes over data', async () => {
    const stage = `${head('RSC1', 'a')}### Assertions\n`;
    const { tests } = await read(stage + block('{}', 'json') + block('ASSERT false', 'psuedo'));
    expect(tests[0]!.errors).toMatchObject([{ message: expect.stringMatching(/marked psuedo/) }]);
  });

  it.each<[RegExp, string | Uint8Array]>([
    [/over the limit of 8 MB/, 'x'.repeat(MAX_TEXT_BYTES + 1)],
    [/line 2 is not valid UTF-8/, Buffer.from('# \u00c3\u00a9\ncaf\u00e9 noir', 'latin1')],
    [/limit of 500 blocks in one test/, head('RSC1', 'a') + block('a = 1').repeat(501)],
    [/no closing -->/, `<!-- draft\n${SPEC}`],
  ])('reports %s as a problem of the file', async (message, text) => {
    expect((await read(text)).problems).toMatchObject([
      { message: expect.stringMatching(message) },
    ]);
  });

  it('loses no Test ID, whichever other lines are cut or repeated', () => {
    const lines = SPEC.split('\n');
    const counts = fc.array(fc.nat(2), { minLength: lines.length, maxLength: lines.length });
    const property = fc.property(counts, (times) => {
      const text = lines.flatMap((l, i) => (l.includes('Test ID') ? l : Array(times[i]).fill(l)));
      const { tests } = readLayout(text.join('\n'), { guide: false });
      expect(tests.filter(({ id }) => id)).toHaveLength(2);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

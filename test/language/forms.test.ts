import { describe, expect, it } from 'vitest';
import { definedNames, freeNames } from '../../src/language/names.js';
import { parseBlock, parseExpression } from '../../src/language/parse.js';
import * as expressions from './expression-forms.js';
import { outcome, parse, show } from './show.js';
import * as statements from './statement-forms.js';

const GROUPS = Object.entries({ ...expressions, ...statements });
const FORMS = GROUPS.flatMap(([, forms]) => forms);

describe.each(GROUPS)('%s', (_, forms) => {
  it.each(forms)('%j', (text, tree) => expect(outcome(text)).toBe(tree));
});

describe('the look of the text', () => {
  it.each<[string, (text: string) => string]>([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['tabs', (text) => text.replaceAll('  ', '\t')],
    ['trailing spaces', (text) => text.replace(/$/gm, ' \t')],
    ['comments', (text) => `# first\n${text.replace(/$/gm, ' // why')}\n\n# last`],
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['a margin', (text) => text.replace(/^/gm, '   ')],
    ['non-breaking spaces', (text) => text.replace(/("[^"]*")| /g, (_, kept) => kept ?? '\u00a0')],
  ])('means the same with %s', (_, change) => {
    const plain = FORMS.filter(([text]) => !text.includes('\\'));
    expect(plain.map(([text]) => [text, outcome(change(text))])).toEqual(plain);
  });
});

describe('trees', () => {
  it('are plain data', () => {
    const trees = FORMS.map(([text]) => parse(text));
    expect(JSON.parse(JSON.stringify(trees))).toStrictEqual(trees);
  });

  it('have positions in the Markdown file', () => {
    const text = 'f()\nASSERT (a + 1) ==\n  b.c # why';
    const { program }: any = parseBlock({ file: 'a.md', text, line: 10, column: 3 });
    const { at, condition } = program.statements[1];
    expect([at, condition.left.at, condition.right.at]).toEqual([
      [11, 3, 12, 8],
      [11, 10, 11, 17],
      [12, 5, 12, 8],
    ]);
  });

  it('come from table cells too', () => {
    const cell = (text: string): any => parseExpression({ file: 'a.md', text, line: 4, column: 9 });
    expect(show(cell(' {"a": [1]} ').expression)).toBe('(map ["a":(list [1])])');
    expect(cell('two words').error).toMatchObject({ file: 'a.md', span: [4, 13, 4, 18] });
    expect(cell('')).toHaveProperty('error');
  });
});

describe('names', () => {
  const { program }: any = parse(
    [
      '{ seat, table } = join(lobby)',
      'FOR move IN moves:',
      '  total += move.points',
      'score(n) => { bonus = 1; RETURN n + bonus + base }',
      'leave() FAILS WITH refusal',
      'ASSERT ALL p IN players: p.seat != seat AND p.turn < limit',
      'ASSERT [q FOR q IN players] CONTAINS e WHERE kind == 1',
    ].join('\n'),
  );
  const names = (found: { name: string }[]) => found.map(({ name }) => name).join(' ');

  it('are defined by statements, but not from inside a function', () => {
    expect(names(definedNames(program.statements))).toBe('seat table move score refusal');
  });

  it('are free when nothing in reach binds them', () => {
    const free = freeNames(program.statements);
    expect(names(free)).toBe('join lobby moves total base leave players limit');
    expect(free[1].at).toEqual([1, 24, 1, 29]);
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseExpression } from '../../src/language/parse.js';
import { parse } from './show.js';

const FOLDER = new URL('../../src/language/grammar/', import.meta.url);
const RULE = /^(.*)\n([A-Z_]\w*)(?: ".*")?\s+=/gm;

const rules = readdirSync(FOLDER).flatMap((name) =>
  [...readFileSync(new URL(name, FOLDER), 'utf8').matchAll(RULE)].map(([, above, rule]) => ({
    rule,
    above,
  })),
);

it('gives each rule of the grammar an example that parses', () => {
  const parses = (text: string) =>
    'program' in parse(text) ||
    'expression' in parseExpression({ file: '', text, line: 1, column: 1 });
  const lacking = rules.filter(
    ({ above }) => !above.startsWith('// ') || !parses(above.slice(3).replaceAll(' ⏎ ', '\n')),
  );
  expect(rules.length).toBeGreaterThan(100);
  expect(lacking).toEqual([]);
});

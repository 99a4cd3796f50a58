import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromJSONSchema } from 'zod';
import { jsonSchema } from '../../src/adapter-protocol/schema.js';
import { cli, project, ROOT } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';
import { tampered } from './adapters.js';

const FILE = join(ROOT, 'schema', 'adapter-protocol.json');
const MANUAL = ['adapters.md', 'adapter-protocol.md']
  .map((page) => readFileSync(join(ROOT, 'docs', page), 'utf8'))
  .join('');
const block = (language: string) => MANUAL.split(`\`\`\`${language}\n`)[1].split('```')[0];

function validator(side: string) {
  const { $schema, definitions } = JSON.parse(readFileSync(FILE, 'utf8'));
  const shape = fromJSONSchema({ $schema, definitions, $ref: `#/definitions/${side}` });
  return (line: string) => shape.safeParse(JSON.parse(line)).success;
}

test('the published schema is current (`npm run schema` writes it)', async () => {
  await expect(`${JSON.stringify(jsonSchema(), null, 2)}\n`).toMatchFileSnapshot(FILE);
});

test('real traffic fits the published schema', async () => {
  const cwd = project();
  expect((await cli(['adapter-check', '--adapter', tampered()], { cwd })).code).toBe(0);
  for (const side of ['fromRunner', 'fromAdapter']) {
    const lines = readFileSync(join(cwd, `${side}.jsonl`), 'utf8')
      .trim()
      .split('\n');
    const fits = validator(side);
    expect(lines.length).toBeGreaterThan(100);
    expect(lines.filter((line) => !fits(line) && !line.includes('noSuchRequest'))).toEqual([]);
  }
});

test('the schema refuses what an adapter may not send', () => {
  const lines = ['"id":1,"result":{"plain":1}', '"method":"dial","params":{"connection":1}'];
  expect(lines.map((line) => `{"jsonrpc":"2.0",${line}}`).filter(validator('fromAdapter'))).toEqual(
    [],
  );
});

test("the manual's exchange fits the schema", () => {
  const fits = { '→': validator('fromRunner'), '←': validator('fromAdapter') };
  const lines = [...MANUAL.matchAll(/^([→←]) \{(.*)/gm)];
  expect(lines.length).toBeGreaterThan(10);
  for (const [line, arrow, rest] of lines) {
    expect(fits[arrow as '→'](`{"jsonrpc":"2.0",${rest.replace('…', '')}`), line).toBe(true);
  }
});

test("the manual's adapter runs the manual's spec", async ({ skip }) => {
  skip(spawnSync('python3', ['--version']).status !== 0, 'there is no python3');
  const cwd = project({
    'adapter.py': block('python'),
    'a.md': specOf({ first: block('pseudo') }),
  });
  const { results } = await runIn(cwd, ['a.md', '--adapter', 'exec:python3 adapter.py']);
  expect(results.tests).toMatchObject([{ status: 'passed', touchedSdk: true }]);
});

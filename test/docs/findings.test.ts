import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../support/cli.js';
import { nodesOf } from './pages.js';

function bugsOf(sdk: string): string[] {
  const list = readFileSync(join(ROOT, 'reports/deviations', `${sdk}.yaml`), 'utf8');
  const entries: { id: string; kind: string }[] = parse(list);
  return entries.filter(({ kind }) => kind === 'sdk').map(({ id }) => `show ${sdk} ${id}`);
}

test("each finding's test is listed as a bug of that SDK", () => {
  const commands: string[] = nodesOf('reports/findings.md', 'inlineCode')
    .map(({ value }) => value)
    .filter((code) => code.startsWith('show '));
  const sdks = new Set(commands.map((command) => command.split(' ')[1]));
  const listed = new Set([...sdks].flatMap(bugsOf));
  expect(commands).not.toEqual([]);
  expect(commands.filter((command) => !listed.has(command))).toEqual([]);
});

// The lists of docs/language.md, against those of the interpreter.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILTIN_NAMES } from '../../src/interpreter/builtins/index.js';
import * as limits from '../../src/interpreter/limits.js';
import { hasMethod } from '../../src/interpreter/methods/index.js';
import { Future } from '../../src/values/future.js';
import { Dict, EnumValue } from '../../src/values/value.js';
import { ROOT } from '../support/cli.js';

const page = readFileSync(join(ROOT, 'docs/language.md'), 'utf8');

/** The first two cells of each row of the table whose second column has this title. */
function rowsUnder(title: string) {
  const table = page.split('\n\n').find((part) => part.split('|')[2]?.trim() === title)!;
  const rows = table.split('\n').slice(2);
  return rows.map((row) => row.split(/\s*\|\s*/).slice(1, 3));
}

/** The label and the text of each item of the list under this heading, without its properties. */
function itemsUnder(heading: string) {
  const list = page
    .split(`# ${heading}\n`)[1]
    .split('\n\n')
    .find((part) => part.startsWith('- '))!;
  return list
    .split(/^- \*\*/m)
    .slice(1)
    .map((item) => item.split('Properties:')[0].split(':** '));
}

const namesIn = (cell: string) => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name);

test.each(itemsUnder('Built-ins'))('the functions exist: %s', (_topic, cell) => {
  expect(BUILTIN_NAMES).toEqual(expect.arrayContaining(namesIn(cell)));
});

const SAMPLES = {
  'Any value': [true],
  'List, set and bytes': [[], new Set(), new Uint8Array()],
  List: [[]],
  Set: [new Set()],
  Bytes: [new Uint8Array()],
  Map: [new Dict()],
  String: [''],
  'Number and time': [0, new Date(0)],
  Future: [new Future()],
  Enum: [new EnumValue(null, 'A', 1)],
};

test.each(itemsUnder('Methods'))('the methods exist: %s', (kind, cell) => {
  for (const sample of SAMPLES[kind]) {
    expect(namesIn(cell).filter((name) => !hasMethod(sample, name))).toEqual([]);
  }
});

test('each limit of the interpreter is stated', () => {
  const stated = rowsUnder('Limit').map(([, cell]) => Number(cell.replaceAll(',', '')));
  const actual = Object.entries(limits).filter(([name]) => name.startsWith('MAX_'));
  expect(stated).toEqual(expect.arrayContaining(actual.map(([, limit]) => limit)));
});

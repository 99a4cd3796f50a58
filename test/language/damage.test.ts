import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import glob from 'fast-glob';
import { expect, it } from 'vitest';
import { freeNames } from '../../src/language/names.js';
import { walk } from '../../src/language/walk.js';
import { describeRealSpecs, SPEC_REPO } from '../support/real-specs.js';
import * as expressions from './expression-forms.js';
import { parse } from './show.js';
import * as statements from './statement-forms.js';

const INSERTS = [
  ...'()[]{}"\'`\\/#:;,.=<>?!-\n\t\r\u00a0“😀',
  ...['', '${', '=>', '...', '\n  ', ' IF ', ' OR ', ' IS ', 'END', 'AWAIT ', ' FAILS WITH '],
];

const edit = fc.record({
  place: fc.nat(),
  cut: fc.oneof(fc.nat(3), fc.nat(40), fc.constant(Infinity)),
  insert: fc.constantFrom(...INSERTS),
});

function expectTreeOrLocatedError(text: string) {
  const lines = text.split(/\r\n?|\n/);
  const isInside = ([line, column, endLine, endColumn]: readonly number[]) =>
    column >= 1 &&
    (endLine > line || (endLine === line && endColumn >= column)) &&
    column <= lines[line - 1].length + 1 &&
    endColumn <= lines[endLine - 1].length + 1;
  const result = parse(text);
  if ('error' in result) {
    expect(isInside(result.error.span)).toBe(true);
    expect(result.error.message).not.toMatch(/^$|expected undefined/);
    return;
  }
  const spans: (readonly number[])[] = freeNames(result.program.statements).map(({ at }) => at);
  walk(result.program.statements, ({ at }) => void spans.push(at));
  expect(spans.filter((span) => !isInside(span))).toEqual([]);
}

function damage(blocks: string[], numRuns: number) {
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.nat(), edits, (pick, changes) => {
    let text = blocks[pick % blocks.length];
    for (const { place, cut, insert } of changes) {
      const at = place % (text.length + 1);
      text = text.slice(0, at) + insert + text.slice(at + cut);
    }
    expectTreeOrLocatedError(text);
  });
  fc.assert(property, { seed: 1, numRuns, unbiased: true });
}

it('gives a tree or a located error for a changed or cut sample', () => {
  const forms = Object.values({ ...expressions, ...statements }).flat();
  damage(
    forms.map(([text]) => text),
    5000,
  );
});

describeRealSpecs('real blocks', () => {
  const blocks = () =>
    glob
      .sync('uts/{rest,realtime,objects}/{unit,integration}/**/*.md', {
        cwd: SPEC_REPO,
        absolute: true,
      })
      .sort()
      .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/^```pseudo\n(.*?)^```/gms)])
      .map(([, text]) => text);

  it('nearly all parse, apart from those written as Given and When', () => {
    const code = blocks().filter((text) => !/^(Given|When) /m.test(text));
    expect(code.length).toBeGreaterThan(3000);
    expect(code.filter((text) => 'error' in parse(text)).length).toBeLessThan(10);
  });

  it('give a tree or a located error when changed or cut', () => damage(blocks(), 2000));
});

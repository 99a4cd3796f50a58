import { describe, expect, it } from 'vitest';
import { outcome, parse } from './show.js';

describe('syntax errors', () => {
  it.each([
    ['x = ', '1:4 expected a value, but found the end of the block'],
    ['f(a b)', '1:5 expected "," or ")", but found "b"'],
    ['x = “a”', '1:5 curly quote “ in code: use a straight quote (" or \')'],
    [
      'x = "a”',
      '1:5 this string has no closing quote: it ends in a curly quote, not a straight one',
    ],
    ['ASSERT a == ‘b’', '1:13 curly quote ‘ in code: use a straight quote (" or \')'],
    ['ASSERT a frobs b', '1:10 expected the end of the line, but found "frobs"'],
    ['ASSERT a == 1 2', '1:15 expected the end of the line, but found "2"'],
    ['ASSERT a IS a valid seat', '1:21 expected the end of the line, but found "seat"'],
    ['ASSERT "the seat is free"', '1:8 expected a condition that can be true or false'],
    ['AWAIT_STATE(a == b, c)', '1:12 expected a condition that can be true or false'],
    ['ASSERT a != 1 OR 2', '1:18 expected a whole comparison after OR'],
    ['ASSERT "a" OR "b" IN c', '1:8 expected a condition that can be true or false'],
    ['a == 1', '1:1 this does nothing: to check it, put ASSERT before it; to assign, use ='],
    ['ASSERT a == b\n- c', '2:1 this does nothing: expected a call, an assignment or a check'],
    ['Given a lobby with two seats', '1:7 expected the end of the line, but found "a"'],
    ['f({...})', '1:7 "..." leaves something out, so this cannot run'],
    ['f() = ', '1:6 expected a value, but found the end of the block'],
    ['1 = 2', '1:1 expected a name to assign to'],
    ['IF a:\nb()', '1:6 expected an indented block, but found the end of the line'],
    ['IF a:\n    b()\n  c()', '3:3 this line is indented to match no block'],
    ['FOR a OVER b:\n  f()', '1:7 expected IN, but found "OVER"'],
    ['x = 1 WITH timeout: 1s', '1:21 this statement takes no timeout'],
    ['x = /(/', '1:5 invalid regular expression: /(/: Unterminated group'],
    ['x = 1e999', '1:5 this number is too large'],
    ['x = a @ b', '1:7 expected the end of the line, but found "@"'],
  ])('%j', (text, error) => expect(outcome(text)).toBe(error));

  it('says when a line is prose', () => {
    expect(parse('Then the seat is taken')).toMatchObject({
      error: { notes: [expect.stringContaining('prose')] },
    });
  });
});

describe('limits', () => {
  const many = 20_000;

  it.each([
    ['brackets', `x = ${'('.repeat(many)}1${')'.repeat(many)}`],
    ['unclosed brackets', `x = ${'[{a: f('.repeat(many)}`],
    ['lambdas', `x = ${'() => {'.repeat(many)}`],
    ['strings', `x = ${'"${'.repeat(many)}`],
    ['blocks', Array.from({ length: 200 }, (_, i) => `${' '.repeat(i)}IF a:`).join('\n')],
    ['prefixes', `x = ${'NOT '.repeat(many)}a`],
    ['operators', `x = a${' + a'.repeat(many)}`],
    ['members', `x = a${'.b'.repeat(many)}`],
    ['branches', `IF a: f()${'\nELSE IF a: f()'.repeat(many)}`],
  ])('refuses too many %s', (_, text) => expect(outcome(text)).toMatch(/^\d+:\d+ .* nested/));

  it('stops a parse that would backtrack without end', () => {
    expect(outcome(`x = ${'(a = '.repeat(40)}1${')'.repeat(40)}`)).toMatch(/^1:\d+ /);
    expect(outcome(`x = ${'a IF ('.repeat(40)}1${')'.repeat(40)}`)).toMatch(/^1:\d+ /);
    expect(outcome(`${'f(() => a IF '.repeat(40)}b${')'.repeat(40)}`)).toMatch(/too tangled/);
  });

  it('takes long lists and blocks', () => {
    expect(parse(`x = [${'1, '.repeat(many)}]\n${'f()\n'.repeat(many)}`)).toHaveProperty(
      'program.statements.length',
      many + 1,
    );
  });
});

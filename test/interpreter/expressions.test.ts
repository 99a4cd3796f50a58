import { describe, expect, test } from 'vitest';
import { run } from './harness.js';

const lines = (text) => text.trim().split('\n');

const TRUE = lines(String.raw`
1 == 1.0
"1" != 1
0 != false
[1, [2]] == [1, [2]]
{a: 1, b: null} == {a: 1}
{a: 1}.b IS null
{a: 1}["b"] == undefined
"b" IN {b: null}
{"x", "y"} == {"y", "x"}
BRIGHT == "bright" AND BRIGHT == 4
(6 AND 4) == 4
({}.flags AND 4) == 0
({}.flags & BRIGHT) == 0
(null OR "spare") == "spare"
"ab" * 2 + 1 == "abab1"
2 seconds + 5ms == 2005
[1, 2, 3][-1] == 3
[1, 2, 3][1:] == [2, 3]
[n * 2 FOR n IN 1..4 IF n != 2] == [2, 6, 8]
[1, 2, 2, 3] CONTAINS_IN_ORDER [1, 2, 3]
NOT ([1, 2] CONTAINS_IN_ORDER [2, 1])
[{a: 1, b: 2}, {a: 3, b: 4}] CONTAINS_IN_ORDER [{a: 1}, {b: 4}]
NOT ([{a: 1, b: 2}, {a: 3, b: 4}] CONTAINS_IN_ORDER [{a: 1, b: 4}])
NOT ([{a: 1}] CONTAINS_IN_ORDER [{}])
"Lamp Oil" CONTAINS "oil" (case insensitive)
"v1.20" matches "[0-9]+\\.[0-9]+"
ALL n IN [2, 4]: n % 2 == 0
ANY n IN [1, 4]: n > 3
[{kind: "a"}, {kind: "b", size: 2}] CONTAINS item WHERE kind == "b" AND size == 2
NOT ([{kind: "a"}] CONTAINS item WHERE error IS NOT null)
[1] IS List<Int>
[1, "a"] IS NOT List<Int>
"1" IS NOT Number
[] IS empty
[3, 1, 2].sort((a, b) => b - a) == [3, 2, 1]
["bb", "a"].sort(s => s.length) == ["a", "bb"]
[10, 9].sort() == [9, 10]
[1, 2].map(str).join("-") == "1-2"
[1, 2, 1].indexOf(1, 1) == 2
[{k: 1}, {k: 2}].filter(k: 2) == [{k: 2}]
filter([1, 2, 3], n => n > 1).length() == 2
min([4, 2]) + max(1, 5) + sum([1, 2]) == 10
len(set([1, 1, 2])) == 2
"a:b".split(":").last.to_upper_case() == "B"
parse_json(to_json({a: [1, null]})) == {a: [1, null]}
parse_json('{"__proto__": 1}').keys() == ["__proto__"]
base64("hi") == "aGk=" AND base64_decode("aGk=") == bytes([104, 105])
base64_decode("aGk=") == "hi"
bytes("hi") != "hi"
utf8_decode(utf8_encode("é")) == "é"
encode_uri_component("a b/c") == "a%20b%2Fc"
parse_query_string("a=1&b=x%20y") == {a: "1", b: "x y"}
DateTime(1970, 1, 2, 0, 0, 0, UTC) == 86400000
DateTime(2020, 1, 1) + 1s > DateTime(2020, 1, 1)
Duration(minutes: 1, seconds: 1) == 61000
random_id() != random_id()
lamp.dim(3) == 3
lamp.constructor IS null AND lamp["__proto__"] IS null
{}.a?.b.c IS null
`);

/** Neither these nor their opposites may pass. */
const UNDECIDABLE = lines(`
{}.a.b IS null
[1][5] IS null
[].last IS null
{}.a CONTAINS "x"
"x" IN {}.a
{}.a IS empty
{}.a < 1
"1" < 2
{}.a STARTS WITH "x"
"404" CONTAINS 404
ALL n IN {}.a: n == 1
length({}.a) == 0
parse_json({a: 1}) == {a: 1}
base64_decode("?") == bytes([])
`);

const INVALID = [
  ['ASSERT lamb IS null', 'unknown name lamb; did you mean lamp?'],
  ['ASSERT keys IS NOT null', 'unknown name keys'],
  ['ASSERT error IS NOT null', 'unknown name error'],
  ['ASSERT error != null', 'unknown name error'],
  ['ASSERT error.message IS null', 'has no member message'],
  ['ASSERT 1 IS Strng', 'unknown type Strng; did you mean String?'],
  ['ASSERT [] IS List<Strng>', 'unknown type Strng'],
  ['[].apend(1)', 'did you mean append?'],
  ['lamp.constructor("x")', 'cannot use the member constructor'],
  ['lamp.__proto__ = {}', 'cannot use the member __proto__'],
  ['f = () => false\nASSERT f', 'is a function'],
  ['f = (size) => 1\nf(sise: 1)', 'no parameter sise; did you mean size?'],
];

describe('expressions', () => {
  test.each(TRUE)('%s', (condition) => {
    expect(run(`ASSERT ${condition}`).fault).toBeUndefined();
    expect(run(`ASSERT NOT (${condition})`).status).toBe('failed');
  });

  test.each(UNDECIDABLE)('fails either way: %s', (condition) => {
    expect(run(`ASSERT ${condition}`).status).toBe('failed');
    expect(run(`ASSERT NOT (${condition})`).status).toBe('failed');
  });

  test.each(INVALID)('is invalid: %s', (code, message) => {
    const { status, fault } = run(code);
    expect([status, fault.message]).toEqual(['invalid', expect.stringContaining(message)]);
  });
});

describe('limits', () => {
  test.each([
    ['WHILE true:\n  x = 1', 'endless loop'],
    ['WHILE true:\n  WAIT 1ms', 'endless loop'],
    ['f = () => f()\nf()', 'endless recursion'],
    ['s = "x"\nWHILE true:\n  s = s + s', 'over the limit'],
    ['x = [0] * 99999999', 'over the limit'],
    ['FOR i IN 0..99999999999:\n  x = i', 'over the limit'],
    ['a = []\na.append(a)\nto_json(a)', 'contains itself'],
    ['ASSERT "a" * 60 + "!" matches "^(a+)+$"', 'took more than'],
  ])(
    '%j',
    (code, message) => {
      expect(run(code).fault.message).toContain(message);
    },
    20_000,
  );
});

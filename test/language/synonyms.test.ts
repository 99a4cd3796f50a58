// Forms that the parser rewrites into others, each run where it holds and where it does not.
import { runCases, type Case } from '../library/run-cases.js';

const GIVEN = 'pips = [2, 6]; seat = {name: "Ida", note: "", flags: 0b101}';

const CONDITIONS = [
  ['pips CONTAINS ALL [6, 2]', 'pips CONTAINS ALL [6, 3]'],
  ['pips CONTAINS ANY OF [3, 6]', 'pips CONTAINS ANY OF [3, 4]'],
  ['pips HAS 2 items', 'pips HAS 3 items'],
  ['seat HAS KEY "note"', 'seat HAS KEY "rank"'],
  ['seat HAS NO KEY "rank"', 'seat HAS NO KEY "note"'],
  ['seat.flags HAS FLAG 4', 'seat.flags HAS FLAG 6'],
  ['seat.name EXISTS', 'seat.rank EXISTS'],
  ['seat.name IS a non-empty String', 'seat.note IS a non-empty String'],
  ['seat.name == "IDA" IGNORING CASE', 'seat.name == "IVA" IGNORING CASE'],
  ['pips[0] IS WITHIN 1 OF 3', 'pips[0] IS WITHIN 1 OF 4'],
  ['[1, 1] ARE all equal', 'pips ARE all equal'],
  ['EVERY n IN pips: n > 1', 'FOR ALL n IN pips: n > 2'],
  ['NO n IN pips WHERE n > 6', 'NO n IN pips WHERE n > 5'],
  ['EXISTS n IN pips WHERE n > 5', 'EXISTS n IN pips WHERE n > 6'],
  ['(FIRST n IN pips WHERE n > 1) == 2', '(FIRST n IN pips WHERE n > 1) == 6'],
  ['ALL n > 1 FOR n IN pips', 'ALL n > 2 FOR n IN pips'],
  ['all n > 1 for n in pips', 'any n > 6 for n in pips'],
  ['all pips are unique', 'ALL pips ARE equal'],
  ['intersection({2, 3}, {3}) == [3]', 'intersection({2, 3}, {3}) IS empty'],
  ['ALL s IN [seat] HAVE name == "Ida"', 'ALL s IN [seat] HAVE name == "Lev"'],
];

const WAITS = ['POLL UNTIL n == 1', 'ASSERT EVENTUALLY n == 1', 'AWAIT_UNTIL(() => n == 1)'];

runCases({
  ...Object.fromEntries(
    CONDITIONS.flatMap(([holds, fails]): [string, Case][] => [
      [holds, `${GIVEN}\nASSERT ${holds}`],
      [`not: ${fails}`, [`${GIVEN}\nASSERT ${fails}`, 'failed', /./]],
    ]),
  ),
  ...Object.fromEntries(
    WAITS.flatMap((wait): [string, Case][] => [
      [wait, `n = 0\nset_timeout(() => n++, 1s)\n${wait}`],
      [`never: ${wait}`, [`n = 0\n${wait}`, 'failed', /still not true/]],
    ]),
  ),

  'SWITCH runs one case': `
said = []
FOR n IN 1..4:
  SWITCH n:
    CASE 1, 2:
      said.append("low")
    CASE 3: said.append("three")
    DEFAULT:
      said.append("high")
  said.append(n)
ASSERT said == ["low", 1, "low", 2, "three", 3, "high", 4]`,
  'a BREAK does not end a CASE': ['n = 1\nSWITCH n:\n  CASE 1:\n    BREAK', 'invalid', /no BREAK/],
  'a call is no subject of SWITCH': ['SWITCH random():\n  CASE 1: PASS', 'invalid', /variable/],

  'loops that test last, or until': `
n = 0
DO:
  n++
  CONTINUE
WHILE n < 0
ASSERT n == 1
REPEAT:
  n++
UNTIL n == 3
LOOP UNTIL n == 5:
  n++
ASSERT n == 5`,

  'two names take position and item, or the parts of a pair': `
ASSERT [[i, move.pips] FOR i, move IN [{by: "Ida", pips: 6}]] == [[0, 6]]
ASSERT [a + b FOR a, b IN [[5, 6]]] == [11]`,
  'all and any are still names': 'all = [1]; any = 1\nASSERT all IS NOT empty AND any IN all',

  'statements in words': `
final big = []
FOR n IN 1..4 WHERE n > 2:
  APPEND n TO big
SET total TO sum(big)
ASSERT: total == 7`,

  'SUCCEEDS is a check': 'Future.value(1) SUCCEEDS',
  'SUCCEEDS waits': ['Future.error(Error("tilt")) DOES NOT THROW', 'failed', /tilt/],
  'ASSERT_NO_THROW waits': ['ASSERT_NO_THROW Future.error(Error("tilt"))', 'failed', /tilt/],
  'SUCCEEDS needs a call': ['n = 1\nn SUCCEEDS', 'failed', /a future/],
  'a function that should throw is called': `
EXPECT_THROWS(() => AWAIT Future.error(Error("tilt")))
ASSERT error.message == "tilt"`,

  "a completer's future is waited for": `
done = Completer<String>()
set_timeout(() => done.complete("over"), 1s)
ASSERT (AWAIT done.future) == "over"`,
});

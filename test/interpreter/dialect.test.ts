// The forms of newer specs, and their neighbours.
import { expectStatuses } from './statuses.js';

const BOATS = 'boats = [{hull: "oak", id: 1}, {hull: "tin", id: 2}, {hull: "oak", id: 3}]\n';
const passes = (code: string): [string, string] => ['passed', code];

expectStatuses({
  'WHERE after a list': passes(
    `${BOATS}oak = boats WHERE hull == "oak" AND id > 1\nASSERT oak == [boats[2]]`,
  ),
  'WHERE in brackets': passes(
    `${BOATS}ASSERT (boats WHERE id > 1).length == 2\nASSERT length(boats WHERE id > 5) == 0`,
  ),
  'WHERE on the next line': passes(
    `${BOATS}tin = boats\n  WHERE hull == "tin"\n  AND id == 2\nASSERT tin.length == 1`,
  ),
  'WHERE with a variable': passes(
    `${BOATS}ASSERT (b IN boats WHERE b.id == 2).length == 1\nASSERT [b IN boats WHERE b.id > 1].length == 2`,
  ),
  'WHERE with a short name': passes(
    `${BOATS}ASSERT (boats WHERE x.id == 2).length == 1\nASSERT (boats WHERE it.id == 2).length == 1`,
  ),
  'WHERE with a variable of the test': passes(
    `${BOATS}wanted = 2\nASSERT (boats WHERE id == wanted)[0].hull == "tin"`,
  ),
  'WHERE in a poll and a RETURN': passes(
    `${BOATS}oak() => boats WHERE hull == "oak"\npoll_until(() => (oak() WHERE id == 3).length == 1)`,
  ),
  'WHERE in a FOR': passes(
    `${BOATS}n = 0\nFOR one IN boats WHERE one.id > 1:\n  n += 1\nFOR b IN boats WHERE hull == "oak":\n  n += 10\nASSERT n == 22`,
  ),
  'WHERE with a misspelt member': [
    'invalid',
    `${BOATS}ASSERT (boats WHERE hul == "oak") IS empty`,
    /mean hull/,
  ],
  'WHERE as a check': ['failed', `${BOATS}ASSERT boats WHERE id == 1`, /neither true/],
  'LAST, SOME and SUCH THAT': passes(
    `${BOATS}ASSERT (LAST boats WHERE hull == "oak").id == 3\nASSERT SOME b IN boats SUCH THAT b.id == 2\nASSERT NONE OF boats WHERE id == 9`,
  ),

  'EITHER, by its last branch': passes(
    'n = 3\nEITHER:\n  ASSERT n == 1\nOR:\n  ASSERT n == 2\nOR ELSE:\n  ASSERT n == 3\nEND',
  ),
  'EITHER on its own lines': passes('n = 2\nEITHER: ASSERT n == 1\nOR: ASSERT n == 2'),
  'EITHER with comments and no colons': passes(
    'n = 2\nEITHER # one way\n  ASSERT n == 1\n# or else\nOR\n  ASSERT n == 2',
  ),
  'EITHER with an error': passes(
    'f = Future.error("no")\nEITHER:\n  AWAIT f\nOR:\n  AWAIT f FAILS WITH error',
  ),
  'EITHER inside EITHER, in a loop': passes(
    'FOR n IN 1..3:\n  EITHER:\n    ASSERT n == 1\n  OR:\n    EITHER:\n      ASSERT n == 2\n    OR:\n      ASSERT n == 3',
  ),
  'EITHER needs a whole branch': [
    'failed',
    'n = 1\nEITHER:\n  ASSERT n == 1\n  ASSERT n == 2\nOR:\n  ASSERT n == 3',
    /expected 2.*expected 3/,
  ],
  'EITHER hides no unknown name': [
    'invalid',
    'n = 1\nEITHER:\n  ASSERT m == 1\nOR:\n  ASSERT n == 1',
  ],
  'EITHER with an idle branch': [
    'invalid',
    'EITHER:\n  ASSERT 1 == 2\nOR:\n  PASS',
    /could not fail/,
  ],
  'EITHER in a condition': passes(
    'n = 2\nASSERT EITHER n == 1 OR n == 2\nASSERT n IS EITHER 1 OR 2\nASSERT EITHER:\n  n == 5\n  OR n == 2',
  ),
  'EITHER in a false condition': ['failed', 'n = 3\nASSERT n IS EITHER 1 OR 2'],

  'functions that call each other, below their use': passes(
    'ASSERT is_even(4)\nFUNCTION is_even(n):\n  RETURN n == 0 OR is_odd(n - 1)\nis_odd(n) => n != 0 AND is_even(n - 1)',
  ),
  'a function below a RETURN': passes(
    'FUNCTION outer():\n  RETURN inner()\n  FUNCTION inner():\n    ASSERT true\n    RETURN 5\nASSERT outer() == 5',
  ),
  'a function defined twice': passes(
    'FUNCTION twice(): RETURN 1\nASSERT twice() == 1\nFUNCTION twice(): RETURN 2\nASSERT twice() == 2',
  ),
  'a function of another test': passes('ASSERT is_even(2) AND outer() == 5'),
  'a function that other tests define in two ways': [
    'invalid',
    'ASSERT twice() > 0',
    /unknown name/,
  ],
  'a function that hides a built-in': passes('FUNCTION abs(n): RETURN 7\nASSERT abs(1) == 7'),
  'is not lent': passes('ASSERT abs(-1) == 1'),

  'parameters of function types': passes(
    'FUNCTION a(f?: (x: String, y) => Future<Boolean>, g: (() -> void)? = null, h: Function(Int)):\n  RETURN f\nASSERT a() IS null',
  ),
  'parameters of other types': passes(
    'FUNCTION b(m: Map<String, List<Int>>, s: {row: Int}, l: [String], k: "a" | "b", n: Int? = 4) -> (Int, Int):\n  RETURN [m, s, l, k, n]\nASSERT b() == [null, null, null, null, 4]',
  ),
  'parameters on several lines': passes(
    'c(\n  veto?: (guest) => Boolean,\n  seats: Int = 2,\n) -> Int:\n  RETURN seats\nASSERT c() == 2',
  ),
  'defaults after a colon': passes(
    'd(l: [], m: {a: 1}, t: 5s, s: ChannelState.attached, n: null, e: Error("x")):\n  RETURN [l, m, t, s, n, e.message]\nASSERT d() == [[], {a: 1}, 5000, "attached", null, "x"]',
  ),
  'a default is new in each call': passes(
    'grow(l: []):\n  l.append(1)\n  RETURN l\ngrow()\nASSERT grow() == [1]',
  ),
  'the remaining arguments': passes(
    'FUNCTION total<T>(first, ...others) RETURNS Int:\n  RETURN first + others.sum()\nASSERT total(1, 2, 3) == 6',
  ),
  'an argument given twice': ['invalid', 'e(n) => n\nASSERT e(n: 1, n: 2) == 2', /twice/],

  'a method as an argument': passes(
    'l = []\n[4, 5].forEach(l.append)\nd = Deferred()\nFuture.value(1).then(d.complete)\nASSERT l == [4, 5] AND AWAIT d == 1',
  ),
  'a Deferred': passes(
    'd = Deferred<List<String>>()\nASSERT d.future IS still pending AND NOT d.isCompleted\nd.complete(["a"])\nASSERT d IS settled AND d.promise IS resolved\nASSERT AWAIT d.future == ["a"]',
  ),
  'a Deferred that fails': passes(
    'd = Deferred<void>()\nd.fail(Error("x"))\nASSERT d IS rejected\nAWAIT d.future REJECTS WITH e\nASSERT d.error.message == "x"',
  ),
  'a future that succeeds': passes(
    'f = Future.delayed(1s)\nASSERT f IS NOT yet complete\nAWAIT f SUCCEEDS',
  ),
  'a value is not pending': ['failed', 'n = 1\nASSERT n IS NOT pending', /a future/],

  'loops with their condition first': passes(
    'n = 0\nREPEAT WHILE n < 2:\n  n += 1\nLOOP UNTIL n == 4:\n  n++\nREPEAT UNTIL true:\n  n = 0\nREPEAT up to 9 times UNTIL n == 6:\n  INCREMENT n\nASSERT n == 6',
  ),
  'FOR AWAIT': passes(
    'left = [1, 2]\nstream = {next: () => Future.value(left.shift() IF left ELSE null)}\nseen = []\nFOR AWAIT n IN stream:\n  seen.append(n)\nASSERT seen == [1, 2]',
  ),
  UNLESS: passes('n = 1\nUNLESS n == 2:\n  n = 5\nASSERT n == 5'),
  'changes in words': passes(
    'm = {a: 1, b: 2, c: 3}\nl = [1]\nDELETE m["a"]\nREMOVE m.b\nADD 2 TO l\nREMOVE 1 FROM l\nASSERT m == {c: 3} AND l == [2]',
  ),
  'a default by assignment': passes('m = {a: 1}\nm.a ??= 5\nm.b ??= 6\nASSERT m == {a: 1, b: 6}'),
  'a cast': passes('m = {a: [1]}\nASSERT (m["a"] as List<Int>)[0] == 1 AND (m AS Map).a == [1]'),

  'queries in other words': passes(
    `${BOATS}ASSERT ANY(b IN boats WHERE b.id == 2) AND NOT ALL(b IN boats WHERE b.id == 2)\nASSERT THERE EXISTS b IN boats WHERE b.id == 3\nASSERT boats CONTAINS A boat WHERE boat.id == 1`,
  ),
  'more methods': passes(
    `${BOATS}ASSERT boats.single(b => b.id == 2).without("id") == {hull: "tin"}\nASSERT boats.groupBy(b => b.hull)["oak"].length == 2 AND [].firstOrNull IS null`,
  ),
  'a parameter that is taken apart': passes(`${BOATS}ASSERT boats.map(({id}) => id) == [1, 2, 3]`),
  'a map in brackets is no parameter': passes(
    'make = (n) => ({seat: {row: n + 1}})\nASSERT make(1).seat.row == 2',
  ),
  'optional items and calls': passes(
    'm = {l: [4], f: () => 5}\nASSERT m.l?[0] == 4 AND m.no?[0] IS null AND m.f?.() == 5 AND m.no?.() IS null\nASSERT (true ?[1] : [2]) == [1]',
  ),
  'any order': passes(
    'ASSERT [1, 2, 2] == [2, 1, 2] (in any order)\nASSERT [1, 2] CONTAINS EXACTLY [2, 1]',
  ),
  'any order counts repeats': ['failed', 'ASSERT [1, 1, 2] == [1, 2, 2] IN ANY ORDER'],
  'the shape of data': passes(
    'm = {a: 1, **{b: 2}}\nASSERT m HAS KEYS ["a", "b"] AND m MATCHES {a: 1} AND m IS a JSON object\nASSERT to_json(m) IS valid JSON AND "{" IS NOT valid JSON AND uuid() IS a valid UUID',
  ),
  'IMPLIES and MOD': passes(
    'n = 7\nASSERT n > 5 IMPLIES n MOD 2 == 1\nASSERT n > 9 IMPLIES n == 0\nASSERT NOT (n > 5 IMPLIES n == 0)',
  ),
  'a loop in steps': passes(
    'seen = []\nFOR n FROM 0 TO 4 STEP 2: seen.append(n)\nASSERT seen == [0, 2, 4]',
  ),
  'text on several lines': passes('text = """\n{"a":\n1}"""\nASSERT parse_json(text).a == 1'),
  'the date': passes(
    'ASSERT [current_utc_year(), current_utc_month(), current_utc_day()] == [DateTime.now().year, DateTime.utcNow().month, utc_now().day]',
  ),
  'values of a size': passes(
    'ASSERT bytes_of_length(2) == [0, 0] AND string_of_length(3) == "xxx" AND byte_length("é") == 2',
  ),
  digests: passes(
    'ASSERT hex(sha256("abc")) STARTS WITH "ba7816bf"\nASSERT hex(hmac_sha256("Jefe", "what do ya want for nothing?")) STARTS WITH "5bdcc146"',
  ),
  'a deep copy': passes('a = {l: [1]}\nb = deep_copy(a)\nb.l.append(2)\nASSERT a.l == [1]'),
  'parts of a request': passes(
    'FUNCTION send(url, rows, more):\n  POST url + "/stats"\n    WITH header "X-One": 1\n    WITH headers: more\n    WITH body from rows.items\n  DELETE url WITH header X-Two: Basic {url}\nASSERT send IS Function',
  ),
  'WHERE and then IS': passes(`${BOATS}ASSERT boats WHERE hull == "iron" IS EMPTY`),
  'WHERE and then IS, with a match': ['failed', `${BOATS}ASSERT boats WHERE id == 2 IS EMPTY`],
  'ASSERT EITHER': passes('d = 7\nASSERT EITHER:\n  d == 4\nOR:\n  d == 7'),
  'ASSERT EITHER with no true branch': ['failed', 'd = 1\nASSERT EITHER:\n  d == 4\nOR:\n  d == 7'],
  'EITHER with remarks': passes(
    'd = 7\nEITHER (now):\n  ASSERT d == 4\nOR (later on):\n  ASSERT d == 7',
  ),
  'RETURN of several values': passes(
    'f():\n  RETURN 1 + 1, "a"\nn, s = f()\nASSERT n == 2 AND s == "a"',
  ),
  'the rest of a list': passes('[a, ...more] = [1, 2, 3]\nASSERT a == 1 AND more == [2, 3]'),
  'the rest of too short a list': ['failed', '[a, b, ...more] = [1]\nASSERT more == []'],
  'the rest of a map': passes('{a, ...more} = {a: 1, more: 2}\nASSERT more == {more: 2}'),
  MATCH: passes('x = 3\nMATCH x:\n  CASE 3:\n    ASSERT x > 2'),
  'AT LEAST and AT MOST': passes('n = 3\nASSERT n IS AT LEAST 3 AND n IS NOT AT MOST 2'),
  'a parameter of a query as a member': passes('q = "limit=4&a=b"\nASSERT q.limit == "4"'),
  'a parameter that a query lacks, as a member': [
    'invalid',
    'q = "limit=4"\nASSERT q.limt IS null',
  ],
});

// Each form beside its tree, as show.ts prints it.
export const CHECKS = [
  ['ASSERT a, "why"', '(assert a "why")'],
  ['assert(a == 1, "why");', '(assert (== a 1) "why")'],
  ['ASSERT a IF b', '(if b [(assert a)])'],
  [
    'AWAIT_STATE a == b\n  WITH condition: c\n  WITH timeout: 5s',
    '(awaitState (and (== a b) c) (duration 5000))',
  ],
  ['AWAIT_STATE a == b, timeout: 5s', '(awaitState (== a b) (duration 5000))'],
  ['WAIT UNTIL a WITHIN 1s', '(awaitUntil a (duration 1000))'],
  ['WAIT_FOR a > 1', '(awaitUntil (> a 1))'],
  ['WAIT FOR 1s', '(call WAIT [(duration 1000)])'],
  ['AWAIT length(a) == 3', '(awaitUntil (== (call length [a]) 3))'],
  ['FUNCTION f():\n  AWAIT a.length == 3', '(function f [] [(awaitUntil (== a.length 3))])'],
  ['x = AWAIT f() WITH timeout: 1s', '(assign x (await (call f []) (duration 1000)))'],
  ['AWAIT f() FAILS WITH e\n  WITH timeout: 1s', '(fails [(await (call f []) (duration 1000))] e)'],
  ['Lobby() FAILS', '(fails [(await (call Lobby []))] error)'],
  ['f() FAILS WITH code 1', '(fails [(await (call f []))] error) (assert (== error.code 1))'],
  [
    'f() FAILS WITH error code: 1',
    '(fails [(await (call f []))] error) (assert (== error.code 1))',
  ],
  [
    'f() FAILS WITH error.code == 1',
    '(fails [(await (call f []))] error) (assert (== error.code 1))',
  ],
  ['f() FAILS WITH e2', '(fails [(await (call f []))] e2)'],
  [
    'f() FAILS WITH Refused(code: 1)',
    '(fails [(await (call f []))] error Refused) (assert (== error.code 1))',
  ],
  [
    'f() THROWS "full"',
    '(fails [(await (call f []))] error) (assert (contains error.message "full"))',
  ],
  [
    'ASSERT f() THROWS Refused WITH:\n  code == 1\n  message CONTAINS "x"\ng()',
    '(fails [(await (call f []))] error Refused) (assert (== error.code 1)) (assert (contains error.message "x")) (call g [])',
  ],
  ['EXPECT THROW creating Lobby()', '(fails [(await (call Lobby []))] error)'],
  ['EXPECT THROW:\n  f()', '(fails [(await (call f []))] error)'],
  [
    'e = AWAIT_ERROR f',
    '(assign e (await (call (lambda [] [(fails [(await f)] the error) (return the error)]) [])))',
  ],
  ['AWAIT_ALL futures', '(await futures all)'],
  [
    'poll_until(a > 1, timeout: 1s)',
    '(call poll_until [(lambda [] [(return (> a 1))]) timeout:(duration 1000)])',
  ],
  [
    'AWAIT pollUntil(CONDITION: a.b)\n  WITH timeout: 1s',
    '(await (call pollUntil [condition:(lambda [] [(return a.b)]) timeout:(duration 1000)]))',
  ],
  [
    'poll_until(timeout: 1s):\n  a > 1',
    '(call poll_until [timeout:(duration 1000) condition:(lambda [] [(return (> a 1))])])',
  ],
];

export const STATEMENTS = [
  ['a += 1; b--', '(assign a + 1) (assign b - 1)'],
  ['a.b[0] = 1', '(assign (index a.b 0) 1)'],
  ['{ a, b: c } = f()', '(assign (map ["a":a "b":c]) (call f []))'],
  ['a, b = b, a', '(assign (list [a b]) (list [b a]))'],
  ['[a, b] = c', '(assign (list [a b]) c)'],
  ['late a\nconst b = 1\nc: Int = 2', '(assign a null) (assign b 1) (assign c 2)'],
  ['CLEAR a.b', '(assign a.b null)'],
  [
    'WAIT 5 seconds\nLOG "a"\nFAIL',
    '(call WAIT [(duration 5000)]) (call LOG ["a"]) (call FAIL [])',
  ],
  ['log = wait\npass = end\nclear(set)', '(assign log wait) (assign pass end) (call clear [set])'],
  [
    'IF a:\n  b()\nELSE IF c:\n  # nothing\nELSE:\n  PASS\nd()',
    '(if a [(call b [])] [(if c [] [(pass)])]) (call d [])',
  ],
  [
    'IF a THEN\n  IF b\n    c()\n  END\nELSE\n  d()\nEND IF',
    '(if a [(if b [(call c [])])] [(call d [])])',
  ],
  ['IF a:\n  IF b:\n    c()\nELSE:\n  d()', '(if a [(if b [(call c [])])] [(call d [])])'],
  ['if (a) { b() } else { c() }', '(if a [(call b [])] [(call c [])])'],
  ['IF a: RETURN', '(if a [(return)])'],
  [
    'FOR EACH i, a IN b:\n  BREAK IF a\n  CONTINUE',
    '(for (list [i a]) b [(if a [(break)]) (continue)])',
  ],
  ['FOR allowed IN each_seat: f()', '(for allowed each_seat [(call f [])])'],
  [
    'FOR EACH c created by the test (a / b): f()',
    '(for c (filter item (list [a b]) item) [(call f [])])',
  ],
  ['FOR i FROM 1 TO 3: f()', '(for i (range 1 3) [(call f [])])'],
  ['WHILE a:\n  f()\nEND WHILE', '(while a [(call f [])])'],
  ['LOOP up to 3 times:\n  f()', '(repeat 3 [(call f [])])'],
  [
    'TRY:\n  RAISE a\nCATCH Refused as e:\n  f()\nCATCH:\n  g()\nFINALLY:\n  h()',
    '(try [(throw a)] [Refused:e:[(call f [])] [(call g [])]] [(call h [])])',
  ],
  [
    'BEFORE ALL TESTS:\n  f()\nAFTER TEST:\n  g()',
    '(hook before all [(call f [])]) (hook after each [(call g [])])',
  ],
  [
    'SCHEDULE_AFTER(1s):\n  f()',
    '(call SCHEDULE_AFTER [(duration 1000) (lambda [] [(call f [])])])',
  ],
  [
    'r = POST https://lobby.test/{id}/seats # join\n  WITH Authorization: Basic encode(key)\n  WITH X-Seat: {n} of 4\n  WITH body: a OR {}',
    '(assign r (http POST (template [https://lobby.test/ id /seats]) [Authorization:(template [Basic  (call encode [key])]) X-Seat:(template [n  of 4])] (or a (map []))))',
  ],
  [
    'DELETE "${base}/a" WITH body from data/a.json',
    '(http DELETE (template [base /a]) (fixture data/a.json))',
  ],
  [
    'interface Lobby:\n  # seats\n  join(name?: String): Future<Seat>\n\n  size: Int\nf()',
    '(declaration interface Lobby [join size]) (call f [])',
  ],
];

export const FUNCTIONS = [
  [
    'FUNCTION f(a, b: 5s, c?: List<Int>, d: Int = 1):\n  RETURN a, b',
    '(function f [a b:(duration 5000) c d:1] [(return (list [a b]))])',
  ],
  ['f(a: String) -> String:\n  return a', '(function f [a] [(return a)])'],
  ['f(a) => a + 1', '(function f [a] [(return (+ a 1))])'],
  ['SEAT(a) = Seat(a)', '(function SEAT [a] [(return (call Seat [a]))])'],
  ['function f(\n  a: Int\n): Seat', '(declaration function f)'],
  [
    'f(a => a.b, () => n++, (_, i) => i)',
    '(call f [(lambda [a] [(return a.b)]) (lambda [] [(assign n + 1)]) (lambda [_ i] [(return i)])])',
  ],
  [
    'f(() => {}, () => { a: 1 }, () => { g() }, () => { a > 1 })',
    '(call f [(lambda [] []) (lambda [] [(return (map ["a":1]))]) (lambda [] [(call g [])]) (lambda [] [(return (> a 1))])])',
  ],
  [
    'f(a: (b) => {\n  IF b:\n    g()\n}, c: 1)',
    '(call f [a:(lambda [b] [(if b [(call g [])])]) c:1])',
  ],
  [
    'f(\n  a: FUNCTION(b):\n    g()\n    RETURN b,\n  c: () =>\n    g()\n    h()\n)',
    '(call f [a:(lambda [b] [(call g []) (return b)]) c:(lambda [] [(call g []) (call h [])])])',
  ],
  ['f(a =>\n  a.b AND\n  a.c\n)', '(call f [(lambda [a] [(return (and a.b a.c))])])'],
  ['f = () =>\n  # nothing\ng()', '(assign f (lambda [] [])) (call g [])'],
  [
    'f = (a) =>\n  g()\n  h()\ni()',
    '(assign f (lambda [a] [(call g []) (call h [])])) (call i [])',
  ],
  ['f(() => { THROW a }) FAILS WITH e', '(fails [(await (call f [(lambda [] [(throw a)])]))] e)'],
];

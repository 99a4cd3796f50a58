import { describe, expect, test } from 'vitest';
import { run } from './harness.js';

const PASSING = {
  'a lambda updates an outer variable, even a later one': `
bump = () => { n += 1 }
n = 0
bump()
ASSERT n == 1`,
  'each turn of a loop has its own variables': `
readers = []
FOR i IN 1..2:
  twice = i * 2
  readers.append(() => [i, twice])
ASSERT readers.map(r => r()) == [[1, 2], [2, 4]]
ASSERT twice == 4`,
  'a loop variable hides an outer one': `
i = "outer"
total = 0
FOR i IN 1..9:
  IF i == 2:
    CONTINUE
  IF i == 4:
    BREAK
  total += i
ASSERT [i, total] == ["outer", 4]`,
  'arguments go by name, position or default': `
FUNCTION area(width, height: 2):
  RETURN width * height
ASSERT [area(3), area(height: 5, width: 1)] == [6, 5]`,
  'patterns take values apart': `
{ a, b } = { a: 1, b: 2 }
FOR key, value IN { c: 3 }:
  ASSERT [a, b, key, value] == [1, 2, "c", 3]`,
  'an operation starts at once': `
f = lamp.dim(3)
ASSERT f IS NOT complete
WAIT 10ms
ASSERT f IS complete
ASSERT (AWAIT f) == 3`,
  'FAILS WITH awaits and keeps the error': `
f = lamp.blow()
f FAILS WITH e
lamp.blow() FAILS WITH other
ASSERT [e.code, other.code] == [7, 7]`,
  'CATCH takes what was thrown, then FINALLY runs': `
log = []
TRY:
  THROW Error("no")
CATCH e:
  log.append(e.message)
FINALLY:
  log.append("end")
ASSERT log == ["no", "end"]`,
  'then follows a future': `
f = lamp.blow().then(v => 0, e => lamp.dim(e.code))
ASSERT (AWAIT Promise.all([f, 1])) == [7, 1]`,
  'AWAIT of no future lets queued work run': `
n = 0
schedule_microtask(() => { n = 1 })
AWAIT lamp.off(null)
ASSERT n == 1`,
  'AWAIT_STATE goes on at the instant of a passing state, and stops listening': `
lamp.send(["warming", "on"], 50)
AWAIT_STATE lamp.state == "warming"
ASSERT lamp.state == "warming"
ASSERT lamp.listenerCount == 0`,
  'AWAIT_STATE counts a return to the state during delivery': `
lamp.send(["on", "off", "on"])
AWAIT_STATE lamp.state IN ["off", "broken"]`,
  'AWAIT_STATE passes at once on a state that holds': `
began = now()
AWAIT_STATE lamp == "on" OR lamp.state == "off"
ASSERT now() == began`,
  'a poll gives its first true result': `
n = 0
SCHEDULE_AFTER(2s):
  n = 5
ASSERT poll_until(n) == 5`,
  'poll_until_success outlasts errors': `
tries = 0
FUNCTION read():
  tries += 1
  IF tries < 3:
    THROW "not yet"
  RETURN tries
ASSERT poll_until_success(read) == 3`,
};

const FAILING = {
  'what was sent arrives before a check': [
    'lamp.send(["on"])\nASSERT lamp.state == "off"',
    'is "on"',
  ],
  'a state that delivery ends does not count': [
    'lamp.send(["on"])\nAWAIT_STATE lamp.state == "off"',
    'lamp.state is on (it went off → on), expected lamp.state == "off" within 5000 ms',
  ],
  'AWAIT_STATE keeps to its timeout': [
    'lamp.send(["on"], 200)\nAWAIT_STATE lamp.state == "on" WITH timeout: 100ms',
    'never changed',
  ],
  'a check in a listener that is swallowed': [
    'lamp.on(c => { ASSERT c.current == "off" })\nlamp.send(["on"])\nASSERT 1 == 1',
    'c.current is "on"',
  ],
  'FAILS WITH on success': ['lamp.dim(1) FAILS WITH e', 'expected it to fail'],
  'FAILS WITH on a missing method': ['lamp.melt() FAILS WITH e', 'no melt'],
  'FAILS WITH on a wait that ran out': [
    'AWAIT NEVER_RESOLVING_FUTURE FAILS WITH e',
    'did not finish',
  ],
  'CATCH on a failed check': ['TRY:\n  ASSERT 1 == 2\nCATCH e:\n  x = 1', 'expected'],
  'FINALLY that returns': [
    'FUNCTION f():\n  TRY:\n    FAIL("stop")\n  FINALLY:\n    RETURN 1\nf()',
    'stop',
  ],
  'poll_until_success on a fault': ['poll_until_success(lamp.melt())', 'no melt'],
  'poll_until_success names the last error': ['poll_until_success(AWAIT lamp.blow())', 'blown'],
  'a poll on a frozen clock': [
    'enable_fake_timers()\nn = []\npoll_until(n.length > 0)',
    'n.length is 0',
  ],
  'a future is judged by its result': ['ASSERT lamp.dim(false)', 'is false'],
  'a member of a future is that of its result': ['ASSERT lamp.dim({a: 1}).a IS null', 'is 1'],
  'an error in a scheduled block': ['SCHEDULE_AFTER(1ms):\n  THROW "late"\nWAIT 5ms', 'late'],
};

describe('statements', () => {
  test.each(Object.entries(PASSING))('%s', (_, code) => {
    const { fault, interpreter, programs } = run(code);
    expect(fault).toBeUndefined();
    expect(interpreter.unreachedChecks(programs)).toEqual([]);
    expect(interpreter.checks).toBeGreaterThan(0);
    for (const { file, span } of interpreter.reachedAssertions()) {
      const negate = { file, line: span[0], column: span[1] };
      expect(run(code, { negate }).status).toBe('failed');
    }
  });

  test.each(Object.entries(FAILING))('fails: %s', (_, [code, message]) => {
    const { status, fault } = run(code);
    expect([status, fault?.message]).toEqual(['failed', expect.stringContaining(message)]);
  });

  test("a helper file's locals leave the test's variables alone", () => {
    const helper = 'made = 0\nFUNCTION make():\n  box = "new"\n  made += 1\n  RETURN box';
    const code = 'box = "mine"\nASSERT [make(), box, made] == ["new", "mine", 1]';
    expect(run(code, { helper }).fault).toBeUndefined();
  });

  test('a failure in a helper is placed in its file', () => {
    const { fault } = run('verify(1)', { helper: 'FUNCTION verify(n):\n  ASSERT n == 2' });
    expect(fault.location).toEqual({ file: 'helper.md', span: [2, 10, 2, 11] });
  });

  test('aliases rename globals', () => {
    expect(run('ASSERT torch.state == "off"', { aliases: { torch: 'lamp' } }).status).toBe(
      'passed',
    );
  });

  test('checks are counted, and those never reached are listed', () => {
    const code =
      'FOR n IN 1..2:\n  ASSERT n > 0\nFOR n IN []:\n  ASSERT n > 0\nf = () => poll_until(lamp)';
    const { interpreter, programs } = run(code);
    expect(interpreter.checks).toBe(2);
    expect(interpreter.unreachedChecks(programs).map(({ span }) => span[0])).toEqual([4, 5]);
  });
});

describe('a failed check', () => {
  test('points at the telling part, which is evaluated once', () => {
    const { fault } = run('q = ["a", "b"]\nASSERT q.length == 2 AND q.shift() == "b"');
    expect(fault).toMatchObject({
      message: 'q.shift() is "a", expected "b"',
      label: 'is "a"',
      location: { span: [2, 26, 2, 35] },
    });
  });

  test('shows a diff of structures', () => {
    const { fault } = run('x = {b: 2, a: 1}\nASSERT x == {a: 1, b: 3}');
    expect(fault.notes).toEqual(['- expected\n+ actual\n  {\n    a: 1\n-   b: 3\n+   b: 2\n  }']);
  });

  test('names the item that broke ALL', () => {
    const { fault } = run('ns = [1, 5, 2]\nASSERT ALL n IN ns: n < 3');
    expect(fault.message).toBe('for an item of ns, n is 5, expected it to be less than 3');
  });
});

// Checks that are wrong, or cannot fail, and so must not pass.
import { expectStatuses, type Cases } from './statuses.js';

const NO = 'no = () => Future.value(false)\n';

const SENT = `ws = MockWebSocket(onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE))
install_mock(ws)
client = Realtime(options: ClientOptions(key: "a.b:c"))
AWAIT_STATE client.connection.state == ConnectionState.connected
changes = []
counts = []
client.connection.on((change) => changes.append(change))
counted = () => changes.length
expect_none = (n) => { ASSERT n == 0 }
ws.send_to_client_and_close(ERROR_MESSAGE(40000, "No"))
`;

const CASES: Cases = {
  'a position that means "not found"': ['failed', 'ASSERT "abc".indexOf("z")', /neither true/],
  'a list of falses': ['failed', 'ASSERT [1, 2].map(n => n == 5)', /neither true/],
  'a constant alone': ['failed', 'ASSERT ConnectionState.failed', /neither true/],
  'a variable after OR': ['failed', 'a = 1\nb = 3\nASSERT a == 2 OR b', /neither true/],
  'a variable after OR in a lambda': ['invalid', 'b = 3\nASSERT [1].all(a => a == 2 OR b)', /OR/],
  'a variable after OR in a poll': ['invalid', 'a = 1\npoll_until(a == 2 OR a)', /OR/],
  'a default after OR': ['passed', 'm = {}\nASSERT (m.items OR [1]) == [1]'],
  'a choice that takes in the comparison': ['failed', 'a = 1\nASSERT a == 2 ? 3 : 4', /neither/],
  'a mask that takes in the comparison': ['failed', 'flags = 1\nASSERT flags AND 32 != 0'],
  'a mask alone': ['passed', 'f = 33\nASSERT f AND 32\nASSERT f & 1\nASSERT NOT (f AND 2)'],
  'a mask of absent flags': ['passed', 'm = {}\nASSERT NOT (m.f AND 2) AND NOT (m.f & 2)'],
  'a default that takes in the comparison': ['invalid', 'a = true\nASSERT a ?? 1 == 2', /brackets/],
  'a future before AND': ['failed', `${NO}f = no()\nASSERT f AND true`],
  'a future after !=': ['failed', `${NO}f = no()\nASSERT false != f`],
  'a future before NOT IN': ['failed', `${NO}f = no()\nASSERT f NOT IN [false]`],
  'a future among futures': ['passed', `${NO}f = no()\nASSERT f IN [f]\nASSERT f IS NOT null`],
  'a call that comes to null': ['failed', 'ASSERT Future.value(null) IS NOT null'],
  'a call in ALL': ['failed', `${NO}ASSERT ALL n IN [1]: no()`],
  'a call in a predicate': ['failed', `${NO}ASSERT [1].every(n => no())`],
  'a call in IF': ['failed', `${NO}ASSERT true\nIF NOT no():\n  FAIL "reached"`, /reached/],
  'a function before AND': ['invalid', `${NO}ASSERT no AND true`, /call it/],
  'a function before !=': ['invalid', `${NO}ASSERT no != false`, /call it/],
  'a function in ALL': ['invalid', `${NO}ASSERT ALL n IN [1]: no`, /call it/],
  'a poll for a sentence': ['invalid', 'poll_until("the door is open")', /true or false/],
  'an unset variable that names a state': ['invalid', 'ASSERT failed != true', /unknown name/],
  'a predicate that ends on a question': ['failed', 'ASSERT [1].none(n => { [n].contains(1) })'],
  'a predicate that gives nothing': ['invalid', 'ASSERT [1].none(n => { abs(n) })', /RETURN/],
  'a question with no ASSERT': ['invalid', 'ASSERT true\nl = [1]\nl.contains(5)', /does nothing/],
  'a count that a helper takes early': ['failed', `${SENT}n = counted()\nASSERT n == 0`, /is 1/],
  'a count that a helper is given': ['failed', `${SENT}expect_none(changes.length)`, /is 1/],
  'a count that is kept': [
    'failed',
    `${SENT}counts.append(changes.length)\nASSERT counts == [0]`,
    /\[1\]/,
  ],
  'AWAIT_STATE with no state': ['failed', `${SENT}AWAIT_STATE client.connection.state`, /neither/],
  'AWAIT of a function': ['invalid', `${NO}AWAIT no\nASSERT true`, /call it/],
  'an unset error in a list': ['invalid', 'n = 1\nASSERT null NOT IN [error, n]', /unknown name/],
  'an unset name beside a variable that is spelled as a constant': [
    'invalid',
    'error = 1\nASSERT null NOT IN [message, error]',
    /unknown name message/,
  ],
  'RETURN before a check': ['invalid', 'ASSERT true\nRETURN\nASSERT false', /inside a function/],
  'division by zero': ['failed', 'ASSERT 0 / 0 != 1', /cannot work out/],
  'a high bit': ['failed', 'ASSERT (1 << 32) & (1 << 32) == 0'],
  'FAILS WITH a value': ['invalid', 'want = 5\nFuture.error("x") FAILS WITH want', /already/],
  'FAILS WITH twice': ['passed', 'Future.error("x") FAILS WITH e\nFuture.error("y") FAILS WITH e'],
};

expectStatuses(CASES);

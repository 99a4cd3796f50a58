import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../support/cli.js';
import { runIn, runSnippets, specOf } from '../support/spec.js';

const REST = `client = Rest(options: ClientOptions(key: "a.b:c"))`;
const http = (handler: string) =>
  `install_mock(MockHttpClient(onRequest: (req) => { ${handler} }))\n${REST}`;
const TIME = http('req.respond_with(200, [1])');
const DOWN = http(
  'req.respond_with(400, {"error": {"code": 40001, "statusCode": 400, "message": "No"}})',
);
const ATTACHED = `dials = 0
ws = MockWebSocket(
  onConnectionAttempt: (conn) => {
    dials += 1
    conn.respond_with_success(CONNECTED_MESSAGE)
  },
  onMessageFromClient: (frame) => {
    IF frame.action == ATTACH:
      ws.send_to_client(ProtocolMessage(action: ATTACHED, channel: "c"))
  }
)
install_mock(ws)
client = Realtime(options: ClientOptions(key: "a.b:c"))
channel = client.channels.get("c")
AWAIT channel.attach()`;
const SEND = `ws.send_to_client(ProtocolMessage(action: MESSAGE, channel: "c", messages: [{"name": "n"}]))`;

// Each rule of docs/verdicts.md, with code that gets another status if the rule is broken.
const RULES: Record<string, Record<string, [status: string, code: string, message?: RegExp]>> = {
  'the statuses': {
    'a check that holds': ['passed', 'ASSERT 1 == 1'],
    'a check that does not': ['failed', 'ASSERT 1 == 2'],
    'an error of the SDK': ['failed', `${DOWN}\nASSERT true\nAWAIT client.time()`, /40001|400/],
    'a method that neither the IDL nor the SDK has': [
      'invalid',
      `${REST}\nclient.levitate()\nASSERT true`,
      /levitate/,
    ],
    'steps alone': ['unchecked', `${TIME}\nAWAIT client.time()`],
    'comments alone': ['unchecked', '# ASSERT 1 == 2'],
    'a check that never runs': ['unchecked', 'FOR x IN []:\n  ASSERT x == 1'],
  },
  'no line is skipped in silence': {
    'prose among code': ['invalid', 'ASSERT true\nthe client then does the right thing'],
    'words after a check': ['invalid', 'ASSERT 1 == 1 more or less surely'],
    'the test after an invalid one': ['passed', 'ASSERT true'],
  },
  'a failed check counts wherever it ran': {
    'in a mock handler': [
      'failed',
      `${http('ASSERT req.method == "PUT"')}\nAWAIT client.time() FAILS WITH error`,
      /PUT/,
    ],
    'in a listener': [
      'failed',
      `${ATTACHED}\nchannel.subscribe((m) => { ASSERT m.name == "other" })\n${SEND}\nASSERT true`,
      /other/,
    ],
    'in a listener that the last line sets off': [
      'failed',
      `${ATTACHED}\nASSERT true\nchannel.subscribe((m) => { ASSERT m.name == "other" })\n${SEND}`,
      /other/,
    ],
    'evaluated once': [
      'failed',
      'n = 0\nnext = () => {\n  n += 1\n  RETURN n\n}\nASSERT next() == 2',
    ],
    'not retried while time passes': [
      'failed',
      'n = 0\nSCHEDULE_AFTER(5ms, () => { n = 1 })\nASSERT n == 1',
    ],
  },
  'a fault is never caught': {
    'FAILS WITH takes an error of the SDK': [
      'passed',
      `${DOWN}\nAWAIT client.time() FAILS WITH e\nASSERT e.code == 40001`,
    ],
    'FAILS WITH and success': ['failed', `${TIME}\nAWAIT client.time() FAILS WITH e`],
    'FAILS WITH and an unknown name': ['invalid', 'nowhere() FAILS WITH e'],
    'FAILS WITH and a missing method': ['invalid', `${REST}\nclient.levitate() FAILS WITH e`],
    'FAILS WITH and a failed check': ['failed', 'f = () => { ASSERT false }\nf() FAILS WITH e'],
    'FAILS WITH and a wait that ran out': [
      'failed',
      'm = MockHttpClient()\ninstall_mock(m)\nAWAIT m.await_request() FAILS WITH e',
    ],
    'CATCH and a failed check': ['failed', 'TRY:\n  ASSERT false\nCATCH e:\n  ASSERT true'],
    'CATCH and an unknown name': ['invalid', 'TRY:\n  nowhere()\nCATCH e:\n  ASSERT true'],
    'poll_until_success and a failed check': [
      'failed',
      'n = 0\npoll_until_success(() => {\n  n += 1\n  ASSERT n > 1\n  RETURN true\n})',
    ],
  },
  'null and absence': {
    'an unknown variable': ['invalid', 'total = 1\nASSERT totl IS null', /did you mean total/],
    'an absent member': ['passed', 'm = {"a": 1}\nASSERT m.b IS null\nASSERT undefined == null'],
    'a member of null': ['failed', 'm = {"a": 1}\nASSERT m.b.c IS null'],
  },
  equality: {
    'is deep': ['passed', 'ASSERT {"a": [1, {"b": 2}]} == {"a": [1.0, {"b": 2}]}'],
    'sees a deep difference': ['failed', 'ASSERT {"a": [1, {"b": 2}]} == {"a": [1, {"b": 3}]}'],
    'keeps text from numbers': ['failed', 'ASSERT "1" == 1'],
    'keeps false from null': ['failed', 'ASSERT false == null'],
  },
  CONTAINS_IN_ORDER: {
    'allows gaps and repeats': ['passed', 'ASSERT [1, 1, 5, 2, 1, 3] CONTAINS_IN_ORDER [1, 2, 3]'],
    'insists on order': ['failed', 'ASSERT [1, 3, 2] CONTAINS_IN_ORDER [1, 2, 3]'],
    'uses an item once': ['failed', 'ASSERT [1, 2] CONTAINS_IN_ORDER [1, 1]'],
  },
  AWAIT_STATE: {
    'catches an instant': [
      'passed',
      `${ATTACHED}\nws.simulate_disconnect()\nAWAIT_STATE client.connection.state == ConnectionState.disconnected`,
    ],
    'does not take the state from before a delivery': [
      'failed',
      `${ATTACHED}\nws.send_to_client_and_close(ProtocolMessage(action: ERROR, error: {"code": 40000, "statusCode": 400, "message": "No"}))
AWAIT_STATE client.connection.state == ConnectionState.connected`,
      /FAILED/,
    ],
    'runs out': [
      'failed',
      `${ATTACHED}\nAWAIT_STATE channel.state == ChannelState.detached`,
      /ATTACHED/,
    ],
  },
  'what was sent is delivered before a check': {
    'a message to the SDK': [
      'failed',
      `${ATTACHED}\nheard = []\nchannel.subscribe((m) => heard.append(m))\n${SEND}\nASSERT heard.length == 0`,
    ],
    'a count taken ahead of its check': [
      'failed',
      `${ATTACHED}\nheard = []\nchannel.subscribe((m) => heard.append(m))\n${SEND}\nn = heard.length\nASSERT n == 0`,
    ],
    'a call to the SDK that follows': [
      'passed',
      `${ATTACHED}\nheard = []\nchannel.subscribe((m) => heard.append(m))\n${SEND}\nchannel.unsubscribe()\nASSERT heard.length == 1`,
    ],
    'a request of the SDK': ['failed', `n = 0\n${http('n += 1')}\nclient.time()\nASSERT n == 0`],
  },
  'operations and waits': {
    'an operation starts at once': [
      'passed',
      `n = 0\n${http('n += 1')}\nf = client.time()\nprocess_pending_events()\nASSERT n == 1`,
    ],
    'a wait under frozen timers ends': [
      'failed',
      `enable_fake_timers()\n${http('n = 1')}\nAWAIT client.time()`,
      /frozen/,
    ],
    'a poll ends': ['failed', 'poll_until(false)'],
    'a poll under frozen timers ends': ['failed', 'enable_fake_timers()\npoll_until(false)'],
    'an endless loop ends': ['failed', 'WHILE true:\n  x = 1'],
    'an endless loop of waits ends': ['failed', 'WHILE true:\n  WAIT 1ms'],
    'only ADVANCE_TIME moves a frozen clock': [
      'passed',
      'enable_fake_timers()\nt = now()\nWAIT 5s\nASSERT now() == t\nADVANCE_TIME(70)\nASSERT now() == t + 70',
    ],
  },
  'reading what the SDK sent': {
    'a built-in function sees it': [
      'passed',
      `${ATTACHED}\nseen = []\nws.onMessageFromClient = (frame) => seen.append(frame)\nchannel.publish("n", "d")\nsent = filter(seen, (frame) => frame.action == MESSAGE)\nASSERT length(sent) == 1`,
    ],
  },
  types: {
    'the right type': ['passed', `${REST}\nASSERT client.channels.get("c") IS RestChannel`],
    'the wrong type': ['failed', `${REST}\nASSERT client.channels.get("c") IS RealtimeChannel`],
    'a map is no Message': ['failed', 'ASSERT {"name": "n"} IS Message'],
    'an unknown type': ['invalid', 'ASSERT 1 IS NOT Wombat', /Wombat/],
    'a Message is built by the SDK': ['passed', 'ASSERT Message(name: "n").name == "n"'],
  },
  'tests share nothing': {
    'one defines a variable and a mock': [
      'passed',
      `${TIME}\nsecret = 1\nenable_fake_timers()\nASSERT true`,
    ],
    'the next has no such variable': ['invalid', 'ASSERT secret == 1'],
    'the next has no such mock': ['failed', `${REST}\nASSERT true\nAWAIT client.time()`],
    'the next has a moving clock': ['passed', 't = now()\nWAIT 5ms\nASSERT now() == t + 5'],
  },
  'a spec is data': {
    'no process': ['invalid', 'ASSERT process IS NOT null'],
    'no constructor of a value': ['failed', 'ASSERT {"a": 1}.constructor IS NOT null'],
    'no constructor of an SDK object': [
      'invalid',
      `${REST}\nASSERT client.constructor IS NOT null`,
    ],
    'no prototype of an SDK object': ['invalid', `${REST}\nASSERT client["__proto__"] IS NOT null`],
    'no file outside the repository': [
      'invalid',
      'ASSERT load_json("../../../../../../etc/passwd") IS null',
    ],
  },
};

const cases = Object.values(RULES).flatMap((group) => Object.entries(group));
let results;

beforeAll(async () => {
  results = await runSnippets({
    ...Object.fromEntries(cases.map(([name, [, code]]) => [name, code])),
    unreached: 'ASSERT true\nIF false:\n  ASSERT 1 == 2\nASSERT false\nASSERT true',
  });
});

describe.each(Object.entries(RULES))('%s', (_rule, group) => {
  test.each(Object.entries(group))('%s', (name, [status, , message]) => {
    expect(results[name].status, results[name].message).toBe(status);
    if (message) expect(results[name].message).toMatch(message);
  });
});

test('checks that were never reached are listed', () => {
  const { checks, unreached, line } = results.unreached;
  expect({ checks, unreached }).toEqual({ checks: 2, unreached: [line + 7, line + 9] });
});

test('a pass says whether it called the SDK', () => {
  expect(results['a check that holds'].touchedSdk).toBe(false);
  expect(results['a Message is built by the SDK'].touchedSdk).toBe(true);
});

test('a check in an AFTER hook can fail a test, but cannot make it pass', async () => {
  const hook = '## Cleanup\n\n```pseudo\nAFTER EACH TEST:\n  ASSERT tidy\n```\n';
  const spec = specOf({ idle: 'tidy = true', untidy: 'tidy = false\nASSERT true' }, hook);
  const { results } = await runIn(project({ 'a.md': spec }), ['a.md']);
  expect(results.tests.map(({ status }) => status)).toEqual(['unchecked', 'failed']);
});

test('no verdict depends on a Test ID, a title or a file name', async () => {
  const code = `${TIME}\nASSERT (AWAIT client.time()).millisecondsSinceEpoch == 2`;
  const dir = project({
    'rest/unit/time.md': specOf({ 'rest/unit/RSC16/returns-server-time-0': code }),
    'other.md': specOf({ 'game/unit/LOB1/anything-0': code }),
  });
  const [first, second] = (await runIn(dir, ['.'])).results.tests;
  expect(first.status).toBe('failed');
  expect(second).toMatchObject({ status: first.status, message: first.message });
});

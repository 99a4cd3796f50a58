// A check must run, and be about something. Each rule has cases on both of its sides.
import { expectStatuses } from './statuses.js';

const http = (handler: string) =>
  `mock = MockHttpClient(onRequest: ${handler})\ninstall_mock(mock)\nclient = Rest(options: ClientOptions(key: "a.b:c"))\nASSERT true\n`;
const REST = http('(req) => req.respond_with(200, [1])');
const LIVE = `ws = MockWebSocket(
  onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
  onMessageFromClient: (m) => {
    IF m.action == ATTACH: ws.send_to_client(ProtocolMessage(action: ATTACHED, channel: "c"))
    IF m.action == MESSAGE: ws.send_to_client(ProtocolMessage(action: ACK, msgSerial: m.msgSerial, count: 1))
  })
install_mock(ws)
client = Realtime(options: ClientOptions(key: "a.b:c"))
channel = client.channels.get("c")
AWAIT channel.attach()
send = () => ws.send_to_client(ProtocolMessage(action: MESSAGE, channel: "c", messages: [{name: "n"}]))
ASSERT true
`;
const NEVER = /never ran/;
const NEITHER = /neither true nor false/;
const VERIFY = 'verify = (x) => { ASSERT x == 5 }\n';

expectStatuses({
  'a listener that hears nothing': [
    'failed',
    `${LIVE}channel.subscribe((m) => { ASSERT m.name == "x" })`,
    NEVER,
  ],
  'a named listener': ['failed', `${LIVE}${VERIFY}channel.on("detached", verify)`, NEVER],
  'a listener that calls a helper': [
    'failed',
    `${LIVE}${VERIFY}channel.once("failed", (c) => verify(c))`,
    NEVER,
  ],
  'a handler that is assigned': ['failed', `${REST}${VERIFY}mock.onRequest = verify`, NEVER],
  'a callback in options': [
    'failed',
    `${REST}Rest(options: {token: "t", authCallback: (p) => { ASSERT p.ttl == 1 }})`,
    NEVER,
  ],
  'a function that nothing calls': [
    'failed',
    'FUNCTION audit():\n  ASSERT 1 == 2\nASSERT true',
    /audit was never called/,
  ],
  'a lambda that nothing calls': ['failed', `${VERIFY}ASSERT true`, NEVER],
  'a timer that is not due': [
    'failed',
    'set_timeout(() => { ASSERT 1 == 2 }, 1s)\nASSERT true',
    NEVER,
  ],
  'a then that an error passes by': [
    'failed',
    'Future.error("x").then(v => { ASSERT v == 1 })\nASSERT true',
    NEVER,
  ],
  'a listener that still waits': [
    'failed',
    `${LIVE}channel.subscribe((m) => {\n  WAIT 1s\n  ASSERT m.name == "x"\n})\nsend()`,
    /was waiting/,
  ],
  'a wait that has not ended': [
    'failed',
    `${LIVE}channel.subscribe((m) => {\n  AWAIT_STATE channel.state == ChannelState.failed\n})\nsend()`,
    /was waiting/,
  ],
  'a second call that still waits': [
    'failed',
    `${LIVE}n = 0\nchannel.subscribe((m) => {\n  n += 1\n  IF n > 1: WAIT 1s\n  ASSERT n == 1\n})\nsend()\nsend()`,
    /was waiting/,
  ],
  'a check that an ignored error skips': [
    'failed',
    'ASSERT true\nTRY:\n  AWAIT Future.error("x")\n  ASSERT 1 == 2\nCATCH e:\n  PASS',
    NEVER,
  ],
  'a check after the expected error': [
    'failed',
    'EXPECT THROW:\n  AWAIT Future.error("x")\n  ASSERT 1 == 2',
    NEVER,
  ],
  'a check after BREAK': [
    'invalid',
    'FOR n IN 1..2:\n  ASSERT n == 1\n  BREAK\n  ASSERT n == 5',
    /after BREAK/,
  ],
  'a check after CONTINUE': [
    'invalid',
    'FOR n IN 1..2:\n  CONTINUE\n  poll_until(n == 5)\nASSERT true',
    /after CONTINUE/,
  ],
  'a check after two RETURNs': [
    'invalid',
    'f(n):\n  IF n: RETURN 1\n  ELSE: RETURN 2\n  ASSERT n == 5\nASSERT f(1) == 1',
    /after RETURN/,
  ],
  'a check in a declaration': [
    'invalid',
    'ASSERT true\nclass Seat:\n  ASSERT 1 == 2',
    /illustrates/,
  ],
  'a check after an endless loop': [
    'invalid',
    'f():\n  LOOP:\n    RETURN 1\n  ASSERT 1 == 2\nASSERT f() == 1',
    /after RETURN/,
  ],
  'a check after a TRY that returns': [
    'invalid',
    'f():\n  TRY: RETURN 1\n  FINALLY: LOG 1\n  ASSERT 1 == 2\nASSERT f() == 1',
    /after RETURN/,
  ],
  'a function in a list': ['failed', 'steps = [() => { ASSERT 1 == 2 }]\nASSERT true', NEVER],
  'a function that a helper makes': [
    'failed',
    'make = () => () => { ASSERT 1 == 2 }\nmade = make()\nASSERT true',
    NEVER,
  ],
  'an answer that forEach drops': [
    'invalid',
    '[1].forEach(n => n == 2)\nASSERT true',
    /ASSERT before/,
  ],
  'an answer that a statement drops': [
    'invalid',
    'alike = (a, b) => a == b\nalike(1, 2)\nASSERT true',
    /ASSERT before/,
  ],
  'the answer of a built-in': ['invalid', 'all([1], n => n == 2)\nASSERT true', /ASSERT before/],
  'the length of a map, misspelt': ['invalid', 'ASSERT {a: 1}.lenght != 1', /mean length/],
  'the message of an error, misspelt': [
    'invalid',
    'ASSERT Error("x").mesage IS null',
    /mean message/,
  ],
  'a parameter of a built-in, misspelt': [
    'invalid',
    'ASSERT random_id(lenght: 4) IS String',
    /mean length/,
  ],
  'a function among data': ['invalid', 'f = () => 1\nASSERT f NOT IN [1]', /call it/],
  'a future in a text': [
    'invalid',
    'f = Future.value("x")\nASSERT "${f}" NOT CONTAINS "x"',
    /AWAIT it/,
  ],
  'a guard in a listener': ['passed', `${LIVE}channel.on("failed", () => { ASSERT false, "no" })`],
  'a guard after THROW': [
    'passed',
    'TRY:\n  THROW "x"\n  ASSERT false\nCATCH e:\n  ASSERT e == "x"',
  ],
  'a loop over nothing': [
    'passed',
    `${VERIFY}none_yet = []\nnone_yet.forEach(verify)\nnone_yet.forEach(x => { ASSERT x == 1 })\nASSERT true`,
  ],
  'a helper of a branch not taken': ['passed', `${VERIFY}IF false: verify(1)\nASSERT true`],
  'a catch not taken': [
    'passed',
    'AWAIT Future.value(1).catch(e => { ASSERT e == 1 })\nASSERT true',
  ],
  'a branch not taken in a listener': [
    'passed',
    `${LIVE}channel.subscribe((m) => {\n  IF m.name == "x": ASSERT m.data == 1\n  WAIT 1s\n})\nsend()`,
  ],
  'a try that later succeeds': [
    'passed',
    'FOR n IN 1..2:\n  TRY:\n    IF n == 1: AWAIT Future.error("x")\n    ASSERT n == 2\n  CATCH e:\n    PASS',
  ],

  'a THROW that stands for a check': [
    'failed',
    `${LIVE}channel.subscribe((m) => {\n  IF m.name != "x": THROW Error("wrong")\n})\nsend()`,
    /listener raised/,
  ],
  'an error of the SDK in a listener': [
    'failed',
    `${LIVE}channel.subscribe((m) => { AWAIT channel.presence.enter("x") })\nsend()`,
    /listener raised/,
  ],
  'a THROW in a then that is dropped': [
    'failed',
    'Future.value(1).then(v => { THROW "x" })\nASSERT true',
    /raised/,
  ],
  'a listener that throws beside another': [
    'passed',
    `${LIVE}got = []\nchannel.subscribe((m) => { THROW "x" })\nchannel.subscribe((m) => got.append(m))\nsend()\nASSERT got.length == 1`,
  ],
  'a listener that counts, then throws': [
    'passed',
    `${LIVE}n = 0\nchannel.subscribe((m) => {\n  n += 1\n  THROW "x"\n})\nsend()\nsend()\nASSERT n == 2`,
  ],

  'a member of a list': ['invalid', 'l = [1]\nASSERT l.lenght != 1', /mean length/],
  'a member of a number': ['invalid', 'n = 1\nASSERT n.code IS null'],
  'a member of a function': ['invalid', 'f = () => 1\nASSERT f.result IS null'],
  'a member of a boolean, by HAS': ['invalid', 'b = true\nASSERT b HAS NO code'],
  'a member of a list, taken apart': ['invalid', 'ASSERT true\n{code} = [1]\nASSERT code IS null'],
  'a member of JSON text': ['invalid', `t = '{"a": 1}'\nASSERT t.data IS null`, /parse_json/],
  'a method that is not called': ['invalid', 'ASSERT NOT " a".trim', /call it/],
  'a member to filter by': ['invalid', 'ASSERT [{kind: 1}].filter(knid: 1) IS empty', /mean kind/],
  'a member that only some items have': [
    'passed',
    'ASSERT (COUNT [{a: 1}, {b: 2}] WHERE b == 2) == 1',
  ],
  'a misspelt name in a branch not taken': [
    'invalid',
    'total = 1\nIF total > 1: ASSERT totla == 2\nASSERT true',
    /mean total/,
  ],
  'a misspelt flag in a callback': [
    'invalid',
    'called = false\nf = () => { claled = true }\nf()\nASSERT NOT called',
    /mean called/,
  ],

  'enums of two types in a list': [
    'invalid',
    'ASSERT ChannelState.failed NOT IN [ConnectionState.failed]',
    /different enums/,
  ],
  'enums of two types in a history': [
    'invalid',
    'ASSERT [ChannelState.attached] NOT CONTAINS ConnectionState.closed',
    /different enums/,
  ],
  'enums of two types in a wait': [
    'invalid',
    `${LIVE}AWAIT_STATE channel.state != ConnectionState.failed`,
    /different enums/,
  ],
  'a state and an event': ['passed', 'ASSERT ChannelState.attached != ChannelEvent.update'],

  '-1 in any': ['failed', 'ASSERT [["a"]].any(l => l.indexOf("z"))', NEITHER],
  '0 in NONE': ['failed', 'ASSERT NONE l IN [["a"]]: l.indexOf("a")', NEITHER],
  'text in every': ['failed', 'ASSERT ["false"].every(t => t)', NEITHER],
  '-1 in a filter': ['failed', 'ASSERT ["a"].filter(t => t.indexOf("z")).length == 1', NEITHER],
  '-1 before AND': ['failed', 'ASSERT ["a"].any(t => t.indexOf("z") AND true)', NEITHER],
  '-1 in IF': ['failed', 'IF "a".indexOf("z"): ASSERT true', NEITHER],
  '-1 in a poll': ['failed', 'at = poll_until(() => "a".indexOf("z"))', NEITHER],
  'a state in a poll': ['failed', `${LIVE}AWAIT UNTIL channel.state`, NEITHER],
  'a list of falses in a poll': ['failed', 'poll_until(() => [1].map(n => n == 2))', NEITHER],
  'a mask in any': ['passed', 'ASSERT [6].any(f => f & 4)\nASSERT ALL f IN [6]: f AND 2'],
  'a filter for what is set': ['passed', 'ASSERT [{a: "x"}, {}].filter(m => m.a).length == 1'],
  'a poll for a thing': ['passed', 'found = poll_until(() => "x")\npoll_until(() => {id: 1})'],

  'a future is not "not null"': ['failed', 'f = Future.value(null)\nASSERT null != f'],
  'nor is one that fails': ['failed', 'm = {f: Future.error("x")}\nASSERT m.f IS present'],
  'a variable that holds a future': [
    'passed',
    'held = Future.never()\nIF held IS NOT null: ASSERT true',
  ],
  'pending, by a property': ['failed', `${LIVE}f = channel.publish("n", "d")\nASSERT f.isPending`],
  'pending, by a variable': [
    'failed',
    `${LIVE}f = channel.publish("n", "d")\nover = f.isCompleted\nASSERT NOT over`,
  ],
  'pending, by a flag': [
    'failed',
    `${LIVE}over = false\nchannel.publish("n", "d").then(() => { over = true })\nASSERT NOT over`,
  ],
  'pending, over HTTP': ['failed', `${REST}f = client.time()\nASSERT f IS pending`],
  'an error that is not yet there': ['failed', 'f = Future.error("x")\nASSERT f.error IS null'],
  'a THROW that its own CATCH takes': [
    'failed',
    `${REST}TRY:\n  AWAIT client.time()\n  THROW Error("no error")\nCATCH e:\n  ASSERT e IS NOT null`,
    /nothing in this TRY failed/,
  ],
  'a THROW that the expected error skips': [
    'passed',
    'TRY:\n  AWAIT Future.error("x")\n  THROW Error("no error")\nCATCH e:\n  ASSERT e == "x"',
  ],
  'a future in a predicate': ['failed', 'ASSERT [Future.value(null)].all(f => f IS NOT null)'],
  "a mock's event type, misspelt": [
    'invalid',
    `${LIVE}ASSERT ws.events.none(e => e.type == "CLEINT_CLOSE")`,
    /mean CLIENT_CLOSE/,
  ],
  'a field with arguments': ['invalid', `${REST}ASSERT client.channels("a") IS null`, /is a field/],
  'a variable that is set later': ['invalid', 'ASSERT n == 1\nn = 1', /set only later/],
  'a check of another framework': ['invalid', 'assertEquals(1, 1)', /write a check as ASSERT/],
  'an error that nothing set': ['invalid', 'ASSERT error.code == 1', /FAILS WITH error/],
  'a short name that is near to nothing': ['invalid', 'ASSERT r == 1', /^unknown name r$/],
  'a crash in a branch of EITHER': [
    'failed',
    `${REST}EITHER:\n  AWAIT client.request()\nOR:\n  ASSERT true`,
    /^the SDK crashed/,
  ],
  'enums of two types, by a method': [
    'invalid',
    'ASSERT NOT [ChannelState.attached].contains(ConnectionState.failed)',
    /different enums/,
  ],
  'pending, by a race': [
    'failed',
    `${LIVE}ASSERT AWAIT Future.race([channel.publish("n", "d"), "pending"]) == "pending"`,
  ],
});

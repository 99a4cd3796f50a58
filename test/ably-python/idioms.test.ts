import { beforeAll, expect, test } from 'vitest';
import { REALTIME, REST, runCases } from '../ably-js/run-cases.js';
import { ADAPTER, needPython, SYSTEM_PYTHON } from './python.js';

const ATTACHED = `${REALTIME}
client.connect()
AWAIT channel.attach()`;

const IGNORING = 'an ignored option that makes no difference';

const PASSING = {
  'named arguments take their places': `${REST}
response = AWAIT client.request("POST", "/scores", body: { "top": 3 }, version: 4)
ASSERT requests[0].headers["X-Ably-Version"] == "4"
ASSERT parse_json(requests[0].body) == { "top": 3 }
ASSERT response.headers["X-TABLE"] == "seven"`,

  'each overload of publish': `${REST}
AWAIT channel.publish("move", data: "e4")
AWAIT channel.publish(name: null, data: "pass")
AWAIT channel.publish(Message(data: bytes([1, 2])), params: { "quick": true })
AWAIT channel.publish([Message(name: "a"), Message(name: "b")])
bodies = requests.map((req) => parse_json(req.body))
ASSERT bodies[0]["name"] == "move"
ASSERT bodies[1]["data"] == "pass"
ASSERT bodies[2]["data"] == "AQI="
ASSERT requests[2].url.query_params["quick"] == "true"
ASSERT bodies[3].length == 2`,

  'results have types, enums, bytes and times': `${REST}
reply = [{ "action": 2, "data": "AQI=", "encoding": "base64", "timestamp": 1500 }]
page = AWAIT channel.presence.history(direction: Direction.forwards, limit: 2)
ASSERT requests[0].url.query_params == { "direction": "forwards", "limit": "2" }
ASSERT page.hasNext == false
ASSERT page.items[0] IS PresenceMessage
ASSERT page.items[0] IS NOT Message
ASSERT page.items[0].action == PresenceAction.enter
ASSERT page.items[0].data == bytes([1, 2])
ASSERT page.items[0].timestamp == 1500`,

  'timeouts are in milliseconds, on virtual time': `
install_mock(MockHttpClient(onRequest: (req) => req.respond_with_timeout()))
client = Rest(options: ClientOptions(key: "a.b:c", httpRequestTimeout: 2500, fallbackHosts: []))
ASSERT client.options.httpRequestTimeout == 2500
ASSERT client.options.httpOpenTimeout == 4000
began = now()
AWAIT client.time() FAILS WITH error
ASSERT now() - began == 2500`,

  'options that the spec has looked into still make a client': `${REST}
options = ClientOptions(token: "pass", endpoint: "lobby.example.com")
ASSERT options.tls == true
options.clientId = "bo"
other = Rest(options: options)
AWAIT other.channels.get("lobby").history()
ASSERT other.auth.clientId == "bo"
ASSERT requests[0].url.host == "lobby.example.com"
ASSERT requests[0].headers["Authorization"] == "Bearer " + base64_encode("pass")`,

  'an auth callback returns, waits, throws or calls back': `
token = (callback) => Rest(options: ClientOptions(authCallback: callback)).auth.requestToken(clientId: "ada")
ASSERT (AWAIT token((params) => "for-" + params.clientId)).token == "for-ada"
late = AWAIT token((params) => {
  WAIT(50)
  RETURN TokenDetails(token: "late")
})
ASSERT late.token == "late"
ASSERT (AWAIT token((params, done) => { done(null, "handed") })).token == "handed"
AWAIT token((params) => { THROW ErrorInfo(code: 40300, statusCode: 403, message: "no") }) FAILS WITH error
ASSERT error.cause.code == 40300
AWAIT token((params) => { RETURN { "token": "bare" } }) FAILS WITH error
ASSERT error.code == 40170`,

  'a channel with a cipher encrypts, and reads its own messages': `${REST}
options = ChannelOptions(cipher: Crypto.getDefaultParams(key: AWAIT Crypto.generateRandomKey(128)))
AWAIT client.channels.get("vault", options).publish("move", "e4")
sent = parse_json(requests[0].body)
ASSERT sent["encoding"] == "utf-8/cipher+aes-128-cbc/base64"
ASSERT Message.fromEncoded(sent, options).data == "e4"`,

  'push administration': `${REST}
reply = [{ "id": "till", "push": { "recipient": { "transportType": "apns" } } }]
page = AWAIT client.push.admin.deviceRegistrations.list({ "clientId": "ada", "limit": "3" })
ASSERT requests[0].url.query_params == { "clientId": "ada", "limit": "3" }
ASSERT page.items[0].push IS DevicePushDetails
ASSERT PushChannelSubscription.forDevice("news", "till").deviceId == "till"
ASSERT PushChannelSubscription.forClientId("news", "ada").clientId == "ada"`,

  'listeners keep their identity': `${REALTIME}
seen = []
unwanted = (change) => seen.append("unwanted")
client.connection.on(ConnectionEvent.connected, (change) => seen.append(change.previous))
client.connection.on(unwanted)
client.connection.off(unwanted)
client.connect()
AWAIT_STATE client.connection.state == ConnectionState.connected
WAIT(1)
ASSERT seen == [ConnectionState.connecting]`,

  'a presence listener is given an action as an enum or a name': `${ATTACHED}
seen = []
listener = (member) => seen.append(member.clientId)
enter = (who) => server.send_to_client(ProtocolMessage(action: PRESENCE, channel: "lobby", presence: [
  PresenceMessage(action: ENTER, clientId: who, connectionId: "c", id: "c:0:0")
]))
channel.presence.subscribe(PresenceAction.enter, listener)
channel.presence.subscribe(LEAVE, (member) => seen.append("left"))
enter("bo")
ASSERT seen == ["bo"]
channel.presence.unsubscribe("enter", listener)
enter("cy")
ASSERT seen == ["bo"]`,

  "the presence maps are the SDK's own": `
ada = (id) => PresenceMessage(action: ENTER, clientId: "ada", connectionId: "c", id: id)
map = PresenceMap()
ASSERT map.put(ada("c:2:0")).action == ENTER
ASSERT map.put(ada("c:1:0")) IS null
map.startSync()
ASSERT map.endSync()[0].action == LEAVE
own = LocalPresenceMap()
own.put(ada("c:2:0"))
leave = (id) => PresenceMessage(action: LEAVE, clientId: "ada", connectionId: "c", id: id)
ASSERT own.remove(leave("made-up")) == false
ASSERT own.remove(leave("c:3:0")) == true`,

  'a log handler gets warnings': `
lines = []
Rest(options: ClientOptions(key: "a.b:c", restHost: "h", logHandler: (level, text) => lines.append([level, text])))
ASSERT lines[0][0] == LogLevel.warn
ASSERT lines[0][1] CONTAINS "deprecated"`,

  "a library's exception has no code of Ably's": `${ATTACHED}
server.active_connection.simulate_disconnect()
AWAIT_STATE client.connection.state == ConnectionState.disconnected
ASSERT client.connection.errorReason IS Error
ASSERT client.connection.errorReason IS NOT ErrorInfo
ASSERT client.connection.errorReason.code IS null`,

  'a field may be written as a call, and a method as a value': `${REALTIME}
ASSERT channel.state() == ChannelState.initialized
connect = client.connect
connect()
change = AWAIT client.connection.once(ConnectionEvent.connected)
ASSERT change.previous == ConnectionState.connecting`,

  'a bare map takes the type that its place declares': `${REST}
AWAIT channel.updateMessage({ "serial": "s1", "data": "d4" }, { "description": "took it back" })
ASSERT parse_json(requests[0].body)["version"]["description"] == "took it back"`,

  "a parameter of the SDK's own goes by its name": `${REST}
reply = [1500]
ASSERT AWAIT client.time(timeout: 3) IS DateTime`,

  'an argument error that the SDK raises on purpose is an error': `${REST}
AWAIT client.push.admin.publish("nobody", { "a": 1 }) FAILS WITH error
ASSERT error.message CONTAINS "expected a dict"`,

  [IGNORING]: `${ATTACHED}
client.channels.get("lobby", { attachOnSubscribe: false })
AWAIT channel.subscribe((message) => 1)
ASSERT channel.state == ChannelState.attached`,
};

const NOT_PASSING: Record<string, [status: string, message: RegExp, code: string]> = {
  'a missing method': ['invalid', /no member dance/, 'channel.dance() FAILS WITH error'],
  'a missing argument': [
    'failed',
    /does not take these arguments.*version/,
    'AWAIT client.request("GET", "/", version: null) FAILS WITH error',
  ],
  'an unknown argument': ['invalid', /no parameter colour/, 'channel.history(colour: "red")'],
  "Python's object model": ['invalid', /no member _is_realtime/, 'x = client["_is_realtime"]'],
  'a crash': [
    'failed',
    /SDK crashed: AttributeError.*in decode \(mixins.py\)/,
    'Message.fromEncoded({ "encoding": 7 }) FAILS WITH error',
  ],
  'a crash that the SDK wraps in an error of its own': [
    'failed',
    /SDK crashed: IndexError.*in time \(rest.py\)/,
    'reply = []\nAWAIT client.time() FAILS WITH error',
  ],
  'a crash in a call that nobody awaits': [
    'failed',
    /SDK crashed: IndexError/,
    'reply = []\nclient.time()\nWAIT(10)\nASSERT requests.length == 1',
  ],
  'a test that depends on an ignored option': [
    'unsupported',
    /ignores ChannelOptions.attachOnSubscribe/,
    `${REALTIME}client.channels.get("quiet", { attachOnSubscribe: false }).presence.subscribe((m) => 1)`,
  ],
  'a lack in a bare map': [
    'unsupported',
    /lacks ClientOptions.echoMessages/,
    'Rest({ key: "a.b:c", echoMessages: false })',
  ],
  'a declared lack': ['unsupported', /lacks Push.activate/, 'client.push.activate() FAILS WITH e'],
  'a log level, even none': [
    'unsupported',
    /logLevel/,
    'Rest(options: ClientOptions(key: "a.b:c", logLevel: none)) FAILS WITH error',
  ],
  'a list of actions': [
    'unsupported',
    /RealtimePresence.subscribe/,
    `${REALTIME}AWAIT channel.presence.subscribe([ENTER, LEAVE], (member) => 1) FAILS WITH error`,
  ],
  'params of a realtime publish': [
    'unsupported',
    /publish\(params\)/,
    `${REALTIME}AWAIT channel.publish(Message(name: "a"), { "b": "c" }) FAILS WITH error`,
  ],
  'a private object': ['invalid', /beyond what the features spec/, 'ASSERT client.http IS null'],
  "a value that contains itself, in a task of the SDK's own": [
    'failed',
    /contains itself/,
    `loop = []
loop.append(loop)
other = Realtime(options: ClientOptions(authCallback: (params) => loop))
AWAIT_STATE other.connection.state == ConnectionState.disconnected WITH timeout: 20 seconds`,
  ],
};

needPython('the idiom tests of ably-python');

let run: Awaited<ReturnType<typeof runCases>>;
beforeAll(async () => {
  if (!SYSTEM_PYTHON) return;
  const others = Object.entries(NOT_PASSING).map(([title, [, , code]]) => [title, REST + code]);
  run = await runCases({ ...PASSING, ...Object.fromEntries(others) }, ADAPTER);
});

test.each(Object.keys(PASSING))('%s', (title) => {
  expect(run.tests[title]).toMatchObject({
    status: 'passed',
    message: null,
    unreached: [],
    touchedSdk: true,
  });
});

test.each(Object.entries(NOT_PASSING))('%s never passes', (title, [status, message]) => {
  expect(run.tests[title]).toMatchObject({ status, message: expect.stringMatching(message) });
});

test('a result names the ignored options that its test set', () => {
  expect(run.tests[IGNORING].ignoredOptions).toEqual(['ChannelOptions.attachOnSubscribe']);
  expect(run.tests['push administration'].ignoredOptions).toBeUndefined();
});

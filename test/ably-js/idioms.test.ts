import { beforeAll, expect, test } from 'vitest';
import { REALTIME, REST, runCases } from './run-cases.js';

const PASSING = {
  'named arguments take their places': `${REST}
AWAIT client.request("POST", "/scores", body: { "top": 3 }, version: 4, params: { "game": "go" })
ASSERT requests[0].headers["X-Ably-Version"] == "4"
ASSERT requests[0].url.query_params["game"] == "go"
ASSERT parse_json(requests[0].body) == { "top": 3 }`,

  'loose named arguments form a record, with enums spelled out': `${REST}
AWAIT channel.history(direction: Direction.forwards, limit: 2, start: null)
ASSERT requests[0].url.query_params == { "direction": "forwards", "limit": "2" }`,

  'each overload of publish': `${REST}
reply = { "serials": ["s1"] }
result = AWAIT channel.publish("move", data: "e4")
AWAIT channel.publish(name: "move", data: "e5", clientId: "bo")
AWAIT channel.publish(Message(name: "move", data: bytes([1, 2])), params: { "quick": true })
AWAIT channel.publish(name: null, data: "pass")
ASSERT result IS PublishResult
ASSERT parse_json(requests[3].body)[0]["data"] == "pass"
ASSERT parse_json(requests[0].body)[0]["data"] == "e4"
ASSERT parse_json(requests[1].body)[0]["clientId"] == "bo"
ASSERT parse_json(requests[2].body)[0]["data"] == "AQI="
ASSERT requests[2].url.query_params["quick"] == "true"`,

  'results have types, enums and bytes': `${REST}
reply = [{ "action": 1, "data": "AQI=", "encoding": "base64", "serial": "s1" }]
page = AWAIT channel.history()
ASSERT page IS PaginatedResult
ASSERT page IS NOT HttpPaginatedResponse
ASSERT page.hasNext == false
ASSERT page.items[0] IS Message
ASSERT page.items[0] IS NOT PresenceMessage
ASSERT page.items[0].action == MessageAction.MESSAGE_UPDATE
ASSERT page.items[0].data == bytes([1, 2])
ASSERT page.items[0].version IS MessageVersion`,

  'response headers ignore letter case': `${REST}
response = AWAIT client.request("GET", "/scores", version: 3)
ASSERT response.headers["X-TABLE"] == "seven"
ASSERT response.items() == []`,

  'batch results tell success from failure': `${REST}
reply = { "successCount": 1, "failureCount": 1, "results": [
  { "channel": "a", "presence": [] },
  { "channel": "b", "error": { "code": 40160, "statusCode": 401, "message": "no" } }
] }
batch = AWAIT client.batchPresence(["a", "b"])
ASSERT batch IS BatchResult
ASSERT batch.results[0] IS BatchPresenceSuccessResult
ASSERT batch.results[1] IS BatchPresenceFailureResult
ASSERT batch.results[1].error.code == 40160`,

  'an error of the SDK can be caught': `${REST}
status = 404
reply = { "error": { "code": 40400, "statusCode": 404, "message": "no such lobby" } }
AWAIT channel.history() FAILS WITH error
ASSERT error IS ErrorInfo
ASSERT error.code == 40400`,

  'an auth callback returns, waits, throws or calls back': `${REST}
plain = Rest(options: ClientOptions(authCallback: (params) => "for-" + params.clientId))
ASSERT (AWAIT plain.auth.requestToken(clientId: "ada")).token == "for-ada"
slow = Rest(options: ClientOptions(authCallback: (params) => {
  WAIT(50)
  RETURN TokenDetails(token: "late", issued: now())
}))
late = AWAIT slow.auth.requestToken()
ASSERT late.token == "late"
ASSERT late.expires IS null
untyped = Rest(options: ClientOptions(authCallback: (params) => { RETURN { "token": "bare" } }))
AWAIT untyped.auth.requestToken() FAILS WITH error
ASSERT error.code == 40170
broken = Rest(options: ClientOptions(authCallback: (params) => {
  THROW ErrorInfo(code: 40300, statusCode: 403, message: "banned")
}))
AWAIT broken.auth.requestToken() FAILS WITH error
ASSERT error.statusCode == 403
styled = Rest(options: ClientOptions(authCallback: (params, done) => {
  done(null, "handed")
}))
ASSERT (AWAIT styled.auth.requestToken()).token == "handed"`,

  'the SDK encodes and decodes messages': `
message = Message.fromEncoded({ "data": "[1]", "encoding": "json" })
ASSERT message.data == [1]
json = Message(name: "move", data: { "to": "e4" }).toJson()
ASSERT json["encoding"] == "json"
ASSERT json["action"] == 0`,

  crypto: `
key = AWAIT Crypto.generateRandomKey(128)
params = Crypto.getDefaultParams(key: key)
ASSERT params IS CipherParams
ASSERT params.keyLength == 128
ASSERT params.key == key`,

  'channels are a collection': `${REST}
ASSERT client.channels.exists("lobby")
ASSERT client.channels.exists("toString") == false
ASSERT [each.name FOR each IN client.channels] == ["lobby"]
ASSERT client.channels.get("lobby") IS SAME AS channel`,

  'a device stands for an activation': `${REST}
client.device = LocalDevice(id: "pad", deviceIdentityToken: "proof")
AWAIT channel.push.subscribeDevice()
ASSERT requests[0].headers["X-Ably-DeviceToken"] == "proof"`,

  'listeners keep their identity, in each style': `${REALTIME}
all = []
streamed = []
removed = []
first = []
reached = []
unwanted = (change) => removed.append(change)
client.connection.on((change) => all.append(change.current))
client.connection.on(ConnectionEvent.connected).listen((change) => streamed.append(change.previous))
client.connection.on(unwanted)
client.connection.off(unwanted)
client.connection.on().listen(unwanted).cancel()
client.connection.once((change) => first.append(change.current))
client.connection.whenState(ConnectionState.connected, (change) => reached.append(change.current))
client.connect()
AWAIT_STATE client.connection.state == ConnectionState.connected
WAIT(1)
ASSERT all == [ConnectionState.connecting, ConnectionState.connected]
ASSERT streamed == [ConnectionState.connecting]
ASSERT first == [ConnectionState.connecting]
ASSERT reached == [ConnectionState.connected]
ASSERT removed == []`,

  'modes and presence extras reach the wire': `${REALTIME}
client.connect()
AWAIT channel.setOptions(modes: [ChannelMode.presence, ChannelMode.messageSubscribe])
AWAIT channel.attach()
ASSERT channel.modes == [ChannelMode.presence, ChannelMode.subscribe]
AWAIT channel.presence.enter("ready", extras: { "headers": { "seat": 2 } })
ASSERT sent[1].presence[0].extras == { "headers": { "seat": 2 } }`,

  'network events reach the connection': `
network = MockNetworkListener()
install_mock(network)
${REALTIME}
client.connect()
AWAIT_STATE client.connection.state == ConnectionState.connected
network.simulate_network_lost()
AWAIT_STATE client.connection.state == ConnectionState.disconnected`,

  "the presence map is the SDK's own": `
map = PresenceMap()
ada = PresenceMessage(action: ENTER, clientId: "a:da", connectionId: "c", id: "c:2:0")
ASSERT map.put(ada).action == ENTER
ASSERT map.put(PresenceMessage(action: ENTER, clientId: "a:da", connectionId: "c", id: "c:1:0")) IS null
ASSERT map.get("c:a:da").action == PRESENT
map.startSync()
ASSERT map.endSync()[0].action == LEAVE`,

  'a log handler gets the level and the message': `
lines = []
Rest(options: ClientOptions(key: "a.b:c", restHost: "h", logHandler: (level, text) => lines.append([level, text])))
ASSERT lines[0][0] == LogLevel.error
ASSERT lines[0][1] CONTAINS "restHost"`,

  'the default log is mute': `
client = Rest(options: ClientOptions(key: "a.b:c", restHost: "h", logLevel: LogLevel.verbose))
ASSERT client.options.httpRequestTimeout == 10000`,
};

const NOT_PASSING: Record<string, [status: string, message: RegExp, code: string]> = {
  'a missing method': ['invalid', /no member dance/, 'channel.dance() FAILS WITH error'],
  'a method of Object': ['invalid', /no member valueOf/, 'channel.valueOf() FAILS WITH error'],
  'a constructor': ['invalid', /no member constructor/, 'ASSERT client["constructor"] IS NOT null'],
  'a prototype': ['invalid', /no member __proto__/, 'ASSERT client["__proto__"] IS NOT null'],
  "an error's stack": ['invalid', /no member stack/, 'ASSERT ErrorInfo("x", 1, 2).stack IS String'],
  'a declared lack': [
    'unsupported',
    /lacks Push.activate/,
    'AWAIT client.push.activate() FAILS WITH error',
  ],
  'an option that the SDK lacks': [
    'unsupported',
    /httpOpenTimeout/,
    'Rest(options: ClientOptions(key: "a.b:c", httpOpenTimeout: 5)) FAILS WITH error',
  ],
  'an unknown parameter': [
    'invalid',
    /no parameter colour/,
    'AWAIT client.request("GET", "/", colour: 1) FAILS WITH error',
  ],
  'a private object': ['invalid', /beyond what the features spec/, 'ASSERT client.http IS null'],
  'a new prototype': ['invalid', /__proto__/, 'client["__proto__"] = {}'],
  'a check in an auth callback': [
    'failed',
    /clientId/,
    `other = Rest(options: ClientOptions(authCallback: (params) => {
  ASSERT params.clientId == "nobody"
}))
AWAIT other.auth.requestToken() FAILS WITH error`,
  ],
};

let run: Awaited<ReturnType<typeof runCases>>;
beforeAll(async () => {
  const others = Object.entries(NOT_PASSING).map(([title, [, , code]]) => [title, REST + code]);
  run = await runCases({ ...PASSING, ...Object.fromEntries(others) });
});

test.each(Object.keys(PASSING))('%s', (title) => {
  const { status, message, unreached, touchedSdk } = run.tests[title];
  expect({ status, message, unreached, touchedSdk }).toEqual({
    status: 'passed',
    message: null,
    unreached: [],
    touchedSdk: true,
  });
});

test.each(Object.entries(NOT_PASSING))('%s never passes', (title, [status, message]) => {
  expect(run.tests[title].message).toMatch(message);
  expect(run.tests[title].status).toBe(status);
});

test("the SDK's log reaches neither output", () => {
  expect(run.stdout).not.toContain('Ably:');
  expect(run.stderr).toBe('');
});

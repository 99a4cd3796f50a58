import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { REALTIME, REST, runCases } from '../ably-js/run-cases.js';
import { cli, ROOT, writeProject } from '../support/cli.js';
import { ADAPTER, cachedJars, INSTALL_MS, JDK, needJdk } from './java.js';

const ATTACHED = `${REALTIME}
client.connect()
AWAIT channel.attach()`;

const NOT_PASSING: Record<string, [status: string, message: RegExp, code: string]> = {
  'a circle of locks': [
    'failed',
    /deadlocked:[^]*"spec" waits for the lock [^]*deadlock\(Reconn[^]*"second" waits for the lock/,
    'ASSERT get_backoff_coefficient(1) IS null',
  ],
  'a call that waits for nothing': [
    'failed',
    /deadlocked:[^]*CompletableFuture\.get[^]*ReconnectionStrategy/,
    'ASSERT get_backoff_coefficient(2) IS null',
  ],
  "an exception on one of the SDK's threads": [
    'failed',
    /died of java.lang.StringIndexOutOfBounds/,
    'get_backoff_coefficient(3)\nWAIT 1 second\nASSERT true',
  ],
  'a NullPointerException': [
    'failed',
    /crashed: java.lang.NullPointerException/,
    `${REST}AWAIT channel.publish([null]) FAILS WITH error`,
  ],
  'a ClassCastException that the SDK makes into an ErrorInfo': [
    'failed',
    /crashed: java.lang.ClassCastException/,
    'Message.fromEncoded({ "data": "e30=", "encoding": "json/base64" }) FAILS WITH error',
  ],
  'a call that would not compile': [
    'failed',
    /no overload RestChannels.release\(Long\)/,
    `${REST}client.channels.release(7) FAILS WITH error`,
  ],
  'an option that the SDK lacks': [
    'unsupported',
    /ClientOptions.maxMessageSize/,
    'ASSERT Rest(options: ClientOptions(key: "a.b:c", maxMessageSize: 9)) IS NOT null',
  ],
  'an endpoint that has no older spelling': [
    'unsupported',
    /ClientOptions.endpoint/,
    'ASSERT Rest(options: ClientOptions(key: "a.b:c", endpoint: "eu")) IS NOT null',
  ],
};

const PASSING = {
  'a thread that will not end harms no later test': `
get_backoff_coefficient(4)
WAIT 1 second
ASSERT get_backoff_coefficient(5) == 42000`,

  'overloads, records and results': `${REST}
AWAIT channel.publish("move", data: { "to": ["e", 4] })
AWAIT channel.publish(name: null, data: null)
AWAIT channel.publish(Message(data: bytes([1, 2])))
bodies = requests.map((req) => parse_json(req.body)[0])
ASSERT parse_json(bodies[0]["data"]) == { "to": ["e", 4] }
ASSERT "name" NOT IN bodies[1]
ASSERT bodies[2]["data"] == "AQI="
reply = [{ "action": 2, "data": "AQI=", "encoding": "base64", "timestamp": 1500 }]
page = AWAIT channel.presence.history(direction: Direction.forwards, limit: 2)
ASSERT requests[3].url.query_params == { "direction": "forwards", "limit": "2" }
ASSERT page.hasNext == false
ASSERT page.items[0] IS PresenceMessage
ASSERT page.items[0].action == PresenceAction.enter
ASSERT page.items[0].data == bytes([1, 2])`,

  'a parameter that the SDK has no place for': `${REST}
response = AWAIT client.request("POST", "/scores", body: { "top": 3 }, version: 2)
ASSERT requests[0].headers["X-Ably-Version"] == "4"
ASSERT response.headers["X-TABLE"] == "seven"`,

  "OkHttp's timeouts are on the test's clock": `
install_mock(MockHttpClient(onRequest: (req) => req.respond_with_timeout()))
client = Rest(options: ClientOptions(key: "a.b:c", httpRequestTimeout: 2500, fallbackHosts: []))
began = now()
AWAIT client.time() FAILS WITH error
ASSERT now() - began == 2500`,

  'an auth callback makes a blocking call of its own': `${REST}
reply = { "token": "inner", "issued": 1, "expires": 2 }
other = Rest(options: ClientOptions(authCallback: (params) => AWAIT client.auth.requestToken()))
token = AWAIT other.auth.requestToken()
ASSERT token.token == "inner"`,

  "a listener enters the locks of the SDK's thread that calls it": `${REALTIME}
channel.once(ChannelEvent.attached, (change) => {
  channel.publish("from", "listener")
  channel.off()
})
client.connect()
AWAIT channel.attach()
AWAIT UNTIL sent.length == 2
ASSERT sent[1].messages[0].data == "listener"`,

  'listeners are called in the same order on every run': `${ATTACHED}
heard = []
listener = (n) => (change) => heard.append(n)
FOR EACH n IN [1, 2, 3, 4, 5]:
  client.connection.once(ConnectionEvent.closing, listener(n))
client.close()
AWAIT UNTIL heard.length == 5
ASSERT heard == [1, 2, 3, 4, 5]`,
};

needJdk('the tests of ably-java');

let sdk: string;
let run: Awaited<ReturnType<typeof runCases>>;
let realConnections = 0;

beforeAll(async () => {
  if (!JDK) return;
  sdk = writeProject();
  const fixture = join(ROOT, 'test/ably-java/fixtures/ReconnectionStrategy.java');
  execFileSync(join(JDK, 'bin', 'jar'), ['xf', (await cachedJars()).release], { cwd: sdk });
  execFileSync(join(JDK, 'bin', 'javac'), ['-J-XX:TieredStopAtLevel=1', '-d', sdk, fixture]);
  const server = createServer((socket) => (realConnections++, socket.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const dial = `get_backoff_coefficient(${(server.address() as AddressInfo).port}) FAILS WITH error
ASSERT error.message CONTAINS "may not open a real socket"`;
  const others = Object.entries(NOT_PASSING).map(([title, [, , code]]) => [title, code]);
  const cases = { ...Object.fromEntries(others), ...PASSING, dial };
  run = await runCases(cases, [...ADAPTER, '--sdk', sdk]);
  server.close();
  return () => rmSync(sdk, { recursive: true });
}, INSTALL_MS);

test.each(Object.keys(PASSING))('%s', (title) => {
  expect(run.tests[title]).toMatchObject({ status: 'passed', message: null, unreached: [] });
});

test.each(Object.entries(NOT_PASSING))('%s never passes', (title, [status, message]) => {
  expect(run.tests[title]).toMatchObject({ status, message: expect.stringMatching(message) });
});

test('a result names the parameter that was ignored', () => {
  const { ignoredOptions } = run.tests['a parameter that the SDK has no place for'];
  expect(ignoredOptions).toEqual(['RestClient.request(version)']);
});

test('the SDK cannot open a real socket', () => {
  expect(run.tests.dial).toMatchObject({ status: 'passed' });
  expect(realConnections).toBe(0);
});

test('results say which classes were tested', () => {
  expect(run.sdk).toEqual({
    adapter: 'ably-java',
    name: 'io.ably:ably-java',
    version: '1.5.0',
    path: expect.stringContaining(sdk.split(/[\\/]/).at(-1)!),
  });
});

test('the adapter keeps to the protocol', async () => {
  const { code, stdout } = await cli(['adapter-check', '--adapter', 'ably-java']);
  expect(stdout).toMatch(/ 0 wrong, 0 skipped/);
  expect(code).toBe(0);
});

import { expect, test } from 'vitest';
import { fromWire } from '../../src/library/wire.js';
import { runSnippets } from '../support/spec.js';

test.each([
  { action: 'attach' },
  { action: 10, flags: '1' },
  { action: 14, presence: [{ action: 'enter' }] },
  { action: 19, state: [{ operation: { action: 'MAP_SET' } }] },
])('a client that sends %j fails the test', (frame) => {
  expect(() => fromWire(frame)).toThrow(/which the protocol makes a number/);
});

const CLIENT =
  'client = Realtime(options: ClientOptions(key: "a.b:c", transports: ["web_socket"]))';
const CONNECTED = `line = MockWebSocket(onConnectionAttempt: (c) => c.respond_with_success(CONNECTED_MESSAGE))
install_mock(line)
${CLIENT}
AWAIT_STATE client.connection.state == ConnectionState.connected
first = line.active_connection
`;
const silent = (handlers: string) => `checks = []
install_mock(MockHttpClient(onRequest: (r) => r.respond_with(200, "yes")))
line = MockWebSocket(${handlers})
install_mock(line)
${CLIENT}
WAIT 9s
ASSERT checks.length == 1
ASSERT line.connect_attempts.length == 1`;

test('a spec sees what a client does on a WebSocket, by names that exist', async () => {
  const results = await runSnippets({
    'passed: the answer to a close frame': `${CONNECTED}line.close(1001, "moving")
WAIT 1ms
ASSERT first.close_answered
ASSERT line.events.filter(e => e.type == CLIENT_CLOSE).map(e => e.code) == [1001]`,
    'failed: no answer to a dropped socket': `${CONNECTED}line.simulate_disconnect()\nWAIT 1ms\nASSERT first.close_answered`,
    'passed: a handler for the connectivity check': silent(
      'onConnectivityCheck: (c) => checks.append(c)',
    ),
    'passed: a test that names its host': silent(
      'onConnectionAttempt: (c) => {\n  IF c.url.host STARTS WITH "ws-":\n    checks.append(c)\n}',
    ),
    'passed: a ping with an ID':
      'ASSERT PING_MESSAGE("a").id == "a"\nASSERT PING_MESSAGE.action == 22',
    'invalid: a member of a connection': `${CONNECTED}ASSERT first.hots IS null`,
    'invalid: a member of an event': `${CONNECTED}ASSERT line.events[0].tpye IS null`,
    'invalid: a field of a frame in a map': `${CONNECTED}line.send_to_client({ action: HEARTBEAT, chanel: "a" })\nASSERT true`,
    'passed: a field that the protocol lacks': `${CONNECTED}line.send_to_client({ action: HEARTBEAT, novelty: 1 })\nASSERT first.is_open`,
  });
  for (const [name, { status, message }] of Object.entries(results)) {
    expect(status, `${name}: ${message}`).toBe(name.split(':')[0]);
  }
});

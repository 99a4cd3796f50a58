// Misspelling any one name in a passing spec never leaves it passing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runSnippets } from '../support/spec.js';

// Text in single quotes is data. Every other word is a name, be it a keyword, a variable, a member,
// an option, a type or a state in double quotes. Most checks are negative, as those hide a slip best.
const SPECS = [
  `mock = MockHttpClient(onRequest: (req) => req.respond_with(200, [{'name': 'a'}], headers: {}))
install_mock(mock)
client = Rest(options: ClientOptions(key: 'a.b:c', useBinaryProtocol: false, httpMaxRetryCount: 2))
ASSERT client.auth.clientId IS null AND client.auth.tokenDetails == null
page = AWAIT client.channels.get('c').history(limit: 5, direction: "forwards")
ASSERT NOT page.hasNext() AND page.items[0].encoding IS null
ASSERT page.items.first IS NOT PresenceMessage
ASSERT NONE mock.captured_requests WHERE method == 'PUT'
ASSERT mock.captured_requests.last.url.path NOT CONTAINS 'presence'
ASSERT mock.captured_requests[0].headers['X-None'] IS absent
AWAIT client.channels.get('c').publish(message: Message(name: 'n', extras: null))
answer = AWAIT client.request('GET', '/x', version: 3)
ASSERT answer.errorMessage != 'x'`,

  `sent = []
socket = MockWebSocket(
  onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
  onMessageFromClient: (frame) => {
    sent.append(frame)
    IF frame.action == ATTACH:
      socket.send_to_client(ProtocolMessage(action: ATTACHED, channel: frame.channel, flags: 0))
  })
install_mock(socket)
client = Realtime(options: {key: 'a.b:c', echoMessages: false})
AWAIT_STATE client.connection.state == ConnectionState.connected WITH timeout: 2s
channel = client.channels.get('c', RealtimeChannelOptions(attachOnSubscribe: true))
broken = false
channel.on("failed", () => { broken = true })
changes = []
channel.on((change) => changes.append(change))
AWAIT channel.attach()
socket.send_to_client(ProtocolMessage(action: MESSAGE, channel: 'd', messages: [Message(clientId: 'x')]))
ASSERT NOT broken AND channel.errorReason IS null
ASSERT channel.state != "detached" AND channel.state NOT IN [ChannelState.failed, "suspended"]
ASSERT changes.none(seen => seen.reason != null OR seen.current == ChannelState.detaching)
ASSERT sent.filter(each => each.action == DETACH).isEmpty
ASSERT sent[0].params IS null AND client.connection.errorReason == null
ASSERT socket.events.filter(type: SERVER_DISCONNECT).length == 0`,

  `FUNCTION score(hits, bonus = 0):
  RETURN hits * 10 + bonus
total = score(2, bonus: 1)
FOR turn IN range(2):
  total += turn
waiting = Future.delayed(Duration(seconds: 1))
ASSERT NOT waiting.isCompleted AND total IS NOT String
ASSERT NOT to_json([total]).startsWith('x')
Future.error(ErrorInfo(code: 1)) FAILS WITH problem
ASSERT problem.statusCode != 500
poll_until(() => total > 1, interval: 5ms)`,
];

const NAME = /'[^']*'|\b[A-Za-z_]\w+/g;

const slip = fc.record({ place: fc.nat(), letter: fc.constantFrom(...'qxz'), swaps: fc.boolean() });

function misspell(name: string, { place, letter, swaps }) {
  const at = 1 + (place % (name.length - 1));
  const [left, right] = [name[at - 1], name[at]];
  // Underscores and letter case mean nothing in some names, so moving those is no slip.
  if (swaps && left !== right && /^([a-z]{2}|[A-Z]{2})$/.test(left + right)) {
    return name.slice(0, at - 1) + right + left + name.slice(at + 1);
  }
  return name.slice(0, at) + (/[a-z]/.test(name) ? letter : letter.toUpperCase()) + name.slice(at);
}

test('a spec with one name misspelt does not pass', async () => {
  const places = SPECS.flatMap((spec) =>
    [...spec.matchAll(NAME)].filter(([word]) => word[0] !== "'").map((match) => ({ spec, match })),
  );
  const slips = fc.sample(slip, { seed: 1, numRuns: places.length });
  const mutants = places.map(({ spec, match: { 0: name, index } }, i) => {
    const wrong = misspell(name, slips[i]);
    return [
      `${wrong} for ${name} (${i})`,
      spec.slice(0, index) + wrong + spec.slice(index + name.length),
    ];
  });
  const originals = SPECS.map((spec, i) => [`original ${i}`, spec]);
  const results = await runSnippets(Object.fromEntries([...originals, ...mutants]), [
    '--jobs',
    '1',
  ]);

  for (const [name] of originals)
    expect(results[name].status, results[name].message).toBe('passed');
  expect(mutants.length).toBeGreaterThan(250);
  expect(mutants.map(([name]) => name).filter((name) => results[name].status === 'passed')).toEqual(
    [],
  );
}, 60_000);

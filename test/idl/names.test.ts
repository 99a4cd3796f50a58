// A name must mean something, in `run` and in `check` alike.
import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cli, writeProject } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const SETUP = `sent = []
heard = []
ws = MockWebSocket(
  onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
  onMessageFromClient: (frame) => {
    sent.append(frame)
    IF frame.action == ATTACH:
      ws.send_to_client(ProtocolMessage(action: ATTACHED, channel: frame.channel))
  }
)
install_mock(ws)
install_mock(MockHttpClient(onRequest: (req) => req.respond_with(200, [{name: "a"}])))
client = Realtime(options: ClientOptions(key: "a.b:c"))
client.connection.on((change) => heard.append(change))
channel = client.channels.get("quay")
AWAIT channel.attach()
`;

/** Each passes as written. «A name» in it is one that can be misspelt. */
const SOUND = [
  'ASSERT client.connection.«errorReason» IS null',
  'ASSERT NOT channel.«properties».«attachSerial»',
  'ASSERT channel.presence.«syncComplete» != 5',
  'ASSERT heard[0].«reason» IS null',
  'ASSERT heard.filter(c => c.«retryIn» == 1).length == 0',
  'FOR frame IN sent:\n  ASSERT frame.«channelSerial» IS null',
  'ASSERT NONE sent WHERE «channelSerial» == "x"',
  'ASSERT Message(«name»: "a").«encoding» IS null',
  'ASSERT ErrorInfo(«code»: 1, «statusCode»: 2).«requestId» IS null',
  'ASSERT ClientOptions(«key»: "a.b:c", «defaultTokenParams»: {«clientId»: "x"}) IS NOT null',
  'ASSERT Message.«fromEncoded» IS NOT null',
  'note = Message(name: "a")\nnote.«clientId» = "ida"\nASSERT note IS NOT null',
  'page = AWAIT channel.«history»(«limit»: 1, «direction»: "«forwards»")\nASSERT page.«items»[0].«clientId» IS null',
  'ASSERT client.channels.get("pier", {«modes»: ["«subscribe»"]}) IS NOT null',
  'client.connection.«once»("«suspended»", (c) => FAIL("no"))\nASSERT true',
  'channel.presence.unsubscribe("«enter»", (m) => 1)\nASSERT true',
  'ASSERT channel.state != "«detached»" AND channel.state != ChannelState.«failed»',
  'ASSERT client.connection.state NOT IN ["«closed»", "«closing»"]',
  'AWAIT_STATE channel.state != "«detaching»"',
  'ws.send_to_client(ProtocolMessage(action: MESSAGE, «channel»: "x", «messages»: [{«name»: "a"}]))\nASSERT true',
  'ASSERT ConnectionDetails(«maxIdleInterval»: 1).«serverId» IS null',
  'AWAIT channel.publish(name: "a", data: 5) FAILS WITH error\nASSERT error.«cause» IS null',
];

/** Names that are nowhere in the IDL, and are sound all the same. */
const BEYOND_THE_IDL = [
  'ASSERT client.connection.recoveryKey IS NOT null',
  'ASSERT ClientOptions(key: "a.b:c", closeOnUnload: false) IS NOT null',
  'ASSERT client HAS connection AND NOT (channel HAS connection)',
  'ASSERT Message(data: {a: 1}).data.anything IS null',
  'ws.send_to_client(ProtocolMessage(action: MESSAGE, messages: [{futureField: 1}]))\nASSERT true',
];

/** Not near any name, so only the SDK can tell. */
const INVENTED = [
  'ASSERT channel.barnacle IS null',
  'ASSERT ClientOptions(key: "a.b:c", barnacle: 1) IS NOT null',
  'ASSERT Message.barnacle IS NOT null',
  'client.auth.barnacle = 1\nASSERT true',
  'AWAIT channel.attach(barnacle: 1)\nASSERT true',
  'channel.barnacle() FAILS WITH error',
];

/** Wrong whatever the SDK has. */
const NEVER_SOUND = [
  'ASSERT channel.state != ConnectionState.connected',
  'word = "a"\nASSERT word.clientId IS null',
  'ASSERT sent.action IS null',
  'client.connection.on("attached", (c) => 1)\nASSERT true',
];

const plain = (code: string) => code.replace(/[«»]/g, '');
const slips = SOUND.flatMap((code, seed) =>
  [...code.matchAll(/«(\w+)»/g)].map(({ 0: marked, 1: meant, index }) => {
    const [at] = fc.sample(fc.integer({ min: 1, max: meant.length - 1 }), { seed, numRuns: 1 });
    const slip = `${meant.slice(0, at)}q${meant.slice(at)}`;
    return {
      meant,
      slip,
      code: plain(code.slice(0, index) + slip + code.slice(index + marked.length)),
    };
  }),
);
const codes = [
  ...SOUND.map(plain),
  ...BEYOND_THE_IDL,
  ...INVENTED,
  ...NEVER_SOUND,
  ...slips.map(({ code }) => code),
];

let cwd: string;
const outcomes = new Map<string, any>();
beforeAll(async () => {
  const spec = specOf(
    Object.fromEntries(codes.map((code, index) => [`case ${index}`, SETUP + code])),
  );
  cwd = writeProject({ 'specs/names.md': spec });
  const { tests } = (await runIn(cwd, ['specs', '--jobs', '1'])).results;
  const { findings } = JSON.parse((await cli(['check', 'specs', '--json'], { cwd })).stdout);
  const lines = spec.split('\n');
  tests.forEach((result, index) => {
    const own = findings
      .filter(({ line }) => line >= result.line && line < (tests[index + 1]?.line ?? Infinity))
      .map((each) => ({
        ...each,
        text: lines[each.line - 1].slice(each.column - 1, each.endColumn - 1),
      }));
    outcomes.set(codes[index], { ...result, findings: own });
  });
});
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test.each(SOUND.map(plain))('sound: %s', (code) => {
  expect(outcomes.get(code)).toMatchObject({ status: 'passed', message: null, findings: [] });
});

test.each(BEYOND_THE_IDL)('beyond the IDL: %s', (code) => {
  const { status, message, findings } = outcomes.get(code);
  expect(status, message).toBe('passed');
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each(INVENTED)('invented: %s', (code) => {
  const message = expect.stringContaining('barnacle');
  expect(outcomes.get(code)).toMatchObject({
    status: 'invalid',
    message,
    findings: [{ severity: 'warning', message, text: 'barnacle' }],
  });
});

test.each(NEVER_SOUND)('never sound: %s', (code) => {
  expect(outcomes.get(code)).toMatchObject({
    status: 'invalid',
    findings: [{ severity: 'error' }],
  });
});

test.each(slips)('$slip in: $code', ({ code, meant, slip }) => {
  const message = expect.stringMatching(new RegExp(`${slip}.*; did you mean ${meant}\\?`, 'i'));
  expect(outcomes.get(code)).toMatchObject({
    status: 'invalid',
    message,
    findings: [{ severity: 'error', message, text: expect.stringMatching(`^"?${slip}"?$`) }],
  });
});

test('check warns of "{name}" in text only where the name is in scope', async () => {
  const code =
    'berth = 1\nf = (ship) => "{ship.name} at ${berth}"\nASSERT "{berth} {ship} {}" != f';
  const dir = writeProject({ 'a.md': specOf({ inserts: code }) });
  const { findings } = JSON.parse((await cli(['check', 'a.md', '--json'], { cwd: dir })).stdout);
  rmSync(dir, { recursive: true });
  expect(findings.map(({ rule, message }) => `${rule} ${message.split(' ')[0]}`)).toEqual([
    'missed-insert {ship.name}',
    'missed-insert {berth}',
  ]);
});

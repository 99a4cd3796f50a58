import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../../dist/index.js';
import { runCases } from '../library/run-cases.js';
import { cli, project, ROOT } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const APP = `reply = POST https://sandbox.realtime.ably-nonprod.net/apps
  WITH body: {"keys": [{}]}
key = parse_json(reply.body).keys[0].keyStr
rest = Rest(options: ClientOptions(key: key, endpoint: "nonprod:sandbox"))`;

const THROUGH_PROXY = `client = Realtime(options: ClientOptions(
  key: key, clientId: "ann", endpoint: "localhost", port: session.proxy_port, tls: false))
AWAIT_STATE client.connection.state == ConnectionState.connected`;

const skewOf = (
  least: number,
  most: number,
) => `skew = (AWAIT rest.time()).millisecondsSinceEpoch - now().millisecondsSinceEpoch
ASSERT skew > ${least} AND skew < ${most}`;

runCases(
  {
    'a token expires after its hour': `${APP}
token = AWAIT rest.auth.requestToken()
holder = Rest(options: ClientOptions(token: token.token, endpoint: "nonprod:sandbox"))
WAIT 59 minutes
AWAIT holder.channels.get("a").history()
WAIT 2 minutes
AWAIT holder.channels.get("a").history() FAILS WITH error
ASSERT error.code IN [40142, 40171]`,

    'heartbeats keep a connection through the proxy for ten minutes': `${APP}
session = create_proxy_session(endpoint: "nonprod:sandbox")
${THROUGH_PROXY}
ADVANCE_TIME(600000)
ASSERT client.connection.state == ConnectionState.connected
ASSERT session.get_log().filter(e => e.type == "ws_connect").length == 1`,

    'a member leaves 15 s after a timed rule drops its connection': `${APP}
session = create_proxy_session(endpoint: "nonprod:sandbox", rules: [
  { match: { type: "delay_after_ws_connect", delayMs: 60000 }, action: { type: "disconnect" } }
])
${THROUGH_PROXY}
session.add_rules([{ match: { type: "ws_connect" }, action: { type: "refuse_connection" } }])
AWAIT client.channels.get("a").presence.enter()
WAIT 74 seconds
ASSERT (AWAIT rest.channels.get("a").presence.get()).items.length == 1
WAIT 2 seconds
ASSERT (AWAIT rest.channels.get("a").presence.get()).items.length == 0`,

    'a delayed request takes its time on the clock': `${APP}
session = create_proxy_session(endpoint: "nonprod:sandbox", rules: [
  { match: { type: "http_request" }, action: { type: "http_delay", delayMs: 9000 } }
])
slow = Rest(options: ClientOptions(key: key, endpoint: "localhost", port: session.proxy_port, tls: false))
began = now().millisecondsSinceEpoch
AWAIT slow.time()
ASSERT now().millisecondsSinceEpoch - began == 9006`,

    "a spec sets the service's clock, and queryTime makes up for it": `${APP}
set_clock_skew(10 minutes)
AWAIT rest.auth.requestToken() FAILS WITH error
ASSERT error.code == 40104
careful = Rest(options: ClientOptions(key: key, endpoint: "nonprod:sandbox", queryTime: true))
AWAIT careful.auth.requestToken()
${skewOf(599_000, 601_000)}
set_clock_skew(-60000)
${skewOf(-61_000, -59_000)}`,

    'the next test has no skew': `${APP}\n${skewOf(-1000, 1000)}`,
    'a skew has a limit': ['set_clock_skew(1000000000000)', 'invalid', /ten years/],

    'many requests may start at once': `${APP}
sent = []
FOR i IN 1..150:
  sent.append(rest.time())
ASSERT (AWAIT_ALL sent).length == 150`,

    'what is not modelled voids the verdict': [
      `${APP}\nASSERT http_request("GET", "https://sandbox.realtime.ably-nonprod.net/sse").status != 200`,
      'skipped',
      /has not modelled: server-sent events/,
    ],
    'a loopback port where nothing listens refuses': [
      'http_request("GET", "http://127.0.0.1:1/")',
      'failed',
      /ECONNREFUSED/,
    ],
    'an SDK that is refused without end is stopped': [
      `${APP}\nFOR i IN 1..300:\n  AWAIT rest.request("GET", "/nowhere", version: 3)`,
      'failed',
      /after 200 were refused/,
    ],
  },
  { folder: 'integration/proxy' },
);

test('a seed repeats every byte of a run, whatever ran before; another seed does not', async () => {
  const code = `${APP}
session = create_proxy_session(endpoint: "nonprod:sandbox")
${THROUGH_PROXY}
AWAIT client.channels.get("a").presence.enter()
session.trigger_action({ type: "disconnect" })
AWAIT client.channels.get("a").publish("late", "x")
FAIL(session.session_id + session.get_log().map(e => e.timestamp).join(" "))`;
  const cwd = project({
    'a.md': specOf({ 'realtime/proxy/RTN15/a-0': code, 'realtime/proxy/RTN15/b-1': code }),
  });
  const failures = async (options: object) =>
    (await run({ paths: ['a.md'], cwd, cache: false, ...options })).tests.map(
      ({ failure }) => failure,
    );
  const first = await failures({});
  expect(first[0].wire.map(({ text }) => text).join()).toMatch(/resume=.*ACK/);
  expect(await failures({ reverse: true })).toEqual(first);
  expect((await failures({ seed: 2 }))[0].wire).not.toEqual(first[0].wire);
});

test('the bundled specs pass in real time too, and the summary says which clock it was', async () => {
  const args = [join(ROOT, 'specs/examples'), '--tier', 'integration,proxy', '--jobs', '1'];
  for (const [flags, clock] of [
    [[], 'on virtual time'],
    [['--real-time'], 'in real time'],
  ] as const) {
    const { results, stdout } = await runIn(project(), [...args, ...flags]);
    expect(new Set(results.tests.map(({ status }) => status))).toEqual(new Set(['passed']));
    expect(results.realTime).toBe(flags.length > 0);
    expect(stdout).toContain(clock);
  }
});

test('real time and a skew can come from the config file, and reach the rerun command', async () => {
  const dir = project({
    'a.md': specOf({
      'rest/integration/RSC16/a-0': `${APP}\n${skewOf(-310_000, -290_000)}\nFAIL("as planned")`,
    }),
    'uts-runner.config.yaml': 'real-time: true\nclock-skew: -5m',
  });
  const { results, stdout } = await runIn(dir, ['a.md']);
  expect(results.tests).toMatchObject([
    {
      message: expect.stringContaining('as planned'),
      rerun: expect.stringMatching(/--clock-skew -300000ms.* --real-time/),
    },
  ]);
  expect(stdout).toContain('in real time, its clock 300 s behind');
});

test.each([
  [['--clock-skew', 'soon'], 'Expected a duration'],
  [['--clock-skew', '-1m', '--sandbox', 'http://127.0.0.1:1'], 'outside sandbox'],
])('%j is a usage error', async (flags, cause) => {
  const { code, stderr } = await cli(['run', 'specs', ...flags]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test("a test that dials a server of the user's own reaches it, on real time", async () => {
  const server = createServer((_request, response) =>
    response.setHeader('content-type', 'application/json').end('[1234]'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const spec = specOf({
    'rest/integration/RSC16/own-0': `
rest = Rest(options: ClientOptions(key: "a.b:c", endpoint: "127.0.0.1", tls: false, port: ${server.address().port}, useBinaryProtocol: false))
ASSERT (AWAIT rest.time()).millisecondsSinceEpoch == 1234`,
    'rest/integration/RSC16/next-0': `ASSERT now().millisecondsSinceEpoch == ${Date.UTC(2026, 0, 1)}`,
  });
  const { results } = await runIn(project({ 'a.md': spec }), ['a.md']);
  expect(results.tests.map(({ status, message }) => message ?? status)).toEqual([
    'passed',
    'passed',
  ]);
});

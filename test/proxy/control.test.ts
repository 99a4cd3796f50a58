import { networkInterfaces } from 'node:os';
import { describe, expect, test } from 'vitest';
import { signOfWebPage } from '../../mocks/http/web-pages.js';
import { ProxyClient } from '../../src/proxy/client.js';
import { eventually, freePort, MIB, request, rule, sharedProxy } from './harness.js';

const proxy = sharedProxy();
const target = { restHost: 'localhost:1', insecure: true };
const answerWith = (status, more?) =>
  rule({ type: 'http_request' }, { type: 'http_respond', status }, more);
const hasIPv6 = Object.values(networkInterfaces()).some((list) =>
  list?.some(({ address }) => address === '::1'),
);

describe('routes', () => {
  test('health', async () => {
    expect(await proxy.call('GET', '/health')).toMatchObject({ status: 200, json: { ok: true } });
  });

  test('a session takes the port it is given, holds it, and frees it', async () => {
    const port = await freePort();
    const { status, json } = await proxy.call('POST', '/sessions', { target, port });
    expect([status, json]).toEqual([
      201,
      { sessionId: expect.any(String), proxy: { host: `localhost:${port}`, port } },
    ]);
    expect(await proxy.call('POST', '/sessions', { target, port })).toMatchObject({
      status: 409,
      json: { error: `port: ${port} is taken` },
    });
    const path = `/sessions/${json.sessionId}`;
    expect((await proxy.call('GET', path)).json).toMatchObject({
      ...json,
      target: { ...target, realtimeHost: target.restHost },
      timeoutMs: 30_000,
      ruleCount: 0,
    });
    expect((await proxy.call('DELETE', path)).json).toEqual({ events: [] });
    expect((await proxy.call('POST', '/sessions', { target, port })).status).toBe(201);
  });

  test.runIf(hasIPv6)('a session is on both addresses of localhost', async () => {
    const session = await proxy.session();
    for (const host of ['127.0.0.1', '::1']) {
      expect((await session.fetch('/', { host })).json).toEqual({ real: true });
    }
  });

  test('rules are appended, or prepended', async () => {
    const session = await proxy.session([answerWith(401, { times: 1 })]);
    const add = (status, position?) =>
      proxy.call('POST', `${session.path}/rules`, {
        rules: [answerWith(status, { times: 1 })],
        position,
      });
    expect((await add(402)).json).toEqual({ ruleCount: 2 });
    expect((await add(403, 'prepend')).json).toEqual({ ruleCount: 3 });
    for (const status of [403, 401, 402, 200]) {
      expect((await session.fetch('/')).status).toBe(status);
    }
    expect((await add(404, 'append')).json).toEqual({ ruleCount: 1 });
  });

  test('an action needs an open WebSocket', async () => {
    const session = await proxy.session();
    expect((await session.trigger({ type: 'disconnect' })).status).toBe(409);
    await session.connect();
    expect((await session.trigger({ type: 'disconnect' })).json).toEqual({ ok: true });
    expect((await session.trigger({ type: 'disconnect' })).status).toBe(409);
  });

  test('DELETE gives the log and ends both sides', async () => {
    const session = await proxy.session();
    const { client, server } = await session.connect();
    const { events } = (await proxy.call('DELETE', session.path)).json;
    expect(events).toMatchObject([
      { type: 'ws_connect', ruleMatched: null },
      { type: 'ws_disconnect', initiator: 'proxy' },
    ]);
    expect(new Date(events[0].timestamp).toISOString()).toBe(events[0].timestamp);
    await Promise.all([client.closed, server.closed]);
    await expect(session.fetch('/')).rejects.toThrow('ECONNREFUSED');
  });

  test('a session goes when its time runs out', async () => {
    const { json } = await proxy.call('POST', '/sessions', { target, timeoutMs: 50 });
    await eventually(async () =>
      expect((await proxy.call('GET', `/sessions/${json.sessionId}`)).status).toBe(404),
    );
    await expect(request(json.proxy.port, '/')).rejects.toThrow('ECONNREFUSED');
  });

  test.each([
    ['GET', '/sessions/none', 404],
    ['DELETE', '/sessions/none', 404],
    ['GET', '/sessions/none/log', 404],
    ['POST', '/sessions/none/rules', 404],
    ['POST', '/sessions/none/actions', 404],
    ['GET', '/elsewhere', 404],
    ['PUT', '/sessions', 405],
  ])('%s %s is %i', async (method, path, status) => {
    const json = { error: expect.any(String) };
    expect(await proxy.call(method, path)).toMatchObject({ status, json });
  });
});

describe('malformed input', () => {
  const frame = { type: 'ws_frame_to_client' };
  const http = { type: 'http_request' };
  const suppress = { type: 'suppress' };
  const withRule = (...args: [any, any, any?]) => ({ target, rules: [rule(...args)] });

  test.each([
    ['the body is not JSON', '{'],
    ['body: expected object', '[]'],
    ['target: is required', {}],
    ['target: needs realtimeHost or restHost', { target: {} }],
    ['target.restHost: expected host or host:port', { target: { restHost: 'http://localhost' } }],
    ['target.restHost: expected host or host:port', { target: { restHost: 'localhost:99999' } }],
    ['port: ', { target, port: 70_000 }],
    ['timeoutMs: ', { target, timeoutMs: 2 ** 31 }],
    ['rule: unknown field; did you mean rules?', { target, rule: [] }],
    ['rules[0].match: is required', withRule(undefined, suppress)],
    ['rules[0].match.type: "ws_frame" is not a match', withRule({ type: 'ws_frame' }, suppress)],
    ['rules[0].match.chanel: unknown field', withRule({ ...frame, chanel: 'a' }, suppress)],
    ['did you mean ATTACHED?', withRule({ ...frame, action: 'ATACHED' }, suppress)],
    ['rules[0].match.action: 99 is not', withRule({ ...frame, action: 99 }, suppress)],
    ['rules[0].match.delayMs: is required', withRule({ type: 'delay_after_ws_connect' }, suppress)],
    ['rules[0].action.type: "supress" is not an action', withRule(frame, { type: 'supress' })],
    ['rules[0].action.type: "constructor" is not', withRule(frame, { type: 'constructor' })],
    ['rules[0].action.type: suppress cannot be applied to http_request', withRule(http, suppress)],
    ['rules[0].action.message: is required', withRule(frame, { type: 'replace' })],
    ['rules[0].action.closeCode: ', withRule(frame, { type: 'close', closeCode: 1006 })],
    ['rules[0].action.status: ', withRule(http, { type: 'http_respond', status: 42 })],
    [
      'rules[0].action.headers.A: is not a header value',
      withRule(http, { type: 'http_respond', status: 200, headers: { A: 'x\r\ny' } }),
    ],
    ['rules[0].time: unknown field', withRule(frame, suppress, { time: 1 })],
    ['target.host: unknown field', { target: { host: 'localhost' } }],
    ['rules[0].times: ', withRule(frame, suppress, { times: -1 })],
    ['rules: a session holds at most 1000', { target, rules: Array(1001).fill(answerWith(200)) }],
  ])('400 %s', async (error, body) => {
    const { status, json } = await proxy.call('POST', '/sessions', body);
    expect([status, json]).toEqual([400, { error: expect.stringContaining(error) }]);
  });

  test('a faulty rule or action changes nothing', async () => {
    const session = await proxy.session();
    const add = async (body) => (await proxy.call('POST', `${session.path}/rules`, body)).json;
    expect((await add({ rules: [answerWith(500), {}] })).error).toMatch(/^rules\[1\]\.match/);
    expect((await add({ rules: [answerWith(500)], position: 'top' })).error).toMatch(/^position/);
    expect((await session.trigger(suppress)).json.error).toMatch(/^type: .* be applied now/);
    expect((await session.fetch('/')).status).toBe(200);
  });

  test('null and zero stand for absent fields', async () => {
    const match = { ...http, count: 0, channel: null };
    const action = { type: 'http_respond', status: 418, message: null };
    const session = await proxy.session([rule(match, action, { times: 0, comment: null })], {
      port: null,
      timeoutMs: 0,
    });
    for (let i = 0; i < 2; i++) expect((await session.fetch('/')).status).toBe(418);
  });

  test('a huge body is refused', async () => {
    const headers = { Connection: 'keep-alive' };
    expect(await proxy.call('POST', '/sessions', ' '.repeat(4 * MIB + 1), headers)).toMatchObject({
      status: 413,
      json: { error: 'the body is over the limit of 4 MiB' },
    });
  });
});

test.each([
  [{ Origin: 'https://page.example' }, 403],
  [{ Origin: 'http://localhost:3000' }, 403],
  [{ Origin: 'null' }, 403],
  [{ Host: 'page.example' }, 403],
  [{ Host: 'localhost.page.example:9100' }, 403],
  [{ Host: 'container:9100' }, 403],
  [{ 'Sec-Fetch-Site': 'cross-site' }, 403],
  [{ Host: 'localhost:9100', Origin: 'http://localhost:9100' }, 201],
  [{ Host: '[::1]:9100' }, 201],
])('a control request with %j gets %i', async (headers, status) => {
  expect((await proxy.call('POST', '/sessions', { target }, headers)).status).toBe(status);
});

// Called directly, so that no test listens beyond loopback.
test('beyond loopback, Host may be any name that a page cannot rebind', () => {
  const guard = (host) => signOfWebPage({ host }, { server: 'proxy', boundHost: 'ci.example' });
  for (const host of ['ci.example:9100', 'container:9100', '203.0.113.7', '[2001:db8::1]:9100']) {
    expect(guard(host)).toBeUndefined();
  }
  expect(guard('page.example:9100')).toContain('does not name this proxy');
});

test('the client speaks each route, and explains failures', async () => {
  const client = new ProxyClient(`http://localhost:${proxy.port}/`);
  expect(await client.health()).toEqual({ ok: true });
  const { sessionId, proxy: address } = await client.createSession({ target });
  expect(await client.addRules(sessionId, [answerWith(204)])).toEqual({ ruleCount: 1 });
  await request(address.port, '/');
  expect(await client.log(sessionId)).toMatchObject([{ path: '/' }, { status: 204 }]);
  await expect(client.trigger(sessionId, { type: 'close' })).rejects.toMatchObject({
    status: 409,
    message: expect.stringContaining('no open WebSocket'),
  });
  expect(await client.close(sessionId)).toHaveLength(2);
  const nowhere = new ProxyClient(`http://127.0.0.1:${await freePort()}`);
  await expect(nowhere.health()).rejects.toThrow(/cannot reach the proxy at .*ECONNREFUSED/);
  expect(() => new ProxyClient('localhost:9100')).toThrow('must be an http(s) URL');
});

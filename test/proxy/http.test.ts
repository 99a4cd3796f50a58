import { decode } from '@msgpack/msgpack';
import { describe, expect, test } from 'vitest';
import { eventually, MIB, rule, sharedProxy } from './harness.js';

const proxy = sharedProxy();
const anyRequest = { type: 'http_request' };
const teapot = { type: 'http_respond', status: 418 };

test('requests and answers pass unchanged, and are logged', async () => {
  const session = await proxy.session();
  const body = Buffer.from([0, 255, 128]);
  session.upstream.answer = (response) =>
    response.writeHead(201, ['Link', '<./a>', 'Link', '<./b>', 'X-Name', 'é']).end(body);
  const url = '/channels/a%3Ab/../messages?x=1&y=%20';
  const headers = { 'X-Ably-Version': '4' };
  const answer = await session.fetch(url, { method: 'POST', body, headers });
  expect(answer).toMatchObject({ status: 201, bytes: body });
  expect(answer.headers).toMatchObject({ link: '<./a>, <./b>', 'x-name': 'é' });
  const [seen] = session.upstream.requests;
  expect(seen).toMatchObject({ method: 'POST', url, body });
  expect(seen.headers.host).toBe(session.upstream.host);
  expect(seen.rawHeaders).toContain('X-Ably-Version');
  expect(await session.log()).toMatchObject([
    {
      type: 'http_request',
      method: 'POST',
      path: '/channels/a%3Ab/../messages',
      queryParams: { x: '1', y: ' ' },
      headers: { 'x-ably-version': '4' },
      ruleMatched: null,
    },
    { type: 'http_response', status: 201, ruleMatched: null },
  ]);
});

test('an offer of HTTP/2 stays an ordinary request', async () => {
  const session = await proxy.session();
  const headers = { Connection: 'Upgrade', Upgrade: 'h2c' };
  expect((await session.fetch('/', { method: 'POST', body: 'hi', headers })).status).toBe(200);
  expect(String(session.upstream.requests[0].body)).toBe('hi');
});

test('HTTP goes to restHost, and WebSockets to realtimeHost', async () => {
  const [{ upstream: rest }, { upstream: realtime }] = [
    await proxy.session(),
    await proxy.session(),
  ];
  const target = { restHost: rest.host, realtimeHost: realtime.host, insecure: true };
  const session = await proxy.session([], { target });
  await Promise.all([session.fetch('/'), session.dial()]);
  expect([rest.requests.length, rest.peers.length]).toEqual([1, 0]);
  expect([realtime.requests.length, realtime.peers.length]).toEqual([0, 1]);
});

describe('matching', () => {
  test.each([
    [{ method: 'post' }, ['GET /', 'POST /'], [200, 418]],
    [{ pathContains: '/time' }, ['GET /a?/time', 'GET /a/time/b'], [200, 418]],
    [{ pathContains: '/a:b' }, ['GET /a%3Ab', 'GET /%'], [418, 200]],
    [{ queryContains: { a: '*', b: '2' } }, ['GET /?b=2', 'GET /?a&b=2'], [200, 418]],
    [{ method: 'PUT', count: 2 }, ['PUT /', 'GET /', 'PUT /', 'PUT /'], [200, 200, 418, 200]],
  ])('%j', async (match, requests, statuses) => {
    const session = await proxy.session([rule({ ...anyRequest, ...match }, teapot)]);
    for (const [index, line] of requests.entries()) {
      const [method, path] = line.split(' ');
      expect((await session.fetch(path, { method })).status).toBe(statuses[index]);
    }
  });

  test('the first rule wins until its times are used up, while later ones count', async () => {
    const session = await proxy.session([
      rule(anyRequest, { type: 'passthrough' }, { times: 2, comment: 'let two by' }),
      rule({ ...anyRequest, count: 3 }, teapot),
    ]);
    for (const status of [200, 200, 418, 200]) {
      expect((await session.fetch('/')).status).toBe(status);
    }
    const labels = (await session.log('http_request')).map((event) => event.ruleMatched);
    expect(labels).toEqual(['let two by', 'let two by', 'rule-1', null]);
  });
});

describe('actions', () => {
  const body = { error: { code: 41800 } };

  test('http_respond answers in the format asked for, without the upstream', async () => {
    const headers = { Server: 'Edge', 'Content-Length': '1' };
    const session = await proxy.session([rule(anyRequest, { ...teapot, body, headers })]);
    expect(await session.fetch('/')).toMatchObject({ json: body, headers: { server: 'Edge' } });
    const packed = await session.fetch('/', { headers: { Accept: 'application/x-msgpack' } });
    expect(packed.headers['content-type']).toBe('application/x-msgpack');
    expect(decode(packed.bytes)).toEqual(body);
    expect(session.upstream.requests).toEqual([]);
  });

  test('http_respond can send text', async () => {
    const page = { ...teapot, body: '<p>down</p>', headers: { 'content-type': 'text/html' } };
    const session = await proxy.session([rule(anyRequest, page)]);
    expect(String((await session.fetch('/')).bytes)).toBe('<p>down</p>');
  });

  test('http_replace_response lets the request take effect', async () => {
    const action = { type: 'http_replace_response', status: 503, body };
    const session = await proxy.session([rule(anyRequest, action)]);
    const answer = await session.fetch('/', { method: 'POST', body: 'once' });
    expect(answer).toMatchObject({ status: 503, json: body });
    expect(session.upstream.requests.map(({ body }) => String(body))).toEqual(['once']);
    expect(await session.log('http_response')).toMatchObject([
      { status: 503, upstreamStatus: 200 },
    ]);
  });

  test('http_delay holds the request', async () => {
    const session = await proxy.session([rule(anyRequest, { type: 'http_delay', delayMs: 150 })]);
    const start = performance.now();
    expect((await session.fetch('/')).json).toEqual({ real: true });
    expect(performance.now() - start).toBeGreaterThan(145);
  });

  test('http_drop closes with no answer', async () => {
    const session = await proxy.session([rule(anyRequest, { type: 'http_drop' })]);
    await expect(session.fetch('/')).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect(session.upstream.requests).toEqual([]);
    expect(await session.log()).toMatchObject([{ type: 'http_request' }, { action: 'http_drop' }]);
  });
});

describe('bad traffic', () => {
  test.each([{ type: 'passthrough' }, { type: 'http_replace_response', status: 200 }])(
    'a dead upstream is a 502 under $type',
    async (action) => {
      const session = await proxy.session([rule(anyRequest, action)]);
      session.upstream.stop();
      const { status, json } = await session.fetch('/');
      expect([status, json.error.message]).toEqual([502, expect.stringContaining('ECONNREFUSED')]);
      expect(await session.log('http_response')).toMatchObject([
        { status: 502, error: expect.stringContaining(session.upstream.host) },
      ]);
    },
  );

  test('an upstream that dies in mid-answer cuts the answer', async () => {
    const session = await proxy.session();
    session.upstream.answer = (response) => response.write('half');
    const failure = session.fetch('/').catch((error) => error);
    await eventually(async () => expect(await session.log('http_response')).toHaveLength(1));
    session.upstream.stop();
    expect(await failure).toMatchObject({ code: 'ECONNRESET' });
    expect(await session.log('action')).toMatchObject([{ action: 'response_cut' }]);
  });

  test('a client that gives up releases the upstream', async () => {
    const session = await proxy.session();
    const giveUp = new AbortController();
    const released = new Promise((resolve) => {
      session.upstream.answer = (response) => (response.on('close', resolve), giveUp.abort());
    });
    await expect(session.fetch('/', { signal: giveUp.signal })).rejects.toThrow('aborted');
    await released;
    expect(await session.log('http_response')).toEqual([]);
  });

  test.each([{}, { 'Transfer-Encoding': 'chunked' }])('a huge body is 413: %j', async (framing) => {
    const session = await proxy.session();
    const headers = { Connection: 'keep-alive', ...framing };
    const body = Buffer.alloc(8 * MIB + 1);
    expect((await session.fetch('/', { method: 'POST', body, headers })).status).toBe(413);
    expect(session.upstream.requests).toEqual([]);
  });

  test('a request cannot choose its own upstream', async () => {
    const [session, other] = [await proxy.session(), await proxy.session()];
    expect((await session.fetch(`http://${other.upstream.host}/`)).status).toBe(400);
    expect((await session.fetch(`//${other.upstream.host}/`)).status).toBe(200);
    await session.dial(`//${other.upstream.host}/`);
    expect([other.upstream.requests, other.upstream.peers]).toEqual([[], []]);
  });
});

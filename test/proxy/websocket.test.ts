import { once } from 'node:events';
import { decode, encode } from '@msgpack/msgpack';
import { describe, expect, test } from 'vitest';
import { eventually, json, rule, sharedProxy } from './harness.js';

const proxy = sharedProxy();
const onConnect = (more = {}) => ({ type: 'ws_connect', ...more });
const toClient = (action, more = {}) => ({ type: 'ws_frame_to_client', action, ...more });
const toServer = (action, more = {}) => ({ type: 'ws_frame_to_server', action, ...more });
const after = (delayMs, more = {}) => ({ type: 'delay_after_ws_connect', delayMs, ...more });
const [heartbeat, ack, connected] = [{ action: 0 }, { action: 1 }, { action: 4 }];
const message = { action: 9, error: { code: 50000 } };

describe('forwarding', () => {
  test('the handshake and the frames pass unchanged, and are logged', async () => {
    const session = await proxy.session();
    const options = { headers: { 'Ably-Agent': 'test/1' }, protocols: ['one', 'two'] };
    const { client, server } = await session.connect('/a?key=k%3As', options);
    expect(server.request).toMatchObject({ url: '/a?key=k%3As' });
    expect(server.request!.headers['ably-agent']).toBe('test/1');
    expect(client.socket.protocol).toBe('one');
    client.socket.send('{ "action": 10 }');
    expect(await server.received(1)).toEqual([
      { data: Buffer.from('{ "action": 10 }'), binary: false },
    ]);
    server.socket.send(Buffer.from([255, 0]));
    expect(await client.received(1)).toEqual([{ data: Buffer.from([255, 0]), binary: true }]);
    expect(await session.log()).toMatchObject([
      { type: 'ws_connect', url: expect.stringMatching(/^ws:/), queryParams: { key: 'k:s' } },
      { type: 'ws_frame', direction: 'client_to_server', message: { action: 10 } },
      { direction: 'server_to_client', message: null, error: expect.stringMatching(/^not json/) },
    ]);
  });

  test.each([
    ['client', 'server'],
    ['server', 'client'],
  ])('pings, pongs and each kind of close pass from the %s', async (from, to) => {
    const session = await proxy.session();
    for (const [code, reason, hangUp] of [
      [4001, 'bye', (socket) => socket.close(4001, 'bye')],
      [1005, '', (socket) => socket.close()],
      [1006, '', (socket) => socket.terminate()],
    ] as const) {
      const ends = await session.connect();
      const heard = Promise.all([once(ends[to].socket, 'ping'), once(ends[from].socket, 'pong')]);
      ends[from].socket.ping('hello');
      expect((await heard).map(String)).toEqual(['hello', 'hello']);
      hangUp(ends[from].socket);
      expect(await ends[to].closed).toEqual({ code, reason });
    }
    expect(await session.log('ws_disconnect')).toMatchObject(
      [4001, 1005, 1006].map((closeCode) => ({ initiator: from, closeCode })),
    );
  });

  test("the upstream's refusal is passed on, and a dead upstream is a 502", async () => {
    const session = await proxy.session();
    session.upstream.upgrade = (_request, socket) =>
      socket.end('HTTP/1.1 401 No\r\nContent-Length: 2\r\n\r\nno');
    await expect(session.dial()).rejects.toThrow('401');
    session.upstream.stop();
    await expect(session.dial()).rejects.toThrow('502');
    expect(await session.log('ws_disconnect')).toMatchObject([
      { initiator: 'server', status: 401 },
      { initiator: 'server', status: 502, error: expect.stringContaining('ECONNREFUSED') },
    ]);
  });

  test('a malformed handshake is a 400', async () => {
    const session = await proxy.session();
    const headers = { Connection: 'Upgrade', Upgrade: 'websocket' };
    const { status, json } = await session.fetch('/', { headers });
    expect([status, json.error.message]).toEqual([400, expect.stringContaining('Key')]);
    await session.upstream.peers[0].closed;
  });
});

describe('ws_connect', () => {
  test('refuse_connection, by count and by query', async () => {
    const refuse = { type: 'refuse_connection' };
    const session = await proxy.session([
      rule(onConnect({ count: 1 }), refuse),
      rule(onConnect({ queryContains: { resume: '*' } }), refuse),
    ]);
    await expect(session.dial()).rejects.toMatchObject({ code: 'ECONNRESET' });
    await expect(session.dial('/?resume=k')).rejects.toMatchObject({ code: 'ECONNRESET' });
    await session.dial();
    expect(session.upstream.peers).toHaveLength(1);
    const labels = (await session.log('ws_connect')).map((event) => event.ruleMatched);
    expect(labels).toEqual(['rule-0', 'rule-1', null]);
  });

  test.each([
    [{ type: 'accept_and_close', closeCode: 1011 }, 1011, []],
    [{ type: 'close' }, 1000, []],
    [{ type: 'disconnect' }, 1006, []],
    [{ type: 'inject_to_client_and_close', message }, 1000, [message]],
  ])('%j', async (action, code, messages) => {
    const session = await proxy.session([rule(onConnect(), action)]);
    const client = await session.dial();
    expect(await client.closed).toMatchObject({ code });
    expect(await client.messages()).toEqual(messages);
    expect(await session.log('ws_disconnect')).toMatchObject([
      { initiator: 'proxy', closeCode: code, ruleMatched: 'rule-0' },
    ]);
  });

  test('a handshake can be answered, or held', async () => {
    const session = await proxy.session([
      rule(onConnect(), { type: 'http_respond', status: 503 }, { times: 1 }),
      rule(onConnect(), { type: 'delay', delayMs: 100 }),
    ]);
    await expect(session.dial()).rejects.toThrow('503');
    const start = performance.now();
    await session.dial();
    expect(performance.now() - start).toBeGreaterThan(95);
  });
});

describe('frames', () => {
  test.each(['OBJECT_SYNC', 'object_sync', 20, '20'])('action %j matches', async (action) => {
    const session = await proxy.session([rule(toClient(action), { type: 'suppress' })]);
    const { client, server } = await session.connect();
    server.send({ action: 20 }, { action: 21 });
    expect(await client.messages(1)).toEqual([{ action: 21 }]);
    expect((await session.log('ws_frame'))[0].ruleMatched).toBe('rule-0');
  });

  test('a match keeps to its direction and channel, and HEARTBEAT is no wildcard', async () => {
    const session = await proxy.session([
      rule(toServer(0, { channel: 'a' }), { type: 'suppress' }),
    ]);
    const { client, server } = await session.connect();
    const matched = { action: 0, channel: 'a' };
    const others = [{ action: 0, channel: 'b' }, { action: 1, channel: 'a' }, null];
    client.send(matched, ...others);
    server.send(matched);
    expect(await server.messages(3)).toEqual(others);
    expect(await client.messages(1)).toEqual([matched]);
  });

  test('count runs across connections', async () => {
    const replace = { type: 'replace', message };
    const session = await proxy.session([rule(toClient('CONNECTED', { count: 2 }), replace)]);
    for (const expected of [connected, message, connected]) {
      const { client, server } = await session.connect();
      server.send(heartbeat, connected);
      expect(await client.messages(2)).toEqual([heartbeat, expected]);
    }
  });

  test.each([
    [{ type: 'passthrough' }, [heartbeat, ack, connected], 4000],
    [{ type: 'suppress' }, [heartbeat, connected], 4000],
    [{ type: 'delay', delayMs: 50 }, [heartbeat, ack, connected], 4000],
    [{ type: 'replace', message }, [heartbeat, message, connected], 4000],
    [{ type: 'inject_to_client', message }, [heartbeat, ack, message, connected], 4000],
    [{ type: 'inject_to_client_and_close', message, closeCode: 4002 }, [heartbeat, message], 4002],
    [{ type: 'suppress_onwards' }, [heartbeat], 4000],
    [{ type: 'close', closeCode: 1001 }, [heartbeat], 1001],
    [{ type: 'disconnect' }, [heartbeat], 1006],
  ])('%j acts in its turn behind a held frame', async (action, messages, code) => {
    const session = await proxy.session([
      rule(toClient('HEARTBEAT'), { type: 'delay', delayMs: 30 }),
      rule(toClient('ACK'), action),
    ]);
    const { client, server } = await session.connect();
    const start = performance.now();
    server.send(heartbeat, ack, connected);
    server.socket.close(4000);
    expect(await client.closed).toMatchObject({ code });
    expect(performance.now() - start).toBeGreaterThan(29);
    expect(await client.messages()).toEqual(messages);
  });

  test('a frame to the server can be replaced, or answered', async () => {
    const session = await proxy.session([
      rule(toServer('ACK'), { type: 'replace', message: connected }),
      rule(toServer('HEARTBEAT'), { type: 'inject_to_client', message }),
    ]);
    const { client, server } = await session.connect();
    client.send(ack, heartbeat);
    expect(await server.messages(2)).toEqual([connected, heartbeat]);
    expect(await client.messages(1)).toEqual([message]);
  });

  test('suppress_onwards silences one direction of one connection, pings too', async () => {
    const session = await proxy.session([
      rule(after(0), { type: 'suppress_onwards' }, { times: 1 }),
    ]);
    const first = await session.connect();
    await eventually(async () => expect(await session.log('action')).toHaveLength(1));
    let pings = 0;
    first.client.socket.on('ping', () => pings++);
    first.server.send(heartbeat);
    first.server.socket.ping();
    await once(first.server.socket, 'pong');
    first.client.send(ack);
    expect(await first.server.messages(1)).toEqual([ack]);
    first.server.socket.close();
    await first.client.closed;
    expect([pings, first.client.frames]).toEqual([0, []]);

    const second = await session.connect();
    second.server.send(connected);
    expect(await second.client.messages(1)).toEqual([connected]);
  });
});

describe('encodings', () => {
  const rules = [rule(toClient('ACK'), { type: 'inject_to_client', message })];

  test('msgpack is matched, injected and logged', async () => {
    const session = await proxy.session(rules);
    const { client, server } = await session.connect('/?format=msgpack');
    server.socket.send(encode({ action: 1, data: Buffer.from('hi') }));
    const [, injected] = await client.received(2);
    expect([injected.binary, decode(injected.data)]).toEqual([true, message]);
    expect((await session.log('ws_frame'))[0].message).toEqual({ action: 1, data: 'aGk=' });
  });

  test('JSON in a binary frame is still JSON', async () => {
    const session = await proxy.session(rules);
    const { client, server } = await session.connect('/?format=json');
    server.socket.send(Buffer.from(json(ack)));
    expect(await client.messages(2)).toEqual([ack, message]);
    expect(client.frames.map(({ binary }) => binary)).toEqual([true, false]);
  });
});

describe('timed rules and actions applied now', () => {
  test('a timer ends with its connection, and keeps its times for the next', async () => {
    const action = { type: 'inject_to_client_and_close', message, closeCode: 4003 };
    const session = await proxy.session([rule(after(500), action, { times: 1, comment: 'late' })]);
    const first = await session.connect();
    first.client.socket.close();
    await first.server.closed;
    const start = performance.now();
    const { client } = await session.connect();
    expect(await client.closed).toMatchObject({ code: 4003 });
    expect(performance.now() - start).toBeGreaterThan(495);
    expect(await client.messages()).toEqual([message]);
    expect(await session.log('action')).toMatchObject([{ ruleMatched: 'late', message }]);
  });

  test.each([
    [{ type: 'disconnect' }, 1006, []],
    [{ type: 'close', closeCode: 4004 }, 4004, []],
    [{ type: 'inject_to_client_and_close', message }, 1000, [message]],
  ])('%j acts on the newest connection, ahead of held frames', async (action, code, messages) => {
    const session = await proxy.session([
      rule(toClient('ACK'), { type: 'delay', delayMs: 60_000 }),
    ]);
    const older = await session.connect();
    const { client, server } = await session.connect();
    server.send(ack);
    await eventually(async () => expect(await session.log('ws_frame')).toHaveLength(1));
    await session.trigger(action);
    expect(await client.closed).toMatchObject({ code });
    expect(await client.messages()).toEqual(messages);
    expect(await server.closed).toMatchObject({ code: 1006 });
    await session.trigger({ type: 'inject_to_client', message: connected });
    expect(await older.client.messages(1)).toEqual([connected]);
  });
});

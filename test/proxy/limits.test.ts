import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { ProxyClient } from '../../src/proxy/client.js';
import { eventually, MIB, rule, sharedProxy } from './harness.js';

const proxy = sharedProxy();

test('sessions share neither rules nor logs', async () => {
  const faulty = await proxy.session([rule({ type: 'http_request' }, { type: 'http_drop' })]);
  const sound = await proxy.session();
  const { client, server } = await sound.connect();
  await faulty.connect();
  await faulty.trigger({ type: 'disconnect' });
  await proxy.call('DELETE', faulty.path);
  client.send({ action: 0 });
  await server.received(1);
  expect((await sound.fetch('/')).status).toBe(200);
  const types = (await sound.log()).map(({ type }) => type);
  expect(types).toEqual(['ws_connect', 'ws_frame', 'http_request', 'http_response']);
});

test('broken HTTP and broken frames cost only their own connection', async () => {
  const session = await proxy.session();
  const { client, server } = await session.connect();
  const get = 'GET / HTTP/1.1\r\nHost: localhost\r\n';
  const handshake = `${get}Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: ${'A'.repeat(22)}==\r\n`;
  for (const text of [
    'nonsense\r\n\r\n',
    `CONNECT ${session.upstream.host} HTTP/1.1\r\nHost: localhost\r\n\r\n`,
    `${get}\r\n${handshake}\r\n`,
    `${handshake}Sec-WebSocket-Protocol: a, a\r\n\r\n`,
    `${handshake}\r\nÿÿÿÿÿÿÿÿÿÿ`,
  ]) {
    const socket = connect(session.port, '127.0.0.1').on('error', () => {});
    socket.resume().write(text, 'latin1');
    await new Promise((resolve) => socket.on('close', resolve));
  }
  client.send({ action: 0 });
  expect(await server.messages(1)).toEqual([{ action: 0 }]);
});

test.each([
  ['json', '['.repeat(100_000) + ']'.repeat(100_000), 'nested too deeply'],
  ['json', `"${'x'.repeat(4 * MIB)}"`, 'over 4 MiB'],
  ['msgpack', Buffer.from('dcffff'.repeat(100_000), 'hex'), 'ends too soon'],
])('a %s frame that cannot be logged is still forwarded (%#)', async (format, data, error) => {
  const session = await proxy.session();
  const { client, server } = await session.connect(`/?format=${format}`);
  client.socket.send(data);
  expect((await server.received(1))[0].data.equals(Buffer.from(data))).toBe(true);
  expect((await session.log('ws_frame'))[0].error).toContain(error);
});

test('a client that sends all before it reads still gets its 413', async () => {
  for (const port of [proxy.port, (await proxy.session()).port]) {
    const socket = connect(port, '127.0.0.1');
    const head = `POST /sessions HTTP/1.1\r\nConnection: close\r\nHost: localhost\r\n`;
    socket.write(`${head}Content-Length: ${32 * MIB}\r\n\r\n`);
    socket.write(Buffer.alloc(32 * MIB));
    await once(socket, 'drain');
    expect(String(Buffer.concat(await socket.toArray()))).toMatch(/^HTTP\/1.1 413 .*limit/s);
  }
});

test('a frame over the limit closes the connection with 1009', async () => {
  const session = await proxy.session();
  const { client, server } = await session.connect();
  client.socket.send(Buffer.alloc(16 * MIB + 1));
  expect(await client.closed).toMatchObject({ code: 1009 });
  expect(await server.closed).toMatchObject({ code: 1009 });
  expect((await session.log('ws_disconnect'))[0].error).toContain('limit of 16 MiB');
});

test('a slow reader holds the sender back, and loses nothing', async () => {
  const session = await proxy.session();
  const { client, server } = await session.connect();
  const count = 96;
  client.socket.pause();
  for (let index = 0; index < count; index++) server.socket.send(Buffer.alloc(MIB, index));
  server.socket.close(4000);
  await new Promise((resolve) => setTimeout(resolve, 500));
  expect((await session.log('ws_frame')).length).toBeLessThan(count / 2);
  client.socket.resume();
  expect(await client.closed).toMatchObject({ code: 4000 });
  expect(client.frames.map(({ data }) => data[0])).toEqual([...Array(count).keys()]);
});

test.each([
  [50_010, ''],
  [20, 'x'.repeat(MIB)],
])('a cut log says so, and %i frames still pass in order', async (count, data) => {
  const session = await proxy.session();
  const { client, server } = await session.connect();
  for (let serial = 0; serial < count; serial++) client.send({ serial, data });
  const messages = await server.messages(count);
  expect(messages.every(({ serial }, index) => serial === index)).toBe(true);
  const log = await proxy.call('GET', `${session.path}/log`);
  const { events, truncated, droppedEvents } = log.json;
  expect([truncated, events.at(-1).action]).toEqual([true, 'log_truncated']);
  expect(events.filter(({ type }) => type === 'ws_frame').length + droppedEvents).toBe(count);
  const api = new ProxyClient(`http://localhost:${proxy.port}`);
  await expect(api.log(session.path.split('/')[2])).rejects.toThrow('the log was cut');
});

test('a session takes 256 open requests, and more once they end', async () => {
  const hold = { type: 'http_delay', delayMs: 60_000 };
  const session = await proxy.session([rule({ type: 'http_request' }, hold, { times: 256 })]);
  const socket = connect(session.port, '127.0.0.1');
  socket.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(256));
  await eventually(async () => expect(await session.log()).toHaveLength(256));
  expect((await session.fetch('/')).status).toBe(429);
  await expect(session.dial()).rejects.toThrow('429');
  await once(socket.destroy(), 'close');
  await eventually(async () => expect((await session.fetch('/')).status).toBe(200));
  session.upstream.answer = () => {};
  for (let i = 0; i < 2; i++) session.fetch('/').catch(() => {});
  await eventually(() => expect(session.upstream.requests).toHaveLength(3));
});

test('the 501st session is refused', async () => {
  const api = new ProxyClient(`http://localhost:${proxy.port}`);
  const create = () => api.createSession({ target: { restHost: 'localhost:1' } });
  const first = await create();
  for (let count = 1; count < 500; count++) await create();
  await expect(create()).rejects.toThrow('limit of 500 sessions');
  await api.close(first.sessionId);
  await create();
});

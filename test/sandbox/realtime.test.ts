import { once } from 'node:events';
import { decode as applyDelta } from '@ably/vcdiff-decoder';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ACTIONS, FLAGS } from '../../mocks/protocol.js';
import { encodeVcdiff } from '../../src/sandbox/realtime/vcdiff.js';
import { until, useSandbox } from './support.js';

const { newApp } = useSandbox();
const message = (msgSerial: number, data: string, channel = 'a') => ({
  action: ACTIONS.MESSAGE,
  channel,
  msgSerial,
  messages: [{ data }],
});
const presence = (msgSerial: number, ...members: object[]) => ({
  action: ACTIONS.PRESENCE,
  channel: 'a',
  msgSerial,
  presence: members,
});
const [PRESENT, ENTER, LEAVE, UPDATE] = [1, 2, 3, 4];

test.each([true, false])(
  'payloads cross between formats (publisher binary: %s)',
  async (binary) => {
    const app = await newApp();
    const payloads = ['héllo', { n: [1] }, Buffer.from([0, 255, 7])];
    const got: unknown[] = [];
    const reader = app.realtime({ useBinaryProtocol: !binary }).channels.get('a');
    await reader.subscribe(({ data }) => got.push(data));
    const writer = app.realtime({ useBinaryProtocol: binary }).channels.get('a');
    const { serials } = await writer.publish(payloads.map((data) => ({ data })));
    await until(() => expect(got).toEqual(payloads));
    const { items } = await reader.history({ direction: 'forwards' });
    expect(items.map(({ data }) => data)).toEqual(payloads);
    expect(items.map(({ serial }) => serial)).toEqual(serials);
  },
);

test('a resume keeps the ID, replays what was missed, and does not publish twice', async () => {
  const app = await newApp();
  const first = await app.socket({ echo: 'false' });
  const { channelSerial } = await first.attach('a');
  const ack = await first.ask(message(0, 'once'));
  first.ws.terminate();
  await app.http('POST /channels/a/messages', { data: 'missed' });

  const { connectionKey } = first.hello.connectionDetails;
  const second = await app.socket({ echo: 'false', resume: connectionKey });
  expect(second.hello.connectionId).toBe(first.hello.connectionId);
  expect(second.hello.connectionDetails.connectionKey).not.toBe(connectionKey);
  expect(await second.ask(message(0, 'once'))).toEqual(ack);
  expect((await second.attach('a', { channelSerial })).flags & FLAGS.RESUMED).toBeTruthy();
  expect((await second.next()).messages).toMatchObject([{ data: 'missed' }]);
  expect((await app.http('GET /channels/a/messages')).body).toHaveLength(2);

  const lost = await second.attach('a', { channelSerial: 'elsewhere' });
  expect([lost.flags & FLAGS.RESUMED, lost.error.code]).toEqual([0, 90003]);
  expect(await second.ask({ action: ACTIONS.CLOSE })).toEqual({ action: ACTIONS.CLOSED });
  const third = await app.socket({ recover: connectionKey });
  expect(third.hello.error.code).toBe(80008);
  expect(third.hello.connectionId).not.toBe(first.hello.connectionId);
});

test('an idle connection gets the kind of heartbeat that it asked for', async () => {
  const app = await newApp();
  const inBand = await app.socket({ heartbeatInterval: '100', heartbeats: 'true' });
  expect(await inBand.next()).toEqual({ action: ACTIONS.HEARTBEAT });
  const plain = await app.socket({ heartbeatInterval: '100' });
  await once(plain.ws, 'ping');
  const ping = { action: ACTIONS.HEARTBEAT, id: 'p1' };
  expect(await plain.ask(ping)).toEqual(ping);
});

test('modes are those asked for and permitted, and a refused publish gets a NACK', async () => {
  const app = await newApp();
  const client = await app.socket({ key: app.narrowKey });
  expect((await client.attach('news:uk')).flags).toBe(FLAGS.SUBSCRIBE | FLAGS.PRESENCE_SUBSCRIBE);
  expect((await client.attach('news:fr', { flags: FLAGS.SUBSCRIBE })).flags).toBe(FLAGS.SUBSCRIBE);
  expect(await client.attach('secret')).toMatchObject({
    action: ACTIONS.ERROR,
    error: { code: 40160 },
  });
  expect((await client.attach(':bad')).error.code).toBe(40010);
  expect(await client.ask(message(0, 'x', 'news:uk'))).toMatchObject({
    action: ACTIONS.NACK,
    msgSerial: 0,
    error: { code: 40160 },
  });
  expect((await client.ask(message(1, 'x'.repeat(65_537), 'desk'))).error.code).toBe(40009);
  expect((await client.ask(message(2, 'x', 'desk'))).action).toBe(ACTIONS.ACK);
});

test('rewind and untilAttach divide history at the attachment', async () => {
  const app = await newApp();
  await app.http('POST /channels/a/messages', [{ data: '1' }, { data: '2' }, { data: '3' }]);
  const channel = app.realtime().channels.get('a', { params: { rewind: '2' } });
  const got: unknown[] = [];
  await channel.subscribe(({ data }) => got.push(data));
  await channel.publish('later', '4');
  await until(() => expect(got).toEqual(['2', '3', '4']));
  const { items } = await channel.history({ untilAttach: true });
  expect(items.map(({ data }) => data)).toEqual(['3', '2', '1']);
});

test('presence syncs in pages, up to the limit of the app', async () => {
  const app = await newApp({ limits: { presence: { maxMembers: 150 } } });
  const host = await app.socket();
  await host.attach('a');
  const members = Array.from({ length: 150 }, (_, n) => ({ action: ENTER, clientId: `m${n}` }));
  await host.ask(presence(0, ...members));
  await host.next();
  expect((await host.ask(presence(1, { action: ENTER, clientId: 'extra' }))).error.code).toBe(
    91003,
  );
  expect((await host.ask(presence(2, { action: ENTER }))).error.code).toBe(91000);

  const guest = await app.socket();
  expect((await guest.attach('a')).flags & FLAGS.HAS_PRESENCE).toBeTruthy();
  const pages = [await guest.next(), await guest.next()];
  expect(pages.map((page) => [page.presence.length, page.channelSerial.endsWith(':')])).toEqual([
    [100, false],
    [50, true],
  ]);
  expect(await app.realtime().channels.get('a').presence.get()).toHaveLength(150);
});

test('a member survives re-entry, and leaves some time after its transport is lost', async () => {
  const app = await newApp();
  const watcher = await app.socket();
  await watcher.attach('a');
  const seen = async () => (await watcher.next()).presence[0];
  const member = await app.socket({ clientId: 'ann', remainPresentFor: '100' });
  await member.attach('a');
  member.send(presence(0, { action: UPDATE, data: 'here' }));
  const entered = await seen();
  expect(entered).toMatchObject({ action: ENTER, id: `${member.hello.connectionId}:0:0` });
  member.send(presence(1, { action: ENTER, data: 'here', id: entered.id }));
  expect(await seen()).toEqual(entered);
  expect((await app.http('GET /channels/a/presence')).body).toMatchObject([{ action: PRESENT }]);
  member.ws.terminate();
  expect(await seen()).toMatchObject({ action: LEAVE, clientId: 'ann', data: 'here' });
  const history = await app.http('GET /channels/a/presence/history');
  expect(history.body).toMatchObject([{ action: LEAVE }, { action: ENTER }]);
});

test.each([true, false])(
  'similar payloads come as deltas (binary: %s)',
  async (useBinaryProtocol) => {
    const app = await newApp();
    let deltas = 0;
    const vcdiff = { decode: (delta: any, base: any) => (deltas++, applyDelta(delta, base)) };
    const client = app.realtime({ useBinaryProtocol, plugins: { vcdiff } });
    const channel = client.channels.get('a', { params: { delta: 'vcdiff' } });
    const got: unknown[] = [];
    await channel.subscribe(({ data }) => got.push(data));
    const note = 'the same long opening, über alles, every time';
    const payloads = [{ note, n: 1 }, { note, n: 2 }, `${note}!`, Buffer.from(note), 'unlike'];
    for (const data of payloads) await channel.publish('n', data);
    await until(() => expect(got).toEqual(payloads));
    expect(deltas).toBe(3);
  },
);

test('an independent decoder reads every delta', () => {
  const part = fc.uint8Array({ maxLength: 300, size: 'max', max: 5 });
  const property = fc.property(part, part, part, (shared, before, after) => {
    const source = Buffer.concat([before, shared, Buffer.from([9])]);
    const target = Buffer.concat([shared, after, before]);
    expect(Buffer.from(applyDelta(encodeVcdiff(source, target), source))).toEqual(target);
  });
  fc.assert(property, { seed: 1 });
});

test('a frame that breaks the protocol fails its own connection only', async () => {
  const app = await newApp();
  const bystander = await app.socket();
  const deep = `{"action":0,"x":${'['.repeat(100)}${']'.repeat(100)}}`;
  for (const frame of ['{', 'null', '{"action":99}', '{"action":15,"channel":"a"}', deep]) {
    const client = await app.socket();
    client.ws.send(frame);
    expect(await client.next()).toMatchObject({ action: ACTIONS.ERROR, error: { code: 80013 } });
  }
  const { ws } = await app.socket();
  ws.send('x'.repeat(600_000));
  expect((await once(ws, 'close'))[0]).toBe(1009);
  expect((await bystander.attach('a')).action).toBe(ACTIONS.ATTACHED);
});

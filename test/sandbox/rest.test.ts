import { describe, expect, test } from 'vitest';
import { basic, until, useSandbox } from './support.js';

const { newApp } = useSandbox();
const dataOf = (page: any) => page.items.map(({ data }: any) => data);

describe.each([true, false])('binary: %s', (useBinaryProtocol) => {
  test('pages stay put while messages arrive', async () => {
    const channel = (await newApp()).rest({ useBinaryProtocol }).channels.get('a b/c');
    await channel.publish(['1', '2', '3', '4'].map((data) => ({ data })));
    const first = await channel.history({ limit: 2 });
    await channel.publish('late', '5');
    const second = (await first.next())!;
    expect([dataOf(first), dataOf(second), second.hasNext()]).toEqual([
      ['4', '3'],
      ['2', '1'],
      false,
    ]);
    const forwards = await channel.history({ limit: 3, direction: 'forwards' });
    expect(dataOf(await (await forwards.next())!.first())).toEqual(['1', '2', '3']);
    expect(dataOf(await channel.history({ end: 1000 }))).toEqual([]);
  });

  test('batches succeed and fail by channel', async () => {
    const app = await newApp();
    const narrow = app.rest({ useBinaryProtocol, key: app.narrowKey });
    expect(
      await narrow.batchPublish({ channels: ['desk', 'b'], messages: [{ data: 'x' }] }),
    ).toMatchObject({
      successCount: 1,
      results: [{ channel: 'desk', serials: [expect.any(String)] }, { error: { code: 40160 } }],
    });
    const rest = app.rest({ useBinaryProtocol });
    expect((await rest.batchPresence(['lobby', 'b'])).results).toMatchObject([
      { channel: 'lobby', presence: [{ clientId: 'porter' }] },
      { channel: 'b', presence: [] },
    ]);
    expect(dataOf(await rest.channels.get('lobby').presence.get())).toEqual([Buffer.from([1, 2])]);
  });

  test('a message can be updated, appended to and deleted', async () => {
    const app = await newApp();
    const live: unknown[] = [];
    await app
      .realtime()
      .channels.get('drafts:1')
      .subscribe((m) => live.push([m.action, m.data]));
    const { channels } = app.rest({ useBinaryProtocol });
    const channel = channels.get('drafts:1');
    const serial = (await channel.publish('title', 'a')).serials[0]!;
    await channel.updateMessage({ serial, data: 'b' }, { description: 'typo' });
    await channel.appendMessage({ serial, data: 'c' });
    expect(await channel.getMessage(serial)).toMatchObject({ name: 'title', data: 'bc' });
    await channel.deleteMessage({ serial });
    expect(dataOf(await channel.getMessageVersions(serial))).toEqual(['a', 'b', 'bc', 'bc']);
    expect((await channel.history()).items).toMatchObject([{ action: 'message.delete' }]);
    await until(() =>
      expect(live).toEqual([
        ['message.create', 'a'],
        ['message.update', 'b'],
        ['message.append', 'c'],
        ['message.delete', 'bc'],
      ]),
    );
    await expect(channels.get('plain').getMessage(serial)).rejects.toMatchObject({ code: 93002 });
  });
});

test('annotations are summarised by the method that their type names', async () => {
  const app = await newApp();
  const [serial] = (await app.http('POST /channels/drafts:1/messages', {})).body.serials;
  const path = `/channels/drafts:1/messages/${serial}`;
  for (const method of ['total', 'flag', 'distinct', 'unique', 'multiple']) {
    const votes = [
      { clientId: 'ann', name: 'up', count: 2 },
      { clientId: 'ann', name: 'down' },
      { clientId: 'bob', name: 'up' },
      { clientId: 'bob', name: 'up', action: 1 },
    ];
    await app.http(
      `POST ${path}/annotations`,
      votes.map((vote) => ({ ...vote, type: `v:${method}.v1` })),
    );
  }
  const ann = { total: 1, clientIds: ['ann'], clipped: false };
  const { summary } = (await app.http(`GET ${path}`)).body.annotations;
  expect(summary).toEqual({
    'v:total.v1': { total: 2 },
    'v:flag.v1': ann,
    'v:distinct.v1': { up: ann, down: ann },
    'v:unique.v1': { down: ann },
    'v:multiple.v1': {
      up: expect.objectContaining({ total: 2, clientIds: { ann: 2 } }),
      down: expect.objectContaining({ total: 1 }),
    },
  });
  expect((await app.http(`GET ${path}/annotations`)).body).toHaveLength(20);
});

test('a message ID is published once', async () => {
  const { http } = await newApp();
  const publish = async (body: unknown) => (await http('POST /channels/a/messages', body)).body;
  const first = await publish({ id: 'k', data: 'first' });
  expect(await publish({ id: 'k', data: 'second' })).toEqual(first);
  expect((await publish([{ id: 'x' }, { id: 'y' }])).error.code).toBe(40031);
  expect((await http('GET /channels/a/messages')).body).toMatchObject([{ data: 'first' }]);
});

test('an envelope carries the status and headers in the body', async () => {
  const { http } = await newApp();
  expect(await http('GET /nowhere?envelope=json')).toMatchObject({
    status: 200,
    body: {
      statusCode: 404,
      headers: { 'x-ably-errorcode': '40400' },
      response: { error: { code: 40400 } },
    },
  });
});

test('stats add up publishes and fixtures by unit', async () => {
  const app = await newApp();
  const inbound = (count: number) => ({ realtime: { messages: { count } } });
  await app.http('POST /stats', [
    { intervalId: '2020-03-01:10:05', inbound: inbound(2) },
    { intervalId: '2020-03-01:10:45', inbound: inbound(3) },
  ]);
  await app.http('POST /channels/a/messages', { data: 'x' });
  const { items } = await app.rest().stats({ unit: 'hour', direction: 'forwards' });
  expect(items[0]).toMatchObject({ intervalId: '2020-03-01:10', unit: 'hour' });
  expect(items.map(({ entries }) => entries['messages.inbound.all.messages.count'])).toEqual([
    5, 1,
  ]);
});

test('push keeps devices and subscriptions, and a device controls only its own', async () => {
  const app = await newApp();
  const { admin } = app.rest().push;
  const device = (id: string): any => ({
    id,
    clientId: 'ann',
    platform: 'android',
    formFactor: 'phone',
    deviceSecret: `secret-${id}`,
    push: { recipient: { transportType: 'ablyChannel', channel: `inbox-${id}` } },
  });
  await admin.deviceRegistrations.save(device('d1'));
  await admin.deviceRegistrations.save(device('d2'));
  await admin.publish({ deviceId: 'd2' }, { data: { hi: 'there' } });
  expect((await app.http('GET /channels/inbox-d2/messages')).body).toHaveLength(1);
  expect((await app.http('GET /channels/inbox-d1/messages')).body).toHaveLength(0);

  const asD1 = { ...basic(app.narrowKey), 'x-ably-devicesecret': 'secret-d1' };
  const subscribe = async (deviceId: string) =>
    (await app.http('POST /push/channelSubscriptions', { channel: 'desk', deviceId }, asD1)).status;
  expect([await subscribe('d1'), await subscribe('d2')]).toEqual([201, 401]);
  expect((await admin.channelSubscriptions.listChannels({})).items).toEqual(['desk']);
  await admin.deviceRegistrations.removeWhere({ clientId: 'ann' });
  expect((await admin.channelSubscriptions.list({ channel: 'desk' })).items).toEqual([]);
  await expect(admin.deviceRegistrations.get('d1')).rejects.toMatchObject({ statusCode: 404 });
});

test('bad requests are refused with their cause', async () => {
  const { http } = await newApp();
  const cases = [
    ['GET /nowhere', undefined, 404, 'no such path'],
    ['PUT /time', undefined, 405, 'does not take PUT'],
    ['GET /channels/%E0', undefined, 400, 'percent-encoding'],
    ['GET /channels/a/messages?limit=1001', undefined, 400, 'limit'],
    ['GET /channels/a/messages?start=2&end=1', undefined, 400, 'start'],
    ['POST /channels/a/messages', '{', 400, 'not valid json'],
    ['POST /channels/a/messages', { name: 5 }, 400, 'messages.0.name'],
    ['POST /channels/a/messages', { connectionKey: 'x' }, 400, 'connectionKey'],
    ['POST /channels/a/messages?_forceNack=true', {}, 400, '_forceNack'],
    ['POST /channels/a/messages', 'x'.repeat(600_000), 413, '524288'],
    ['POST /apps', { keys: [{ capability: '{"a":["fly"]}' }] }, 400, 'capability.a.0'],
    ['POST /push/publish', { recipient: {}, data: {} }, 400, 'push.recipient'],
  ] as const;
  for (const [route, body, status, cause] of cases) {
    const reply = await http(route, body);
    expect([route, reply.status, reply.body.error.message]).toEqual([
      route,
      status,
      expect.stringContaining(cause),
    ]);
  }
});

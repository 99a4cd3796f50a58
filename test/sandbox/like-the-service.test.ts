// Behaviour that the SDKs' native suites and Ably's documentation show the service to have.
import { once } from 'node:events';
import { request } from 'node:http';
import Ably from 'ably';
import { LiveObjects } from 'ably/liveobjects';
import { SignJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import { ACTIONS, FLAGS } from '../../mocks/protocol.js';
import { LIMITS } from '../../src/sandbox/limits.js';
import { basic, bearer, useSandbox } from './support.js';

const { newApp } = useSandbox({ allowHost: ['Sandbox.Example'] });
const dataOf = (messages: any[]) => messages.map(({ data }) => data);
const numbered = (count: number) => Array.from({ length: count }, (_, i) => ({ data: `${i}` }));
const refusal = ({ status, body }: any) => [status, body.error?.code];

function jwt(key: string, seconds: number) {
  const [kid, secret] = key.split(':');
  const iat = Math.floor(Date.now() / 1000);
  return new SignJWT({ iat, exp: iat + seconds })
    .setProtectedHeader({ alg: 'HS256', kid })
    .sign(Buffer.from(secret));
}

/** What `fetch` would not send: another Host, or a full URL for a path. */
async function rawStatus(port: number, path: string, headers = {}) {
  const sent = request({ host: '127.0.0.1', port, path, headers, agent: false }).end();
  return (await once(sent, 'response'))[0].resume().statusCode;
}

describe('authentication', () => {
  test('text that is no token is fatal, on connecting and on reauthorising', async () => {
    const app = await newApp();
    const fatal = { action: ACTIONS.ERROR, error: { code: 40101 } };
    expect((await app.socket({ access_token: 'gibberish' })).hello).toMatchObject(fatal);
    const auth = { action: ACTIONS.AUTH, auth: { accessToken: 'gibberish' } };
    expect(await (await app.socket()).ask(auth)).toMatchObject(fatal);
  });

  test('a JWT needs a known app, and on a revocable key lasts an hour', async () => {
    const app = await newApp();
    const use = async (key: string, seconds: number) =>
      refusal(await app.http('GET /stats', undefined, bearer(await jwt(key, seconds))));
    expect(await use('nobody.key:secret', 60)).toEqual([404, 40400]);
    expect(await use(app.revocableKey, 7200)).toEqual([400, 40003]);
    expect(await use(app.revocableKey, 3600)).toEqual([200, undefined]);
    expect(await use(app.key, 7200)).toEqual([200, undefined]);
  });

  test('token requests are checked', async () => {
    const { http, key } = await newApp();
    const path = `/keys/${key.split(':')[0]}/requestToken`;
    const status = async (body: object) => (await http(`POST ${path}`, body)).status;
    expect(await status({ capability: '{"a":["*","publish"]}' })).toBe(400);
    expect(await status({ nonce: 'n'.repeat(15) })).toBe(400);
    expect(await status({ nonce: 'n'.repeat(16), capability: '{"a":["*"]}' })).toBe(200);
    expect(refusal(await http('GET /keys/no.key/requestToken'))).toEqual([404, 40400]);
    expect((await http(`GET ${path}`)).status).toBe(405);
  });

  test('privileged extras need their capability', async () => {
    const { http, narrowKey } = await newApp();
    const message = { extras: { privileged: { skipRule: '*' } } };
    const route = 'POST /channels/desk/messages';
    expect(refusal(await http(route, message, basic(narrowKey)))).toEqual([401, 40160]);
    expect((await http(route, message)).status).toBe(201);
  });
});

describe('realtime', () => {
  test('a malformed connection key differs from one that has expired', async () => {
    const app = await newApp();
    const closed = await app.socket();
    await closed.ask({ action: ACTIONS.CLOSE });
    const codeFor = async (recover: string) => (await app.socket({ recover })).hello.error.code;
    expect(await codeFor('___!not_a-key___')).toBe(80018);
    expect(await codeFor(closed.hello.connectionDetails.connectionKey)).toBe(80008);
  });

  test('a rewind is limited, says when it was cut, and is not repeated on a resume', async () => {
    const app = await newApp();
    await app.http('POST /channels/a/messages', numbered(120));
    const client = await app.socket();
    expect(
      (await client.attach('a', { params: { rewind: '5m', rewindLimit: '10' } })).error,
    ).toBeUndefined();
    expect(dataOf((await client.next()).messages)).toEqual(dataOf(numbered(120).slice(-10)));
    expect(await client.attach('a', { params: { rewind: '110' } })).toMatchObject({
      action: ACTIONS.ATTACHED,
      error: { code: 90004 },
    });
    expect((await client.next()).messages).toHaveLength(100);
    await client.attach('a', { params: { rewind: '1' }, flags: FLAGS.ATTACH_RESUME });
    expect((await client.ask({ action: ACTIONS.HEARTBEAT })).action).toBe(ACTIONS.HEARTBEAT);
  });

  test('a late attacher gets its first append whole, and a summary has the name', async () => {
    const app = await newApp();
    const created = await app.http('POST /channels/drafts:1/messages', { name: 'note', data: 'a' });
    const path = `/channels/drafts:1/messages/${created.body.serials[0]}`;
    const client = await app.socket();
    await client.attach('drafts:1');
    await app.http(`POST ${path}/annotations`, { type: 'like:total.v1' });
    for (const data of ['b', 'c']) await app.http(`PATCH ${path}`, { action: 5, data });
    const got = [await client.next(), await client.next(), await client.next()];
    expect(got.flatMap(({ messages }) => messages)).toMatchObject([
      { action: 4, name: 'note' },
      { action: 1, data: 'ab' },
      { action: 5, data: 'c' },
    ]);
  });
});

describe('objects', () => {
  const modes = ['OBJECT_SUBSCRIBE', 'OBJECT_PUBLISH'] as any;
  const flags = FLAGS.OBJECT_SUBSCRIBE | FLAGS.OBJECT_PUBLISH;
  const synced = async (app: any) =>
    (
      await app.realtime({ plugins: { LiveObjects } }).channels.get('a', { modes }).object.get()
    ).compact();
  const set = (key: string, string: string) => ({
    objectId: 'root',
    mapSet: { key, value: { string } },
  });

  test('/objects takes the current format, and a sync splits one map by size', async () => {
    const app = await newApp();
    const large = 'x'.repeat(60_000);
    for (const key of 'abc')
      expect((await app.http('POST /channels/a/objects', set(key, large))).status).toBe(201);
    const client = await app.socket();
    await client.attach('a', { flags });
    const pages = [await client.next(), await client.next(), await client.next()];
    expect(pages.map(({ state }) => Object.keys(state[0].object.map.entries))).toEqual([
      ['a'],
      ['b'],
      ['c'],
    ]);
    expect(pages.map(({ channelSerial }) => channelSerial.endsWith(':'))).toEqual([
      false,
      false,
      true,
    ]);
    expect(await synced(app)).toEqual({ a: large, b: large, c: large });
    const older = { operation: 'MAP_SET', objectId: 'root', data: {} };
    expect((await app.http('POST /channels/a/objects', older)).status).toBe(501);
  });

  test('MAP_CLEAR empties a map, also of the entries that it was made with', async () => {
    const app = await newApp();
    const create = { path: 'inner', mapCreate: { entries: { old: { data: { number: 1 } } } } };
    const [objectId] = (await app.http('POST /channels/a/object', create)).body.objectIds;
    const state = [{ operation: { action: 6, objectId, mapClear: {} } }];
    const reply = await (
      await app.socket()
    ).ask({ action: ACTIONS.OBJECT, channel: 'a', msgSerial: 0, state });
    expect(reply.action).toBe(ACTIONS.ACK);
    await app.http('POST /channels/a/object', { ...set('new', 'yes'), objectId });
    expect((await app.http('GET /channels/a/object')).body).toEqual({ inner: { new: 'yes' } });
    expect(await synced(app)).toEqual({ inner: { new: 'yes' } });
  });
});

describe('push', () => {
  const device = {
    id: 'd1',
    clientId: 'ann',
    platform: 'android',
    formFactor: 'phone',
    deviceSecret: 'hush',
    push: { recipient: { transportType: 'ablyChannel', channel: 'inbox' } },
  };
  async function withDevice() {
    const app = await newApp();
    await app.http('POST /push/deviceRegistrations', device);
    return app;
  }

  test('only an administrator reads the secret, and the platform is fixed', async () => {
    const { http, narrowKey } = await withDevice();
    const path = '/push/deviceRegistrations/d1';
    expect((await http(`GET ${path}`)).body.deviceSecret).toBe('hush');
    const own = await http(`GET ${path}`, undefined, {
      ...basic(narrowKey),
      'x-ably-devicesecret': 'hush',
    });
    expect([own.body.id, own.body.deviceSecret]).toEqual(['d1', undefined]);
    expect((await http(`PUT ${path}`, { ...device, platform: 'ios' })).status).toBe(400);
    expect((await http('GET /push/deviceRegistrations?limit=5000')).body).toHaveLength(1);
  });

  test("a message's push reaches each subscribed device once, where push is enabled", async () => {
    const { http } = await withDevice();
    const subscribe = (more: object) =>
      http('POST /push/channelSubscriptions', { channel: 'desk', ...more });
    expect(refusal(await subscribe({ channel: 'plain', deviceId: 'd1' }))).toEqual([401, 40160]);
    await subscribe({ deviceId: 'd1' });
    await subscribe({ clientId: 'ann' });
    expect(
      (await http('GET /push/channelSubscriptions?channel=desk&concatFilters=true')).body,
    ).toHaveLength(2);
    const push = { notification: { title: 'hello' } };
    for (const channel of ['desk', 'desk:other'])
      await http(`POST /channels/${channel}/messages`, { extras: { push } });
    expect(dataOf((await http('GET /channels/inbox/messages')).body)).toEqual([
      JSON.stringify(push),
    ]);
  });

  test('a push needs a known field', async () => {
    const { http } = await withDevice();
    expect(
      (await http('POST /push/publish', { recipient: { deviceId: 'd1' }, odd: 1 })).status,
    ).toBe(400);
  });
});

describe('stats', () => {
  const fixture = {
    persisted: { presence: { count: 2 } },
    connections: { tls: { peak: 3, opened: 4 } },
    channels: { peak: 5 },
    apiRequests: { succeeded: 6 },
    tokenRequests: { succeeded: 7 },
  };
  async function withFixtures() {
    const app = await newApp();
    const minutes = ['2020-12-31:23:58', '2020-12-31:23:59', '2021-01-01:00:00'];
    await app.http(
      'POST /stats',
      minutes.map((intervalId) => ({ intervalId, ...fixture })),
    );
    return app;
  }

  test('fixtures are renamed and totalled, and interval IDs bound a query', async () => {
    const { http } = await withFixtures();
    const { body } = await http('GET /stats?start=2020-12-31:23:58&end=2020-12&by=hour');
    expect(body).toMatchObject([{ intervalId: '2020-12-31:23', unit: 'hour' }]);
    expect(body[0].inProgress).toBeUndefined();
    expect(body[0].entries).toMatchObject({
      'messages.persisted.all.count': 4,
      'connections.all.peak': 3,
      'connections.all.opened': 8,
      'apiRequests.other.succeeded': 12,
      'apiRequests.tokenRequests.succeeded': 14,
    });
  });

  test('version 2 is nested', async () => {
    const { http } = await withFixtures();
    const [latest] = (await http('GET /stats', undefined, { 'x-ably-version': '2' })).body;
    expect(latest).toMatchObject({ intervalId: '2021-01-01:00:00', ...fixture });
    expect(latest.entries).toBeUndefined();
  });

  test('the current interval is in progress', async () => {
    const { http } = await newApp();
    await http('POST /channels/a/messages', { data: 'x' });
    expect((await http('GET /stats?unit=month')).body).toMatchObject([
      {
        schema: expect.stringMatching(/^https:/),
        inProgress: expect.stringMatching(/^[\d-]{10}:\d\d:\d\d$/),
      },
    ]);
  });
});

describe('HTTP', () => {
  test('HEAD, a full URL, and Accept over format', async () => {
    const { http, port } = await newApp();
    expect((await http('HEAD /time')).status).toBe(200);
    expect(await rawStatus(port, `http://127.0.0.1:${port}/time`)).toBe(200);
    const typeFor = async (accept: string) =>
      (await http('HEAD /time?format=msgpack', undefined, { accept })).headers.get('content-type');
    expect(await typeFor('application/json')).toBe('application/json');
    expect(await typeFor('*/*')).toBe('application/x-msgpack');
  });

  test('a publish may be bare data or a form', async () => {
    const { http } = await newApp();
    const post = (query: string, body: string, type: string) =>
      http(`POST /channels/a/messages${query}`, body, { 'content-type': type });
    await post('?enveloped=false&name=bare', '{"data":1}', 'application/json');
    await post('?enveloped=false', 'words', 'text/plain');
    await post('', 'name=form&data=a+b', 'application/x-www-form-urlencoded');
    await post('', '{"data":"from curl"}', 'application/x-www-form-urlencoded');
    expect((await http('GET /channels/a/messages?direction=forwards')).body).toMatchObject([
      { name: 'bare', data: '{"data":1}', encoding: 'json' },
      { data: 'words' },
      { name: 'form', data: 'a b' },
      { data: 'from curl' },
    ]);
  });

  test('a batch may have 2 MiB and 100 distinct channels', async () => {
    const { http } = await newApp();
    const status = async (count: number, channel: (i: number) => string[], data = 'x') =>
      (
        await http(
          'POST /messages',
          Array.from({ length: count }, (_, i) => ({ channels: channel(i), messages: { data } })),
        )
      ).status;
    expect(await status(101, () => ['a'])).toBe(201);
    expect(await status(100, (i) => [`a${i}`, `b${i}`])).toBe(400);
    expect(await status(30, () => ['a'], 'x'.repeat(60_000))).toBe(201);
    expect(await status(40, () => ['a'], 'x'.repeat(60_000))).toBe(413);
  });

  test('channels are listed by name from version 3', async () => {
    const { http } = await newApp();
    const list = async (query: string, version: string) =>
      (await http(`GET /channels${query}`, undefined, { 'x-ably-version': version })).body;
    expect(await list('', '3')).toEqual(['lobby']);
    expect(await list('?by=value', '3')).toMatchObject([{ channelId: 'lobby' }]);
    expect(await list('', '2')).toMatchObject([{ channelId: 'lobby' }]);
  });

  test('errors whose status is not in their code', async () => {
    const app = await newApp();
    const large = { data: 'x'.repeat(70_000) };
    expect(refusal(await app.http('POST /channels/a/messages', large))).toEqual([413, 40009]);
    const first = await app.socket();
    expect((await first.attach('a', { channelSerial: 'lost' })).error).toMatchObject({
      code: 90003,
      statusCode: 404,
    });
    await app.socket({ resume: first.hello.connectionDetails.connectionKey });
    expect((await first.next()).error).toMatchObject({ code: 80016, statusCode: 410 });

    const limits = { ...LIMITS };
    Object.assign(LIMITS, { apps: 0, channelsPerApp: 0, connectionsPerApp: 0 });
    try {
      expect((await app.socket()).hello.error).toMatchObject({ code: 40111, statusCode: 403 });
      expect(refusal(await app.http('GET /channels/new'))).toEqual([403, 40114]);
      expect(refusal(await app.http('POST /apps', {}))).toEqual([403, 40115]);
    } finally {
      Object.assign(LIMITS, limits);
    }
  });
});

describe('as a server for a native suite', () => {
  test('the reply to POST /apps holds the options that lead to it', async () => {
    const { http, port: bound } = await newApp();
    const { endpoint, port, tls, keys } = (await http('POST /apps', {})).body;
    expect({ endpoint, port, tls }).toEqual({ endpoint: '127.0.0.1', port: bound, tls: false });
    const client = new Ably.Rest({ key: keys[0].keyStr, endpoint, port, tls, fallbackHosts: [] });
    expect((await client.stats()).items).toEqual([]);
  });

  test('what a web page could send is refused', async () => {
    const { port } = await newApp();
    const cases = [
      [{ host: 'page.example' }, 403],
      [{ origin: 'http://page.example' }, 403],
      [{ 'sec-fetch-site': 'cross-site' }, 403],
      [{ origin: `ws://127.0.0.1:${port}` }, 200],
      [{ host: 'sandbox.realtime.ably-nonprod.net' }, 200],
      [{ host: 'sandbox.example:9200' }, 200],
    ] as const;
    for (const [headers, status] of cases)
      expect([headers, await rawStatus(port, '/time', headers)]).toEqual([headers, status]);
    const socket = new WebSocket(`ws://127.0.0.1:${port}`, { origin: 'http://page.example' });
    await expect(once(socket, 'open')).rejects.toThrow('403');
  });
});

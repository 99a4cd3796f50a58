import { SignJWT } from 'jose';
import { expect, onTestFinished, test } from 'vitest';
import { ACTIONS } from '../../mocks/protocol.js';
import { startSandbox } from '../../src/sandbox/index.js';
import { basic, bearer, provision, useSandbox } from './support.js';

const { newApp } = useSandbox();

function jwt(key: string, claims = {}) {
  const [kid, secret] = key.split(':');
  const iat = Math.floor(Date.now() / 1000) - 1;
  return new SignJWT({ iat, exp: iat + 600, ...claims })
    .setProtectedHeader({ alg: 'HS256', kid })
    .sign(Buffer.from(secret));
}

test('each kind of bad credentials has its own code', async () => {
  const app = await newApp();
  const [keyName] = app.key.split(':');
  const cases = [
    [{ authorization: '' }, 40101],
    [basic('no.such:app'), 40101],
    [basic(`${keyName}:guess`), 40101],
    [basic(`${app.appId}.other:secret`), 40400],
    [basic(app.narrowKey), 40160],
    [bearer(`${app.appId}.neverIssued`), 40143],
    [bearer('a.b.c'), 40144],
    [bearer(await jwt(`${keyName}:guess`)), 40144],
    [bearer(await jwt(app.key, { exp: 1 })), 40142],
    [bearer(await jwt(app.key, { 'x-ably-capability': '{"other":["*"]}' })), 40160],
    [{ ...bearer(await jwt(app.key)), 'x-ably-clientid': btoa('ann') }, 40102],
  ] as const;
  for (const [headers, code] of cases) {
    const reply = await app.http('GET /channels/desk', undefined, headers);
    expect([reply.status, reply.body.error.code]).toEqual([401, code]);
    expect(reply.headers.get('x-ably-errorcode')).toBe(String(code));
  }
  expect((await app.http('GET /channels/desk', undefined, bearer(await jwt(app.key)))).status).toBe(
    200,
  );
});

test('a token gets what both it and its key permit', async () => {
  const { auth } = await newApp().then((app) => app.rest({ key: app.narrowKey }));
  const token = await auth.requestToken({ capability: { 'news:sport': ['*'], '*': ['publish'] } });
  expect(token.capability).toBe('{"desk":["publish"],"news:sport":["history","subscribe"]}');
  await expect(auth.requestToken({ capability: { news: ['*'] } })).rejects.toMatchObject({
    code: 40160,
  });
  await expect(auth.requestToken({ ttl: 1e9 })).rejects.toMatchObject({ code: 40003 });
});

test('a signed token request is good once, unchanged and on time', async () => {
  const app = await newApp();
  const { auth } = app.rest();
  const exchange = async (request: any) =>
    (await app.http(`POST /keys/${request.keyName}/requestToken`, request, { authorization: '' }))
      .body;
  const request = await auth.createTokenRequest({ clientId: 'ann', ttl: 5000 });
  expect((await exchange({ ...request, clientId: 'bob' })).error.code).toBe(40101);
  expect((await exchange({ ...request, mac: undefined })).error.code).toBe(40101);
  const token = await exchange(request);
  expect([token.clientId, token.expires - token.issued]).toEqual(['ann', 5000]);
  expect((await exchange(request)).error.code).toBe(40105);
  expect((await exchange(await auth.createTokenRequest({ timestamp: 1000 }))).error.code).toBe(
    40104,
  );
});

test('messages carry the client ID of their token, and no other', async () => {
  const app = await newApp();
  const headers = bearer(await jwt(app.key, { 'x-ably-clientId': 'ann' }));
  await app.http('POST /channels/a/messages', { data: 'mine' }, headers);
  const forged = await app.http('POST /channels/a/messages', { clientId: 'bob' }, headers);
  expect([forged.status, forged.body.error.code]).toEqual([400, 40012]);
  expect((await app.http('GET /channels/a/messages')).body).toMatchObject([{ clientId: 'ann' }]);
});

test('a connection is warned before its token expires, and disconnected when it does', async () => {
  const sandbox = await startSandbox();
  onTestFinished(() => sandbox.close());
  const app = await provision(sandbox);
  const { token } = await app.rest().auth.requestToken({ ttl: 600_000 });
  const client = await app.socket({ access_token: token });
  sandbox.setClockSkew(590_000);
  expect(await client.next()).toEqual({ action: ACTIONS.AUTH });
  sandbox.setClockSkew(600_000);
  expect(await client.next()).toMatchObject({
    action: ACTIONS.DISCONNECTED,
    error: { code: 40142 },
  });
});

test('a new token keeps the connection, fails channels it excludes, and cannot change client', async () => {
  const app = await newApp();
  const token = (clientId: string, capability?: string) =>
    jwt(app.key, { 'x-ably-clientId': clientId, 'x-ably-capability': capability });
  const client = await app.socket({ access_token: await token('ann') });
  const reauth = (accessToken: string) =>
    client.ask({ action: ACTIONS.AUTH, auth: { accessToken } });
  await client.attach('a');
  expect(await reauth(await token('ann', '{"b":["*"]}'))).toMatchObject({
    action: ACTIONS.CONNECTED,
    connectionId: client.hello.connectionId,
  });
  expect(await client.next()).toMatchObject({
    action: ACTIONS.ERROR,
    channel: 'a',
    error: { code: 40160 },
  });
  expect(await reauth(await token('bob'))).toMatchObject({
    action: ACTIONS.ERROR,
    error: { code: 40102 },
  });
});

test('revocation ends the tokens that it names, and only those', async () => {
  const app = await newApp();
  const { auth } = app.rest({ key: app.revocableKey });
  const issue = async (clientId: string) => (await auth.requestToken({ clientId })).token;
  const status = async (token: string) =>
    (await app.http('GET /stats', undefined, bearer(token))).status;
  const [ann, bob] = [await issue('ann'), await issue('bob')];
  const [annSocket, bobSocket] = [
    await app.socket({ access_token: ann }),
    await app.socket({ access_token: bob }),
  ];

  const result = await auth.revokeTokens([
    { type: 'clientId', value: 'ann' },
    { type: 'colour', value: 'red' },
  ]);
  expect(result).toMatchObject({ successCount: 1, failureCount: 1 });
  expect(await annSocket.next()).toMatchObject({
    action: ACTIONS.DISCONNECTED,
    error: { code: 40141 },
  });
  expect([await status(ann), await status(bob), await status(await issue('ann'))]).toEqual([
    401, 200, 200,
  ]);

  await auth.revokeTokens([{ type: 'clientId', value: 'bob' }], { allowReauthMargin: true });
  expect(await bobSocket.next()).toEqual({ action: ACTIONS.AUTH });
  expect(await status(bob)).toBe(200);
  await expect(
    app.rest().auth.revokeTokens([{ type: 'clientId', value: 'x' }]),
  ).rejects.toMatchObject({ code: 40163 });
});

// Where ably/uts-proxy's behaviour is followed, and where ours stays.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, rule, sharedProxy, spawnProxy } from './harness.js';

const proxy = sharedProxy();
const [ack, message] = [{ action: 1 }, { action: 6 }];
const inject = rule(
  { type: 'ws_frame_to_client', action: 'ACK' },
  { type: 'inject_to_client', message },
  { comment: 'extra' },
);
const answer = (count, status) =>
  rule({ type: 'http_request', count }, { type: 'http_respond', status });

test('an injected frame follows the original, and is logged as a frame from the proxy', async () => {
  const session = await proxy.session([inject]);
  const { client, server } = await session.connect();
  server.send(ack);
  expect(await client.messages(2)).toEqual([ack, message]);
  const [original, injected] = await session.log('ws_frame');
  expect(original.initiator).toBeUndefined();
  expect(injected).toMatchObject({
    direction: 'server_to_client',
    initiator: 'proxy',
    message,
    ruleMatched: 'extra',
  });
});

test('every rule counts every event, so counts 1 and 2 fire on the first and second', async () => {
  const session = await proxy.session([answer(1, 401), answer(2, 402)]);
  for (const status of [401, 402, 200]) expect((await session.fetch('/')).status).toBe(status);
});

test('a session has its port at the top', async () => {
  const { path, port } = await proxy.session();
  expect((await proxy.call('GET', path)).json.port).toBe(port);
});

test.for([
  ['rules', { rules: [] }],
  ['actions', { type: 'passthrough' }],
])('posting %s restarts the timeout', async ([route, body]) => {
  const session = await proxy.session([], { timeoutMs: 900 });
  await session.connect();
  for (let round = 0; round < 6; round++) {
    await sleep(200);
    expect((await proxy.call('POST', `${session.path}/${route}`, body)).status).toBe(200);
  }
  await eventually(async () => expect((await proxy.call('GET', session.path)).status).toBe(404));
});

test('--go-compatible ignores unknown fields and injects first, but still refuses unknown values', async () => {
  const like = await spawnProxy(['--go-compatible']);
  onTestFinished(async () => void (await like.stop()));
  const padded = { ...inject, match: { ...inject.match, a: 1, b: 2 }, c: 3 };
  const session = await like.session([padded], { label: 'mine' });
  const { client, server } = await session.connect();
  server.send(ack);
  expect(await client.messages(2)).toEqual([message, ack]);
  expect((await session.trigger({ type: 'explode', d: 4 })).status).toBe(400);
  const strict = await proxy.session();
  expect((await proxy.call('POST', `${strict.path}/rules`, { rules: [padded] })).status).toBe(400);
});

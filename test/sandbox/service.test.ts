import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { ACTIONS } from '../../mocks/protocol.js';
import { BIN } from '../support/cli.js';
import { basic, provision, useSandbox } from './support.js';

const { newApp, notModelled } = useSandbox();

test('what is not modelled says so, and is reported with its app', async () => {
  const app = await newApp();
  const reply = await app.http('GET /comet/connect');
  expect(reply.status).toBe(501);
  expect(reply.headers.get('x-ably-errormessage')).toBe('not modelled: the Comet transport');
  const refusal = await (await app.socket()).attach('a', { params: { occupancy: 'metrics' } });
  expect(refusal.error.message).toBe('not modelled: the channel param occupancy');
  expect(notModelled).toEqual([
    { appId: app.appId, reason: 'the Comet transport' },
    { appId: app.appId, reason: 'the channel param occupancy' },
  ]);
});

test('apps share nothing, and deleting one ends only its own connections', async () => {
  const [doomed, other] = [await newApp(), await newApp()];
  await doomed.http('POST /channels/a/messages', { data: 'private' });
  expect((await other.http('GET /channels/a/messages')).body).toEqual([]);
  const [ended, kept] = [await doomed.socket(), await other.socket()];
  const route = `DELETE /apps/${doomed.appId}`;
  expect((await doomed.http(route, undefined, basic(other.key))).status).toBe(401);
  expect((await doomed.http(route)).status).toBe(204);
  expect((await ended.next()).action).toBe(ACTIONS.ERROR);
  expect((await doomed.http('GET /stats')).status).toBe(401);
  expect((await kept.attach('a')).action).toBe(ACTIONS.ATTACHED);
});

// Windows cannot send a signal that a process may handle.
test.skipIf(process.platform === 'win32')(
  'the command answers connectivity checks, sets its clock, and leaves nothing running on SIGTERM',
  async () => {
    const child = spawn(process.execPath, [BIN, 'sandbox', '--port', '0', '--clock-skew', '-90s']);
    onTestFinished(() => void child.kill('SIGKILL'));
    const url = String(await once(child.stdout, 'data')).match(/http:\S+/)![0];
    expect(await (await fetch(`${url}/is-the-internet-up.txt`)).text()).toBe('yes\n');
    const [time] = (await (await fetch(`${url}/time`)).json()) as number[];
    expect(Math.round((time - Date.now()) / 30_000)).toBe(-3);
    await once(new WebSocket(url.replace('http', 'ws')), 'open');

    const app = await provision({ url, port: Number(new URL(url).port) });
    const { token } = await app.rest().auth.requestToken();
    await app.socket({ access_token: token });
    const dropped = await app.socket();
    dropped.ws.close();
    await once(dropped.ws, 'close');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([0, null]);
  },
);

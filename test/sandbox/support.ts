import { once } from 'node:events';
import Ably from 'ably';
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { ACTIONS, decode, encode } from '../../mocks/protocol.js';
import { type Sandbox, startSandbox } from '../../src/sandbox/index.js';

const SETUP = {
  keys: [
    {},
    { capability: '{"news:*":["subscribe","history"],"desk":["publish","push-subscribe"]}' },
    { revocableTokens: true },
  ],
  namespaces: [
    { id: 'drafts', mutableMessages: true },
    { id: 'desk', pushEnabled: true },
  ],
  channels: [
    { name: 'lobby', presence: [{ clientId: 'porter', data: 'AQI=', encoding: 'base64' }] },
  ],
};

export const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 4000, interval: 5 });

/** One sandbox for the test file. `newApp()` gives a test an app of its own, with clients. */
export function useSandbox(options = {}) {
  let sandbox: Sandbox;
  const notModelled: unknown[] = [];
  beforeAll(async () => {
    sandbox = await startSandbox({ ...options, onNotModelled: (event) => notModelled.push(event) });
  });
  afterAll(() => sandbox.close());
  return { notModelled, newApp: (setup = {}) => provision(sandbox, setup) };
}

export async function provision({ url, port }: { url: string; port: number }, setup = {}) {
  const created = await fetch(`${url}/apps`, {
    method: 'POST',
    body: JSON.stringify({ ...SETUP, ...setup }),
  });
  const { appId, keys } = (await created.json()) as any;
  const [key, narrowKey, revocableKey] = keys.map(({ keyStr }: any) => keyStr);

  const options = (given: any) => ({
    ...(given.token || given.authCallback ? {} : { key }),
    endpoint: '127.0.0.1',
    port,
    tls: false,
    fallbackHosts: [],
    connectivityCheckUrl: `${url}/is-the-internet-up.txt`,
    wsConnectivityCheckUrl: `ws://127.0.0.1:${port}`,
    logLevel: 0,
    ...given,
  });

  async function http(route: string, body?: unknown, headers = {}) {
    const [method, path] = route.split(' ');
    const response = await fetch(url + path, {
      method,
      body: typeof body === 'string' ? body : JSON.stringify(body),
      headers: { ...basic(key), 'x-ably-version': '6', ...headers },
    });
    const text = await response.text();
    const json = text && response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      body: json ? JSON.parse(text) : text,
    };
  }

  function realtime(given = {}) {
    const client = new Ably.Realtime(options(given));
    onTestFinished(() => client.close());
    return client;
  }

  /** A bare protocol client. `hello` is the first frame that it got. */
  async function socket(params: Record<string, string> = {}) {
    const format = params.format === 'msgpack' ? 'msgpack' : 'json';
    const query = new URLSearchParams({
      v: '6',
      ...(params.access_token ? {} : { key }),
      ...params,
    });
    const ws = new WebSocket(`ws://127.0.0.1:${port}/?${query}`);
    onTestFinished(() => ws.terminate());
    const frames: any[] = [];
    ws.on('message', (data: Buffer) => frames.push(decode(data, format)));
    async function next() {
      while (frames.length === 0) await once(ws, 'message');
      return frames.shift();
    }
    const send = (frame: object) => ws.send(encode(frame, format));
    const ask = (frame: object) => (send(frame), next());
    const attach = (channel: string, more = {}) =>
      ask({ action: ACTIONS.ATTACH, channel, ...more });
    return { ws, hello: await next(), next, send, ask, attach };
  }

  const rest = (given = {}) => new Ably.Rest(options(given));
  return { url, port, appId, key, narrowKey, revocableKey, http, rest, realtime, socket };
}

export const basic = (key: string) => ({ authorization: `Basic ${btoa(key)}` });
export const bearer = (token: string) => ({ authorization: `Bearer ${btoa(token)}` });

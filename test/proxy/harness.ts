import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { createServer } from 'node:net';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { BIN } from '../support/cli.js';

export const MIB = 1024 * 1024;

export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 20_000, interval: 10 });

export const rule = (match, action, more = {}) => ({ match, action, ...more });

/** Starts `uts-runner proxy` on a free port. */
export async function spawnProxy(args: string[] = [], env = {}) {
  const child = spawn(process.execPath, [BIN, 'proxy', '--port', '0', ...args], {
    env: { ...process.env, ...env },
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const exited = once(child, 'close').then(([code]) => ({ code, stderr }));
  const line = String(await Promise.race([once(child.stdout, 'data'), exited.then(() => stderr)]));
  const port = Number(/:(\d+)\n$/.exec(line)?.[1]);
  const call = (method, path, body?, headers = {}) =>
    request(port, path, { method, headers, body: typeof body === 'object' ? json(body) : body });
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), exited);

  /** A session in front of a new upstream. Both end with the test. */
  async function session(rules: object[] = [], { tls, ...fields }: any = {}) {
    const upstream = await startUpstream(tls);
    const target = { realtimeHost: upstream.host, restHost: upstream.host, insecure: !tls };
    const created = await call('POST', '/sessions', { target, rules, ...fields });
    expect(created).toMatchObject({ status: 201 });
    const path = `/sessions/${created.json.sessionId}`;
    const { port } = created.json.proxy;
    onTestFinished(async () => void (await call('DELETE', path).catch(() => {})));
    return {
      path,
      port,
      upstream,
      fetch: (path, options?) => request(port, path, options),
      dial: (path?, options?) => dial(port, path, options),
      trigger: (action) => call('POST', `${path}/actions`, action),
      async log(type?: string) {
        const { events } = (await call('GET', `${path}/log`)).json;
        return events.filter((event) => !type || event.type === type);
      },
      /** Both ends of a new WebSocket. */
      async connect(path?, options?) {
        const client = await dial(port, path, options);
        return { client, server: upstream.peers.at(-1)! };
      },
    };
  }
  return { line, port, call, session, stop };
}

/** One proxy for a whole file, which must come through it without a word on stderr. */
export function sharedProxy() {
  const proxy = {} as Awaited<ReturnType<typeof spawnProxy>>;
  beforeAll(async () => void Object.assign(proxy, await spawnProxy()));
  afterAll(async () => expect((await proxy.stop()).stderr).toBe(''));
  return proxy;
}

export const json = (value) => JSON.stringify(value);

export async function request(port: number, path: string, { body, ...options }: any = {}) {
  const outgoing = http.request({ host: '127.0.0.1', port, path, agent: false, ...options });
  const [response] = await once(outgoing.on('error', () => {}).end(body), 'response');
  const bytes = Buffer.concat(await response.toArray());
  const { statusCode: status, headers } = response;
  const isJson = headers['content-type'] === 'application/json' && bytes.length > 0;
  return { status, headers, bytes, json: isJson ? JSON.parse(String(bytes)) : undefined };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as any;
  await once(server.close(), 'close');
  return port as number;
}

async function dial(port: number, path = '/', { protocols, ...options }: any = {}) {
  const client = peer(new WebSocket(`ws://127.0.0.1:${port}${path}`, protocols, options));
  await once(client.socket, 'open');
  onTestFinished(() => client.socket.terminate());
  return client;
}

/** One end of a WebSocket, with all that it has received. */
function peer(socket: WebSocket, request?: http.IncomingMessage) {
  const frames: { data: Buffer; binary: boolean }[] = [];
  socket.on('message', (data: Buffer, binary) => frames.push({ data, binary }));
  socket.on('error', () => {});
  return {
    socket,
    request,
    frames,
    closed: new Promise((resolve) =>
      socket.on('close', (code, reason) => resolve({ code, reason: String(reason) })),
    ),
    send: (...messages) => messages.forEach((message) => socket.send(json(message))),
    async received(count: number) {
      await eventually(() => expect(frames.length).toBeGreaterThanOrEqual(count));
      return frames;
    },
    async messages(count = 0) {
      return (await this.received(count)).map(({ data }) => JSON.parse(String(data)));
    },
  };
}

async function startUpstream(tls?: object) {
  const server = tls ? https.createServer(tls) : http.createServer();
  const sockets = new WebSocketServer({ noServer: true });
  const upstream = {
    host: '',
    requests: [] as any[],
    peers: [] as ReturnType<typeof peer>[],
    answer: (response): unknown =>
      response.setHeader('Content-Type', 'application/json').end('{"real":true}'),
    upgrade: (request, socket, head): unknown =>
      sockets.handleUpgrade(request, socket, head, (ws) => upstream.peers.push(peer(ws, request))),
    stop() {
      server.close();
      server.closeAllConnections();
      for (const { socket } of upstream.peers) socket.terminate();
    },
  };
  server.on('request', async (request, response) => {
    const { method, url, headers, rawHeaders } = request;
    const body = Buffer.concat(await request.toArray());
    upstream.requests.push({ method, url, headers, rawHeaders, body });
    upstream.answer(response);
  });
  server.on('upgrade', (...args) => upstream.upgrade(...args));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  upstream.host = `localhost:${(server.address() as any).port}`;
  onTestFinished(() => upstream.stop());
  return upstream;
}

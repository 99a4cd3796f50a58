import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, project, ROOT } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';
import { localhostCertificate } from '../support/tls.js';

const PROVISION = `response = POST https://sandbox.realtime.ably-nonprod.net/apps
  WITH body: {"keys": [{}]}
key = parse_json(response.body).keys[0].keyStr
client = Rest(options: ClientOptions(key: key, endpoint: "nonprod:sandbox"))`;

async function serve(command: string, env = {}) {
  const child = spawn(process.execPath, [BIN, command, '--port', '0'], {
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void child.kill());
  const [line] = await once(child.stdout, 'data');
  return new URL(/http:\S+/.exec(String(line))![0]);
}

/** A TLS front for the local sandbox, standing in for the hosted one. It records each request. */
async function sandboxBehindTls() {
  const { hostname: host, port } = await serve('sandbox');
  const pair = localhostCertificate();
  const requests: string[] = [];
  const front = createHttpsServer(pair, (incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const forwarded = request({ host, port, method, path, headers }, (answer) => {
      requests.push(`${method} ${path} ${answer.statusCode}`);
      answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers));
    });
    incoming.pipe(forwarded);
  }).on('upgrade', ({ url, headers }, socket) => {
    const fields = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const upstream = connect(Number(port), host).on('error', () => socket.destroy());
    upstream.write(`GET ${url} HTTP/1.1\r\n${fields.join('')}\r\n`);
    socket
      .on('error', () => upstream.destroy())
      .pipe(upstream)
      .pipe(socket);
  });
  await once(front.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void front.close());
  const env = { NODE_EXTRA_CA_CERTS: join(project({ 'ca.pem': pair.cert }), 'ca.pem') };
  return { url: `https://127.0.0.1:${front.address().port}`, env, requests };
}

test('the bundled specs pass, and each reaches the SDK', async () => {
  const { results, code } = await runIn(project(), [join(ROOT, 'specs/examples')]);
  expect(
    results.tests.filter(({ status, touchedSdk }) => status !== 'passed' || !touchedSdk),
  ).toEqual([]);
  expect(results.tests.length).toBeGreaterThanOrEqual(30);
  expect(code).toBe(0);
});

test('a sandbox behind TLS and a running proxy serve both tiers', async () => {
  const { url, env, requests } = await sandboxBehindTls();
  const proxy = await serve('proxy', env);
  const flags = ['--tier', 'integration,proxy', '--sandbox', url, '--proxy-url', proxy.origin];
  const { results, stdout } = await runIn(project(), [join(ROOT, 'specs/examples'), ...flags], env);
  expect(results.tests.filter(({ status }) => status !== 'passed')).toEqual([]);
  expect(requests.filter((line) => line.startsWith('POST /apps'))).toHaveLength(
    results.tests.length,
  );
  expect(results.sandbox).toBe(url);
  expect(stdout).toContain(url);
});

test('a failed test leaves no app behind, and its report no secret', async () => {
  const { url, env, requests } = await sandboxBehindTls();
  const code = `${PROVISION}\nAWAIT client.auth.requestToken()\nASSERT key == "other"`;
  const dir = project({ 'a.md': specOf({ 'rest/integration/RSA8/fails-0': code }) });
  const { results } = await runIn(dir, ['a.md', '--sandbox', url], env);
  expect(requests.at(-1)).toMatch(/^DELETE \/apps\/\S+ 20\d$/);
  const [{ message, failure }] = results.tests;
  expect(message).toMatch(/^key is "[\w-]+\.[\w-]+:\*\*\*"/);
  expect(failure!.wire.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^POST .*requestToken/),
    expect.stringMatching(/^20\d .*"token":"[^"]*\*\*\*"/),
  ]);
});

test('a dial to a local web port fails the test, and is not the error that it expects', async () => {
  const code = `client = Rest(options: ClientOptions(key: "a.b:c", endpoint: "localhost"))
AWAIT client.time() FAILS WITH error`;
  const dir = project({ 'a.md': specOf({ 'rest/integration/RSC16/no-port-0': code }) });
  expect((await runIn(dir, ['a.md'])).results.tests).toMatchObject([
    { status: 'failed', message: expect.stringContaining('dialled localhost:443') },
  ]);
});

test('a sandbox that cannot be reached is one error, and the unit tier still runs', async () => {
  const closed = createServer();
  await once(closed.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${closed.address().port}`;
  closed.close();
  const spec = specOf({
    'rest/unit/RSC1/a-0': 'ASSERT true',
    'rest/integration/RSC1/b-0': PROVISION,
  });
  const { code, stderr, results } = await runIn(project({ 'a.md': spec }), [
    'a.md',
    '--sandbox',
    url,
  ]);
  expect(stderr).toMatch(/^error: cannot reach the sandbox at .*ECONNREFUSED.*\n$/);
  expect(results.tests.map(({ status }) => status)).toEqual(['passed', 'skipped']);
  expect(code).toBe(2);
});

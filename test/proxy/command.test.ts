import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cli, project } from '../support/cli.js';
import { localhostCertificate } from '../support/tls.js';
import { eventually, rule, spawnProxy } from './harness.js';

async function ownProxy(...args: Parameters<typeof spawnProxy>) {
  const proxy = await spawnProxy(...args);
  onTestFinished(async () => void (await proxy.stop()));
  return proxy;
}

// Windows ends a process on these signals without telling it.
test.skipIf(process.platform === 'win32').each(['SIGTERM', 'SIGINT'] as const)(
  '%s ends every connection and timer, and exits 0',
  async (signal) => {
    const proxy = await ownProxy();
    expect(proxy.line).toBe(`proxy listening on http://localhost:${proxy.port}\n`);
    const delayMs = 3_600_000;
    const rules = [
      rule({ type: 'http_request' }, { type: 'http_delay', delayMs }),
      rule({ type: 'ws_frame_to_client' }, { type: 'delay', delayMs }),
      rule({ type: 'ws_connect', count: 2 }, { type: 'delay', delayMs }),
      rule({ type: 'delay_after_ws_connect', delayMs }, { type: 'close' }),
    ];
    const session = await proxy.session(rules, { timeoutMs: delayMs });
    const { client, server } = await session.connect();
    server.send({ action: 0 });
    const held = Promise.allSettled([session.fetch('/'), session.dial()]);
    await eventually(async () => expect(await session.log()).toHaveLength(4));
    expect(await proxy.stop(signal)).toEqual({ code: 0, stderr: '' });
    expect(await held).toMatchObject([{ status: 'rejected' }, { status: 'rejected' }]);
    await Promise.all([client.closed, server.closed]);
  },
);

test('the upstream is reached over TLS, and its certificate is checked', async () => {
  const tls = localhostCertificate();
  const NODE_EXTRA_CA_CERTS = join(project({ 'ca.pem': tls.cert }), 'ca.pem');
  const proxy = await ownProxy([], { NODE_EXTRA_CA_CERTS });
  const trusted = await proxy.session([], { tls });
  expect((await trusted.fetch('/')).json).toEqual({ real: true });
  const { client, server } = await trusted.connect();
  server.send({ action: 4 });
  expect(await client.messages(1)).toEqual([{ action: 4 }]);

  const untrusted = await proxy.session([], { tls: localhostCertificate() });
  expect((await untrusted.fetch('/')).json.error.message).toContain('certificate');
  await expect(untrusted.dial()).rejects.toThrow('502');
});

test('--host is used, and a taken or faulty port is a usage error', async () => {
  const proxy = await ownProxy(['--host', '127.0.0.1']);
  expect(proxy.line).toContain('http://127.0.0.1:');
  const [taken, faulty, empty] = await Promise.all([
    cli(['proxy', '--port', String(proxy.port)]),
    cli(['proxy', '--port', '65536']),
    cli(['proxy', '--host', '']),
  ]);
  expect([taken.code, faulty.code, empty.code]).toEqual([2, 2, 2]);
  expect(taken.stderr).toMatch(/^error: the proxy cannot listen on .*: the port is taken[^\n]*\n$/);
  expect(faulty.stderr).toContain('from 0 to 65535');
  expect(empty.stderr).toContain('Expected a host name');
});

import { directDispatcher } from '../../../mocks/direct.js';
import type { AppNotice } from './link.js';
import { HOSTED_SANDBOX, type Routes } from './routes.js';

const PROBE_TIMEOUT_MS = 5_000;
const LOOPBACK = { port: 0, host: '127.0.0.1' };

export interface ServiceOptions {
  sandbox: string;
  proxyUrl?: string;
}

/** The sandbox and the proxy of one run, and the apps that its tests leave there. */
export class Services {
  routes!: Routes;
  /** Why the sandbox, or the proxy, cannot be used. */
  readonly unavailable: { sandbox?: string; proxy?: string } = {};
  /** For each app, the first thing it asked for that the local sandbox does not model. */
  readonly notModelled = new Map<string, string>();
  private readonly apps = new Map<string, string>();
  private readonly servers: { close(): Promise<void> }[] = [];

  static async start({ sandbox, proxyUrl }: ServiceOptions): Promise<Services> {
    const services = new Services();
    const sandboxUrl = sandbox === 'local' ? await services.startSandbox() : sandbox;
    services.routes = {
      sandboxUrl: sandbox === 'ably' ? null : sandboxUrl,
      proxyUrl: proxyUrl ?? (await services.startProxy()),
    };
    if (sandbox !== 'local')
      services.unavailable.sandbox = await probe('sandbox', services.sandboxUrl, '/time');
    if (proxyUrl) services.unavailable.proxy = await probe('proxy', proxyUrl, '/health');
    return services;
  }

  noticeApp({ appId, key }: AppNotice): void {
    if (key === null) this.apps.delete(appId);
    else this.apps.set(appId, key);
  }

  /** Deletes the apps that tests did not, as after a crash or Ctrl-C, and stops the servers. */
  async close(): Promise<void> {
    const deletions = [...this.apps].map(([appId, key]) =>
      send('DELETE', new URL(`/apps/${appId}`, this.sandboxUrl), {
        authorization: `Basic ${Buffer.from(key).toString('base64')}`,
      }),
    );
    await Promise.allSettled(deletions);
    await Promise.all(this.servers.map((server) => server.close()));
  }

  private get sandboxUrl(): string {
    return this.routes.sandboxUrl ?? HOSTED_SANDBOX;
  }

  private async startSandbox(): Promise<string> {
    const { startSandbox } = await import('../../sandbox/index.js');
    const sandbox = await startSandbox({
      ...LOOPBACK,
      onNotModelled: ({ appId, reason }) => {
        if (appId && !this.notModelled.has(appId)) this.notModelled.set(appId, reason);
      },
    });
    this.servers.push(sandbox);
    return sandbox.url;
  }

  private async startProxy(): Promise<string> {
    const { startProxy } = await import('../../proxy/server.js');
    const proxy = await startProxy(LOOPBACK);
    this.servers.push(proxy);
    return proxy.url;
  }
}

async function send(
  method: string,
  { origin, pathname: path }: URL,
  headers = {},
): Promise<number> {
  const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
  const response = await directDispatcher().request({ origin, path, method, headers, signal });
  await response.body.dump();
  return response.statusCode;
}

async function probe(name: string, base: string, path: string): Promise<string | undefined> {
  const cause = await send('GET', new URL(path, base)).then(
    (status) => (status === 200 ? null : `GET ${path} gave ${status}`),
    (error: NodeJS.ErrnoException) => error.message || error.code,
  );
  return cause === null ? undefined : `cannot reach the ${name} at ${base}: ${cause}`;
}

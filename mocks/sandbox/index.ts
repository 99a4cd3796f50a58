import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

export interface SandboxOptions {
  port?: number;
  host?: string;
  /** Called when a client asks for a part of the service that the sandbox does not model. */
  onNotModelled?: (event: { appId: string | undefined; reason: string }) => void;
}

export interface Sandbox {
  url: string;
  port: number;
  close(): Promise<void>;
}

export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { port = 0, host = '127.0.0.1', onNotModelled } = options;
  const server = createServer(async (request, response) => {
    const route = `${request.method} ${request.url?.split('?')[0]}`;
    const send = (status: number, body: unknown) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (route === 'GET /time') return send(200, [Date.now()]);
    if (route.startsWith('DELETE /apps/')) return response.writeHead(204).end();
    if (route === 'POST /apps') {
      const setup = (await json(request).catch(() => ({}))) as { keys?: object[] };
      const appId = randomBytes(4).toString('hex');
      const keys = (setup.keys ?? [{}]).map((key, index) => {
        const keyName = `${appId}.key${index}`;
        const keySecret = randomBytes(16).toString('hex');
        return { ...key, keyName, keySecret, keyStr: `${keyName}:${keySecret}` };
      });
      return send(201, { appId, keys });
    }
    onNotModelled?.({ appId: undefined, reason: route });
    return send(501, {
      error: { code: 50100, statusCode: 501, message: `not modelled: ${route}` },
    });
  });
  await once(server.listen(port, host), 'listening');
  const bound = (server.address() as AddressInfo).port;
  return {
    url: `http://${host}:${bound}`,
    port: bound,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

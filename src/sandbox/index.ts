import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { WebSocketServer } from 'ws';
import type { Apps } from './app.js';
import { NotModelled, type Refuse, ServiceError } from './errors.js';
import { LIMITS } from './limits.js';
import { serveSocket } from './realtime/socket.js';
import { serveRequest } from './rest/server.js';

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

/** Serves a model of the Ably service over plain HTTP and WebSocket. See docs/sandbox.md. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { port = 0, host = '127.0.0.1', onNotModelled } = options;
  const apps: Apps = new Map();
  const refuse: Refuse = (error, appId) => {
    if (error instanceof NotModelled) onNotModelled?.({ appId, reason: error.reason });
    if (error instanceof ServiceError) return error.info;
    return new ServiceError(50000, `the local sandbox failed: ${String(error)}`).info;
  };

  // An idle socket stays open, as closing it could race with a client's next request on it.
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    void serveRequest(request, response, apps, refuse);
  });
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.frameSize });
  server.on('upgrade', (request, stream, head) =>
    sockets.handleUpgrade(request, stream, head, (socket) =>
      serveSocket(socket, request, apps, refuse),
    ),
  );
  await once(server.listen(port, host), 'listening');

  async function close(): Promise<void> {
    const closed = [once(sockets, 'close'), once(server, 'close')];
    sockets.close();
    server.close();
    server.closeAllConnections();
    for (const socket of sockets.clients) socket.terminate();
    for (const app of apps.values()) app.delete();
    apps.clear();
    await Promise.all(closed);
  }

  const bound = (server.address() as AddressInfo).port;
  let closing: Promise<void> | undefined;
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${bound}`,
    port: bound,
    close: () => (closing ??= close()),
  };
}

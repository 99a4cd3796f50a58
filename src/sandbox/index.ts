import { createServer, type IncomingMessage, type Server } from 'node:http';
import { isIPv6 } from 'node:net';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { signOfWebPage } from '../../mocks/http/web-pages.js';
import type { Platform } from '../../mocks/platform/platform.js';
import { REAL_PLATFORM } from '../../mocks/platform/real.js';
import { withSkew } from '../../mocks/platform/skew.js';
import type { Service } from './service.js';
import type { Apps } from './state/app.js';
import { NotModelled, type Refuse, ServiceError } from './errors.js';
import { LIMITS } from './limits.js';
import { serveSocket } from './realtime/socket.js';
import { serveRequest } from './rest/server.js';

/** `run` leads these to the sandbox, and no web page can rebind them. */
const ABLY_DOMAINS = /(^|\.)(ably\.(io|net|com)|ably-nonprod\.net|ably-realtime(-nonprod)?\.com)$/;

export interface SandboxOptions {
  port?: number;
  host?: string;
  platform?: Platform;
  /** How far the service's clock is ahead of the platform's, in milliseconds. */
  clockSkew?: number;
  /** Further names that a `Host` header may give. */
  allowHost?: string[];
  /** Called when a client asks for a part of the service that the sandbox does not model. */
  onNotModelled?: (event: { appId: string | undefined; reason: string }) => void;
}

export interface Sandbox {
  url: string;
  port: number;
  setClockSkew(ms: number): void;
  close(): Promise<void>;
}

/** Serves a model of the Ably service over plain HTTP and WebSocket. See docs/sandbox.md. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { port = 0, host = '127.0.0.1', onNotModelled } = options;
  let { clockSkew = 0 } = options;
  const platform = withSkew(options.platform ?? REAL_PLATFORM, () => clockSkew);
  const apps: Apps = new Map();
  const refuse: Refuse = (error, appId) => {
    if (error instanceof NotModelled) onNotModelled?.({ appId, reason: error.reason });
    if (error instanceof ServiceError) return error.info;
    return new ServiceError(50000, `the local sandbox failed: ${String(error)}`).info;
  };
  const aliases = options.allowHost?.map((name) => name.toLowerCase());
  const isAlias = (name: string): boolean =>
    ABLY_DOMAINS.test(name) || aliases?.includes(name) === true;
  const admit: Service['admit'] = (headers) => {
    const sign = signOfWebPage(headers, { server: 'sandbox', boundHost: host, isAlias });
    if (sign) throw new ServiceError(40300, sign);
  };
  const service = { apps, platform, refuse, admit };

  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.frameSize });
  function serveUpgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    try {
      admit(request.headers);
    } catch {
      return void stream
        .on('error', () => {})
        .end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    }
    sockets.handleUpgrade(request, stream, head, (socket) => serveSocket(socket, request, service));
  }
  // An idle socket stays open, as closing it could race with a client's next request on it.
  const newServer = (): Server =>
    createServer({ keepAliveTimeout: 0 })
      .on('request', (request, response) => void serveRequest(request, response, service))
      .on('upgrade', serveUpgrade);
  const listener = await platform.listen(newServer, port, host);

  async function close(): Promise<void> {
    for (const socket of sockets.clients) socket.terminate();
    for (const app of apps.values()) app.delete();
    apps.clear();
    await listener.close();
  }

  let closing: Promise<void> | undefined;
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${listener.port}`,
    port: listener.port,
    setClockSkew(ms) {
      clockSkew = ms;
      for (const { connections } of apps.values()) {
        for (const connection of connections.values()) connection.watchToken(true);
      }
    },
    close: () => (closing ??= close()),
  };
}

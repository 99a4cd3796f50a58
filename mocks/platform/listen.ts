import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import type { OpenPort } from './platform.js';

const LOOPBACK = ['127.0.0.1', '::1'];
const NO_IPV6 = ['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EPROTONOSUPPORT'];
const FREE_PORT_ATTEMPTS = 20;

/** Listens on `host`, if given, and always on both addresses that `localhost` can stand for. */
export async function listen(
  createServer: () => Server,
  port: number,
  host?: string,
): Promise<OpenPort> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await listenOnAll(createServer, port, addressesFor(host));
    } catch (error) {
      // A port that is free on one address can be taken on the next.
      const retry = port === 0 && codeOf(error) === 'EADDRINUSE' && attempt < FREE_PORT_ATTEMPTS;
      if (!retry) throw error;
    }
  }
}

function addressesFor(host: string | undefined): string[] {
  if (host === undefined || host === 'localhost') return LOOPBACK;
  if (host === '::') return [host];
  if (host === '0.0.0.0') return [host, '::1'];
  return [host, ...LOOPBACK];
}

async function listenOnAll(createServer: () => Server, port: number, addresses: string[]) {
  const servers: Server[] = [];
  const sockets = new Set<Socket>();
  const close = async () => {
    const closed = servers.map((server) => new Promise((resolve) => server.close(resolve)));
    for (const socket of sockets) socket.destroy();
    await Promise.all(closed);
  };

  const bound = new Set<string>();
  for (const address of addresses) {
    if (bound.has(address)) continue;
    const server = createServer().on('connection', (socket) => {
      sockets.add(socket);
      socket.on('close', () => sockets.delete(socket));
    });
    try {
      await once(server.listen(port, address), 'listening');
    } catch (error) {
      if (bound.size > 0 && address === '::1' && NO_IPV6.includes(codeOf(error))) continue;
      await close();
      throw error;
    }
    // A failed accept, as when file descriptors run out, costs only that connection.
    server.on('error', () => {});
    servers.push(server);
    const info = server.address() as AddressInfo;
    bound.add(info.address);
    port = info.port;
  }
  return { port, close };
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

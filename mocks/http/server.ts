import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';

/** What a connection turns out to carry. */
export interface Arrivals {
  request(request: IncomingMessage, body: Buffer, response: ServerResponse): void;
  upgrade(request: IncomingMessage, head: Buffer): void;
}

const arrivalsBySocket = new WeakMap<Duplex, Arrivals>();
let server: Server | undefined;

/** Reads an in-memory connection with Node's own HTTP server, which never listens on a port. */
export function serve(socket: Duplex, arrivals: Arrivals): void {
  arrivalsBySocket.set(socket, arrivals);
  (server ??= createSharedServer()).emit('connection', socket);
}

function createSharedServer(): Server {
  return createServer({ maxHeaderSize: 1024 * 1024 }, (request, response) => {
    const arrivals = arrivalsBySocket.get(request.socket);
    const chunks: Buffer[] = [];
    response.sendDate = false;
    request.on('data', (chunk: Buffer) => chunks.push(chunk));
    request.on('end', () => arrivals?.request(request, Buffer.concat(chunks), response));
  }).on('upgrade', (request, socket, head) => arrivalsBySocket.get(socket)?.upgrade(request, head));
}

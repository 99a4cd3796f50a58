// The runner's own connections. They go through a platform, never through an adapter's dial.
import { type IncomingMessage, request, type RequestOptions } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Address } from '../network.js';
import type { Platform } from './platform.js';

export interface TextRequest {
  method: string;
  url: URL;
  headers?: Record<string, string>;
  body?: string | null;
  /** For connecting, and then again for the whole answer. */
  timeoutMs: number;
}

export interface TextResponse {
  status: number;
  headers: Record<string, string>;
  body: string;
}

export function addressOf({ hostname, port, protocol }: URL): Address {
  const tls = protocol === 'https:';
  return { host: hostname, port: Number(port) || (tls ? 443 : 80), tls };
}

export function dial(
  platform: Platform,
  address: Address,
  timeoutMs: number,
  signal?: AbortSignal,
): Promise<Duplex> {
  return new Promise((resolve, reject) => {
    const socket = platform.connect(address, (result) => {
      cancel();
      signal?.removeEventListener('abort', abandon);
      if (result instanceof Error) reject(result);
      else resolve(result);
    });
    const cancel = platform.after(timeoutMs, () => socket.destroy(new Error('connect timed out')));
    const abandon = (): void => void socket.destroy(new Error('connect abandoned'));
    signal?.addEventListener('abort', abandon);
  });
}

/** Sends a request, and gives the response as soon as its head has come. */
export function responseTo(
  options: RequestOptions,
  body: string | Buffer | undefined,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => request(options, resolve).on('error', reject).end(body));
}

/** One request on a connection of its own. */
export async function fetchText(platform: Platform, request: TextRequest): Promise<TextResponse> {
  const { url, timeoutMs } = request;
  const socket = await dial(platform, addressOf(url), timeoutMs);
  let cancel = (): void => {};
  const deadline = new Promise<never>((_resolve, reject) => {
    cancel = platform.after(timeoutMs, () =>
      reject(new Error(`no answer in ${timeoutMs / 1000} s`)),
    );
  });
  // The HTTP client reports what goes wrong on the socket.
  socket.on('error', () => {});
  try {
    return await Promise.race([(platform.exchange ?? exchange)(socket, request), deadline]);
  } finally {
    cancel();
    socket.destroy();
  }
}

async function exchange(
  socket: Duplex,
  { method, url, headers, body }: TextRequest,
): Promise<TextResponse> {
  const length = body ? { 'content-length': Buffer.byteLength(body) } : {};
  const response = await responseTo(
    {
      method,
      path: url.pathname + url.search,
      headers: { host: url.host, ...headers, ...length },
      createConnection: () => socket,
    },
    body ?? undefined,
  );
  const fields = Object.entries(response.headers).map(([name, value]) => [name, String(value)]);
  const text = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode ?? 0, headers: Object.fromEntries(fields), body: text };
}

/** A failed dial to a name with several addresses has a code but no message. */
export function causeOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return message || code || String(error);
}

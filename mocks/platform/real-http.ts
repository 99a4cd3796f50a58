// The runner's own requests over a real network: to an outside sandbox or proxy, or in real time.
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { TextRequest, TextResponse } from './http-client.js';

/** Sends the request on a socket that is already open, so that the platform decides what is dialled. */
export async function exchangeWithUndici(
  socket: Duplex,
  request: TextRequest,
): Promise<TextResponse> {
  // Most runs open no real socket, and need not load this.
  const { Client } = await import('undici');
  const { method, url, headers, body } = request;
  const client = new Client(url.origin, {
    connect: (_options, connected) => queueMicrotask(() => connected(null, socket as Socket)),
    // The caller keeps the deadline, on the platform's clock.
    headersTimeout: 0,
    bodyTimeout: 0,
  });
  try {
    const response = await client.request({
      method,
      path: url.pathname + url.search,
      headers,
      body,
      reset: true,
    });
    const fields = Object.entries(response.headers).map(([name, value]) => [name, String(value)]);
    return {
      status: response.statusCode,
      headers: Object.fromEntries(fields),
      body: await response.body.text(),
    };
  } finally {
    await client.destroy();
  }
}

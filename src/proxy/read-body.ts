import type { IncomingMessage, ServerResponse } from 'node:http';
import { inMib } from './limits.js';
import { Refusal } from './refusal.js';

/** Refuses as soon as the body is known to pass `limit`; the rest is read and thrown away. */
export function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const refuse = () => {
      request.off('data', keep).resume();
      chunks.length = 0;
      reject(new Refusal(413, `the body is over the limit of ${inMib(limit)}`));
    };
    const keep = (chunk: Buffer) => {
      size += chunk.length;
      if (size > limit) refuse();
      else chunks.push(chunk);
    };
    request.on('data', keep).on('error', reject);
    request.on('end', () => resolve(Buffer.concat(chunks)));
    if (Number(request.headers['content-length']) > limit) refuse();
  });
}

/**
 * Sends the body at once, but ends only when the request has been read: closing on a client that
 * is still sending would reset the connection, and lose it the answer.
 */
export function endResponse(response: ServerResponse, body: Buffer): void {
  if (response.req.complete) return void response.end(body);
  response.write(body);
  response.req.resume().once('end', () => response.end());
}

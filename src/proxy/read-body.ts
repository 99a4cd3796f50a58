import type { IncomingMessage } from 'node:http';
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

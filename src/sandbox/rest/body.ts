import type { IncomingMessage } from 'node:http';
import { formatOfContentType } from '../../../mocks/protocol.js';
import { ServiceError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { decodeInput } from '../shape.js';

const BATCH_PUBLISH = /^\/messages\/?$/;
const PUBLISH = /^\/channels\/[^/]+\/(messages|publish)\/?$/;

/** Refuses as soon as the limit is passed, but drains the rest so that the client sees the answer. */
export function readBytes(incoming: IncomingMessage, path: string): Promise<Buffer> {
  const limit = BATCH_PUBLISH.test(path) ? LIMITS.batchBodySize : LIMITS.frameSize;
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
      else reject(new ServiceError(40009, `a body may have ${limit} bytes`));
    });
    incoming.on('end', () => resolve(Buffer.concat(chunks)));
    incoming.on('error', reject);
  });
}

export function decodeBody(
  bytes: Buffer,
  type: string,
  path: string,
  query: URLSearchParams,
): unknown {
  if (bytes.length === 0) return undefined;
  if (PUBLISH.test(path)) {
    if (query.get('enveloped') === 'false')
      return { name: query.get('name'), ...bareData(bytes, type) };
    // `curl -d` calls whatever it sends a form, JSON too.
    const isForm = /x-www-form-urlencoded/i.test(type) && !/^\s*[[{]/.test(String(bytes));
    if (isForm) return Object.fromEntries(new URLSearchParams(String(bytes)));
  }
  return decodeInput(bytes, formatOfContentType(type) ?? 'json', 'body', 40001);
}

/** The payload of a message whose data is the whole body. */
function bareData(bytes: Buffer, type: string): { data: unknown; encoding?: string } {
  const format = formatOfContentType(type);
  if (!format) return { data: /octet-stream/i.test(type) ? bytes : String(bytes) };
  const data = decodeInput(bytes, format, 'body', 40001);
  const isScalar = typeof data === 'number' || typeof data === 'boolean';
  return isScalar ? { data: String(data), encoding: 'json' } : { data };
}

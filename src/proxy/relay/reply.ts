import { CONTENT_TYPES, encode, formatOfContentType } from '../../../mocks/protocol.js';
import type { Reply } from '../faults/fault.js';
import { endToEnd, type HeaderList, valueOf, without } from './headers.js';

/** Encodes a rule's answer as its own Content-Type says, or else as the client asked. */
export function renderReply(
  reply: Reply,
  accept: string | undefined,
): { headers: HeaderList; body: Buffer } {
  const headers = without(endToEnd(Object.entries(reply.headers ?? {}).flat()), 'content-length');
  let body: Buffer = Buffer.alloc(0);
  if (reply.status === 204 || reply.status === 304) return { headers, body };
  if (reply.body !== undefined) {
    const declared = valueOf(headers, 'content-type');
    const format = formatOfContentType(declared ?? accept);
    if (declared === undefined) headers.push(['Content-Type', CONTENT_TYPES[format ?? 'json']]);
    const isPlainText = declared !== undefined && !format && typeof reply.body === 'string';
    body = isPlainText ? Buffer.from(reply.body as string) : encode(reply.body, format ?? 'json');
  }
  headers.push(['Content-Length', String(body.length)]);
  return { headers, body };
}

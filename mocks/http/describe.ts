import { decode, formatOfContentType } from '../protocol.js';

export function textOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
}

/** Decoded data as one line of a trace. */
export function describeData(data: unknown): string {
  return JSON.stringify(data, function (this: Record<string, unknown>, key, item: unknown) {
    const original = this[key];
    return original instanceof Uint8Array ? `<${original.length} bytes>` : item;
  });
}

/** A body as one line of a trace. */
export function describeBody(bytes: Uint8Array, contentType: string | undefined): string {
  if (!bytes.length || formatOfContentType(contentType) !== 'msgpack') return textOf(bytes);
  try {
    return describeData(decode(bytes, 'msgpack'));
  } catch {
    return `<${bytes.length} bytes>`;
  }
}

import * as z from 'zod';
import type { Format } from '../../../../mocks/protocol.js';
import { ServiceError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { dictionary, optional, text } from '../../shape.js';

/** As stored: binary data is bytes, whichever format brought it. */
export interface Payload {
  data?: string | Uint8Array;
  encoding?: string;
}

/** What messages, presence messages and annotations have in common. */
export interface Item extends Payload {
  id: string;
  action: number;
  timestamp: number;
  name?: string;
  clientId?: string;
  connectionId?: string;
  extras?: Record<string, unknown>;
}

export const itemFields = {
  id: text,
  clientId: text,
  data: z.unknown().optional(),
  encoding: text,
  extras: optional(dictionary),
};

export function withStep(encoding: string | undefined, step: string): string {
  return encoding ? `${encoding}/${step}` : step;
}

export function readPayload({ data, encoding }: { data?: unknown; encoding?: string }): {
  data: Payload['data'];
  encoding: Payload['encoding'];
} {
  encoding ||= undefined;
  if (data === undefined || data === null) return { data: undefined, encoding: undefined };
  if (data instanceof Uint8Array) return { data, encoding };
  if (typeof data === 'object') {
    return { data: JSON.stringify(data), encoding: withStep(encoding, 'json') };
  }
  if (typeof data !== 'string') {
    throw new ServiceError(40013, 'data must be a string, bytes, an object or an array');
  }
  const steps = encoding?.split('/') ?? [];
  if (steps.pop() !== 'base64') return { data, encoding };
  return { data: Buffer.from(data, 'base64'), encoding: steps.join('/') || undefined };
}

/** The codec writes bytes to JSON as base64, so there the encoding must say so. */
export function forWire<T extends Payload>(item: T, format: Format): T {
  if (format === 'msgpack' || !(item.data instanceof Uint8Array)) return item;
  return { ...item, encoding: withStep(item.encoding, 'base64') };
}

/** Refuses a publish over the size limit, counted as in TM6, and returns its size. */
export function checkSize(items: Partial<Item>[]): number {
  const size = items
    .flatMap(({ name, clientId, data, extras }) => [name, clientId, data, JSON.stringify(extras)])
    .reduce((sum, part) => sum + (part?.length ?? 0), 0);
  return limitSize(size);
}

export function limitSize(size: number): number {
  if (size <= LIMITS.messageSize) return size;
  throw new ServiceError(40009, `${size} bytes is over the limit of ${LIMITS.messageSize}`);
}

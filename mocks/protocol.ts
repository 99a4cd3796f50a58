import { decode as decodeMsgpack, Encoder } from '@msgpack/msgpack';
import { assertWholeMsgpack } from './msgpack-bounds.js';

/** Protocol message actions (TR2). */
export const ACTIONS = {
  HEARTBEAT: 0,
  ACK: 1,
  NACK: 2,
  CONNECT: 3,
  CONNECTED: 4,
  DISCONNECT: 5,
  DISCONNECTED: 6,
  CLOSE: 7,
  CLOSED: 8,
  ERROR: 9,
  ATTACH: 10,
  ATTACHED: 11,
  DETACH: 12,
  DETACHED: 13,
  PRESENCE: 14,
  MESSAGE: 15,
  SYNC: 16,
  AUTH: 17,
  ACTIVATE: 18,
  OBJECT: 19,
  OBJECT_SYNC: 20,
  ANNOTATION: 21,
} as const;

/** Masks for a protocol message's `flags` (TR3). */
export const FLAGS = {
  HAS_PRESENCE: 1 << 0,
  HAS_BACKLOG: 1 << 1,
  RESUMED: 1 << 2,
  TRANSIENT: 1 << 4,
  ATTACH_RESUME: 1 << 5,
  HAS_OBJECTS: 1 << 7,
  PRESENCE: 1 << 16,
  PUBLISH: 1 << 17,
  SUBSCRIBE: 1 << 18,
  MESSAGE_SUBSCRIBE: 1 << 18,
  PRESENCE_SUBSCRIBE: 1 << 19,
  ANNOTATION_PUBLISH: 1 << 21,
  ANNOTATION_SUBSCRIBE: 1 << 22,
  OBJECT_SUBSCRIBE: 1 << 24,
  OBJECT_PUBLISH: 1 << 25,
} as const;

export type ActionName = keyof typeof ACTIONS;
export type FlagName = keyof typeof FLAGS;
export type Format = 'json' | 'msgpack';

export const CONTENT_TYPES = {
  json: 'application/json',
  msgpack: 'application/x-msgpack',
} as const;

const ACTION_NAMES = new Map<unknown, ActionName>(
  Object.entries(ACTIONS).map(([name, number]) => [number, name as ActionName]),
);

export function actionName(action: unknown): ActionName | undefined {
  return ACTION_NAMES.get(action);
}

export function actionNumber(name: string): number | undefined {
  return Object.hasOwn(ACTIONS, name) ? ACTIONS[name as ActionName] : undefined;
}

/** The format that a `Content-Type` or `Accept` header names, if it names one. */
export function formatOfContentType(header: string | null | undefined): Format | undefined {
  const name = header?.match(/json|msgpack/i)?.[0];
  return name?.toLowerCase() as Format | undefined;
}

const msgpackEncoder = new Encoder({ ignoreUndefined: true });

/** The bytes of a body or frame. JSON has no bytes type, so there they become base64 text. */
export function encode(value: unknown, format: Format): Buffer {
  if (format === 'json') return Buffer.from(JSON.stringify(value ?? null, bytesAsBase64));
  return asBuffer(msgpackEncoder.encode(value));
}

/** Reads a body or frame. Throws if it is malformed. */
export function decode(data: Uint8Array | string, format: Format): unknown {
  const bytes = typeof data === 'string' ? Buffer.from(data) : asBuffer(data);
  if (format === 'json') return JSON.parse(bytes.toString());
  assertWholeMsgpack(bytes);
  return decodeMsgpack(bytes);
}

// Reads the holder, since Buffer#toJSON has already rewritten `value`.
function bytesAsBase64(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  return original instanceof Uint8Array ? asBuffer(original).toString('base64') : value;
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

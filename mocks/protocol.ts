import { decode as decodeMsgpack, Encoder } from '@msgpack/msgpack';
import { ACTIONS, FLAGS } from '../src/idl/wire-codes.js';
import { assertWholeMsgpack } from './msgpack-bounds.js';

export { ACTIONS, FLAGS };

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

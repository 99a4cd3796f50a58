// What both sides of the protocol share. docs/adapter-protocol.md describes it, and schema.ts checks it.

/** The versions that this runner speaks, oldest first. */
export const PROTOCOL_VERSIONS: readonly number[] = [1, 2];

export const ERROR_CODES = {
  raised: 1,
  failed: 2,
  invalid: 3,
  unsupported: 4,
  crash: 5,
  noSuchMethod: -32601,
  internal: -32603,
} as const;

export type WireValue =
  | null
  | boolean
  | number
  | string
  | WireValue[]
  | { $: 'map'; fields: Record<string, WireValue>; type?: string | null }
  | { $: 'set'; items: WireValue[] }
  | { $: 'cycle'; up: number }
  | { $: 'bytes'; base64: string }
  | { $: 'date'; ms: number }
  | { $: 'number'; text: string }
  | { $: 'enum'; type: string | null; name: string; code?: number | null; text?: string }
  | { $: 'object'; id: number; type: string }
  | { $: 'function'; id: number; name?: string; arity?: number | null }
  | { $: 'future'; id: number; blocked?: boolean };

/** The answer to `get` for a member that the object does not have. */
export const ABSENT = { $: 'absent' } as const;

export function tagOf(result: unknown): unknown {
  return (result as { $?: unknown } | null | undefined)?.$;
}

export interface WireError {
  code: number;
  message: string;
  data?: unknown;
}

/** The overload that a call's arguments fit. Types are in the notation of api-description.ts. */
export interface Signature {
  parameters: { name: string | null; type: string }[];
  returns: string | null;
  async: boolean;
}

export interface WireArgs {
  args: WireValue[] | null;
  written?: { positional: WireValue[]; named: WireValue };
  signature?: Signature;
}

export interface Answer {
  result?: unknown;
  error?: WireError;
}

export interface Message extends Answer {
  jsonrpc: '2.0';
  id?: number | string;
  method?: string;
  params?: object;
}

/** The other side can no longer be talked to. The message continues "the adapter …". */
export class Broken extends Error {}

export function toBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
}

export function fromBase64(text: string): Uint8Array {
  return new Uint8Array(Buffer.from(text, 'base64'));
}

export function excerpt(text = 'nothing'): string {
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

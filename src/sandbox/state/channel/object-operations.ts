import { createHash } from 'node:crypto';
import * as z from 'zod';
import { NotModelled, ServiceError } from '../../errors.js';
import { optional, parse, parseJson, text } from '../../shape.js';

export const INVALID_OBJECT_MESSAGE = 92000;

const bytes = z.union([
  z.instanceof(Uint8Array),
  z.string().transform((base64): Uint8Array => Buffer.from(base64, 'base64')),
]);

const ObjectData = z
  .object({
    objectId: text,
    boolean: optional(z.boolean()),
    bytes: optional<Uint8Array>(bytes),
    number: optional(z.number()),
    string: text,
    json: text,
  })
  .refine(
    (data) => Object.values(data).filter((value) => value !== undefined).length === 1,
    'expected exactly one of objectId, boolean, bytes, number, string and json',
  );
export type ObjectData = z.infer<typeof ObjectData>;

const MapCreate = z.object({
  semantics: z.literal(0).default(0),
  entries: z.record(z.string(), z.object({ data: ObjectData })).default({}),
});
const CounterCreate = z.object({ count: z.number().default(0) });
const WithObjectId = z.object({ initialValue: z.string(), nonce: z.string() });

const Incoming = z.object({
  objectId: text,
  action: optional(z.number()),
  mapCreate: optional(MapCreate),
  mapSet: optional(z.object({ key: z.string(), value: ObjectData })),
  mapRemove: optional(z.object({ key: z.string() })),
  counterCreate: optional(CounterCreate),
  counterInc: optional(z.object({ number: z.number() })),
  mapClear: optional(z.object({})),
  mapCreateWithObjectId: optional(WithObjectId),
  counterCreateWithObjectId: optional(WithObjectId),
});
type Incoming = z.infer<typeof Incoming>;

/** The payloads that a client may send, each with its action (OOP2). */
const ACTIONS = {
  mapCreate: 0,
  mapSet: 1,
  mapRemove: 2,
  counterCreate: 3,
  counterInc: 4,
  mapClear: 6,
};
const PAYLOADS = Object.keys(ACTIONS) as (keyof typeof ACTIONS)[];
export const MAP_SET = ACTIONS.mapSet;

export type Operation = Pick<Incoming, (typeof PAYLOADS)[number]> & {
  action: number;
  objectId: string;
};

/** An operation whose target may still have to be found or made. */
export type Untargeted = Omit<Operation, 'objectId'> & { objectId?: string };

export function typeOf(operation: Untargeted): 'map' | 'counter' {
  return operation.counterCreate || operation.counterInc ? 'counter' : 'map';
}

export function isCreate(operation: Untargeted): boolean {
  return Boolean(operation.mapCreate ?? operation.counterCreate);
}

/** RTO14. */
export function objectHash(initialValue: string, nonce: string): string {
  return createHash('sha256').update(`${initialValue}:${nonce}`).digest('base64url');
}

/** Reads an operation into the form that subscribers get. */
export function readOperation(value: unknown): Untargeted {
  if (['mapOp', 'counterOp', 'initialValue', 'operation'].some((field) => field in Object(value))) {
    throw new NotModelled('object operations in the format before protocol version 6');
  }
  const incoming = parse(Incoming, value, 'operation', INVALID_OBJECT_MESSAGE);
  const { objectId, mapCreateWithObjectId: map, counterCreateWithObjectId: counter } = incoming;
  if (map) incoming.mapCreate = initialValue(MapCreate, map, objectId);
  if (counter) incoming.counterCreate = initialValue(CounterCreate, counter, objectId);
  if (incoming.action === ACTIONS.mapClear) incoming.mapClear ??= {};

  const [payload, ...others] = PAYLOADS.filter((name) => incoming[name]);
  if (!payload || others.length > 0) {
    const message = `an operation needs exactly one of ${PAYLOADS.join(', ')}`;
    throw new ServiceError(INVALID_OBJECT_MESSAGE, message);
  }
  const action = ACTIONS[payload];
  if ((incoming.action ?? action) !== action) {
    throw new ServiceError(INVALID_OBJECT_MESSAGE, `${payload} needs action ${action}`);
  }
  return { action, objectId, [payload]: incoming[payload] };
}

function initialValue<T>(
  schema: z.ZodType<T>,
  source: z.infer<typeof WithObjectId>,
  objectId: string | undefined,
): T {
  if (objectId?.match(/^\w+:(.+)@\d+$/)?.[1] !== objectHash(source.initialValue, source.nonce)) {
    const message = 'the objectId is not derived from the initialValue and nonce';
    throw new ServiceError(INVALID_OBJECT_MESSAGE, message);
  }
  const value = parseJson(source.initialValue, 'initialValue', INVALID_OBJECT_MESSAGE);
  return parse(schema, value, 'initialValue', INVALID_OBJECT_MESSAGE);
}

export function entrySize(key: string, data: ObjectData = {}): number {
  return (
    key.length +
    ((data.string ?? data.json ?? data.bytes)?.length ?? 0) +
    (data.number === undefined ? 0 : 8) +
    (data.boolean === undefined ? 0 : 1)
  );
}

/** The size that counts towards the message limit (OOP4). */
export function operationSize({ mapCreate, mapSet, mapRemove }: Operation): number {
  if (mapSet) return entrySize(mapSet.key, mapSet.value);
  if (mapRemove) return mapRemove.key.length;
  if (!mapCreate) return 8;
  const entries = Object.entries(mapCreate.entries);
  return entries.reduce((sum, [key, { data }]) => sum + entrySize(key, data), 0);
}

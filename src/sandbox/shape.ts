import * as z from 'zod';
import { decode, type Format } from '../../mocks/protocol.js';
import { ServiceError } from './errors.js';
import { LIMITS } from './limits.js';

/** Reads a body or frame. One nested too deeply could not be sent on to other clients. */
export function decodeInput(bytes: Buffer, format: Format, what: string, code: number): unknown {
  let value: unknown;
  try {
    value = decode(bytes, format);
  } catch {
    throw new ServiceError(code, `the ${what} is not valid ${format}`);
  }
  if (!isDeeperThan(value, LIMITS.nesting)) return value;
  throw new ServiceError(code, `the ${what} is nested more than ${LIMITS.nesting} deep`);
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return false;
  return depth === 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1));
}

/** Checks what a client sent, and names the first field that is wrong. */
export function parse<T>(schema: z.ZodType<T>, value: unknown, what: string, code = 40000): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  throw new ServiceError(code, `${[what, ...path].join('.')}: ${message}`);
}

/** The protocol lets an empty field be either null or absent. */
export function optional<T>(schema: z.ZodType<T>): z.ZodOptional<z.ZodType<T | undefined>> {
  return schema
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();
}

export const text = optional(z.string());
export const integer = optional(z.number().int());
export const dictionary = z.record(z.string(), z.unknown());

export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

export function parseJson(source: string, what: string, code = 40000): unknown {
  try {
    return JSON.parse(source);
  } catch {
    throw new ServiceError(code, `${what} is not valid JSON`);
  }
}

/** The lookup that a table keyed by a client's text needs: own entries only. */
export function lookUp<T>(table: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

import { validateHeaderName, validateHeaderValue } from 'node:http';
import * as z from 'zod';
import { actionName, actionNumber, ACTIONS, encode } from '../../mocks/protocol.js';
import { didYouMean } from '../diagnostics/nearest.js';
import { LIMITS } from './limits.js';

export const UNKNOWN_FIELD = 'unknown field';

/** An object with no unknown field. A null field counts as absent: typed clients send them. */
export function record<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const error = (issue: z.core.$ZodRawIssue) =>
    issue.code === 'unrecognized_keys'
      ? `${UNKNOWN_FIELD}${didYouMean(issue.keys[0] ?? '', Object.keys(shape))}`
      : undefined;
  return z.preprocess(withoutNulls, z.strictObject(shape, { error }));
}

/** One of several records, chosen by its `type`. */
export function oneOf<T>(noun: string, shapes: Record<string, z.ZodRawShape>): z.ZodType<T> {
  const names = Object.keys(shapes);
  const schemas = new Map(
    names.map((name) => [name, record({ type: z.string(), ...shapes[name] })]),
  );
  return z.looseObject({ type: z.string() }).transform((value, context) => {
    const schema = schemas.get(value.type);
    if (schema === undefined) {
      const hint = didYouMean(value.type, names) || `; expected one of ${names.join(', ')}`;
      const message = `"${value.type}" is not ${noun}${hint}`;
      context.addIssue({ code: 'custom', path: ['type'], message });
      return z.NEVER;
    }
    const { data, error } = schema.safeParse(value, { error: sayRequired });
    for (const issue of error?.issues ?? []) {
      context.addIssue({ code: 'custom', path: fieldOf(issue), message: issue.message });
    }
    return data as T;
  });
}

/** The path of the faulty field. Zod places an unknown field at the object that holds it. */
export function fieldOf(issue: z.core.$ZodIssue): PropertyKey[] {
  return issue.code === 'unrecognized_keys'
    ? [...issue.path, ...issue.keys.slice(0, 1)]
    : issue.path;
}

export function sayRequired(issue: z.core.$ZodRawIssue): string | undefined {
  return issue.code === 'invalid_type' && issue.input === undefined ? 'is required' : undefined;
}

export const milliseconds = z.int().min(0).max(LIMITS.durationMs);

/** As in the Go proxy, 0 is the same as leaving the field out. */
export const occurrences = z.int().min(0).optional();

export const closeCode = z
  .int()
  .refine(
    (code) => code === 0 || canBeSent(code),
    'a close frame carries 1000-1003, 1007-1014 or 3000-4999; for 1006, use disconnect',
  )
  .optional();

export const protocolAction = z
  .union([z.string(), z.number()], 'expected the name or number of a protocol action')
  .transform((given, context) => {
    const text = String(given);
    const number = /^\d+$/.test(text) ? Number(text) : actionNumber(text.toUpperCase());
    if (actionName(number) !== undefined) return number;
    const hint = number === undefined ? didYouMean(text, Object.keys(ACTIONS)) : '';
    context.addIssue(`${JSON.stringify(given)} is not a protocol action${hint}`);
    return z.NEVER;
  });

const encodable = (value: unknown) => succeeds(() => encode(value, 'msgpack'));

export const message = z.record(z.string(), z.unknown()).refine(encodable, 'is nested too deeply');

export const reply = {
  status: z.int().min(200).max(599),
  body: z.unknown().refine(encodable, 'is nested too deeply').optional(),
  headers: z
    .record(
      z.string().refine((name) => succeeds(() => validateHeaderName(name))),
      z
        .string()
        .refine(
          (value) => succeeds(() => validateHeaderValue('x', value)),
          'is not a header value',
        ),
    )
    .optional(),
};

function canBeSent(code: number): boolean {
  const within = (low: number, high: number) => code >= low && code <= high;
  return within(1000, 1003) || within(1007, 1014) || within(3000, 4999);
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

function withoutNulls(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== null));
}

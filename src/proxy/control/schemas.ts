import * as z from 'zod';
import type { Hook } from '../faults/fault.js';
import { type Action, FAULTS } from '../faults/index.js';
import {
  fieldOf,
  milliseconds,
  occurrences,
  oneOf,
  record,
  sayRequired,
  UNKNOWN_FIELD,
} from '../fields.js';
import { Refusal } from '../refusal.js';
import { type Match, MATCHES } from '../rules/matches.js';

const DEFAULT_TIMEOUT_MS = 30_000;
const FAULTS_SHOWN = 5;
const UNKNOWN_FIELDS_IGNORED = 100;

const action = oneOf<Action>('an action type', fieldsOf(FAULTS));

const rule = record({
  match: oneOf<Match>('a match type', fieldsOf(MATCHES)),
  action,
  times: occurrences,
  comment: z.string().optional(),
}).transform((rule, context) => {
  const message = misfit(rule.action, MATCHES[rule.match.type].hook, `to ${rule.match.type}`);
  if (message) context.addIssue({ code: 'custom', path: ['action', 'type'], message });
  return rule;
});

const host = z
  .string()
  .refine((text) => text === '' || isHost(text), 'expected host or host:port')
  .optional();

const target = record({ realtimeHost: host, restHost: host, insecure: z.boolean().optional() })
  .transform(({ realtimeHost, restHost, insecure = false }) => ({
    realtimeHost: realtimeHost || restHost || '',
    restHost: restHost || realtimeHost || '',
    insecure,
  }))
  .refine(({ restHost }) => restHost !== '', 'needs realtimeHost or restHost');

export const sessionBody = record({
  target,
  rules: z.array(rule).default([]),
  timeoutMs: milliseconds.default(0).transform((ms) => ms || DEFAULT_TIMEOUT_MS),
  port: z.int().min(0).max(65535).default(0),
});

export const rulesBody = record({
  rules: z.array(rule),
  position: z.enum(['append', 'prepend']).optional(),
});

export const actionBody = action.transform((action, context) => {
  const message = misfit(action, 'onConnection', 'now');
  if (message) context.addIssue({ code: 'custom', path: ['type'], message });
  return action;
});

/** Reads a JSON body, or refuses it with the name of each faulty field. */
export function parse<T>(schema: z.ZodType<T>, body: Buffer, ignoreUnknown = false): T {
  let value: unknown;
  try {
    value = JSON.parse(body.toString());
  } catch (error) {
    throw new Refusal(400, `the body is not JSON: ${(error as Error).message}`);
  }
  let result = schema.safeParse(value, { error: sayRequired });
  // Each pass names one unknown field of each object.
  for (let pass = 0; ignoreUnknown && pass < UNKNOWN_FIELDS_IGNORED; pass++) {
    const unknown = result.error?.issues.filter(({ message }) => message.startsWith(UNKNOWN_FIELD));
    if (!unknown?.length) break;
    for (const issue of unknown) removeField(value, fieldOf(issue));
    result = schema.safeParse(value, { error: sayRequired });
  }
  if (result.success) return result.data;
  throw new Refusal(400, result.error.issues.slice(0, FAULTS_SHOWN).map(describe).join('. '));
}

function removeField(value: unknown, [key = '', ...inner]: PropertyKey[]): void {
  const holder = value as Record<PropertyKey, unknown>;
  if (inner.length > 0) removeField(holder[key], inner);
  else delete holder[key];
}

function describe(issue: z.core.$ZodIssue): string {
  const field = z.core.toDotPath(fieldOf(issue)) || 'body';
  return `${field}: ${issue.message.replace('Invalid input: ', '')}`;
}

function misfit({ type }: Action, hook: Hook, where: string): string | undefined {
  if (FAULTS[type][hook]) return undefined;
  const fitting = Object.entries(FAULTS).flatMap(([name, fault]) => (fault[hook] ? [name] : []));
  return `${type} cannot be applied ${where}; expected one of ${fitting.join(', ')}`;
}

function fieldsOf(table: Record<string, { fields: z.ZodRawShape }>) {
  return Object.fromEntries(Object.entries(table).map(([name, { fields }]) => [name, fields]));
}

function isHost(text: string): boolean {
  return /^([\w.-]+|\[[\da-f:.]+\])(:[1-9]\d*)?$/i.test(text) && URL.canParse(`http://${text}`);
}

import * as z from 'zod';
import type { Hook } from '../faults/fault.js';
import { milliseconds, occurrences, protocolAction } from '../fields.js';

const count = occurrences;
const queryContains = z.record(z.string(), z.string()).optional();
const text = z.string().optional();
const frame = { count, action: protocolAction.optional(), channel: text };

/** Each match type's fields, and the method of a fault that it calls. */
export const MATCHES = {
  ws_connect: { hook: 'onHandshake', fields: { count, queryContains } },
  ws_frame_to_server: { hook: 'onFrame', fields: frame },
  ws_frame_to_client: { hook: 'onFrame', fields: frame },
  http_request: {
    hook: 'onRequest',
    fields: { count, queryContains, method: text, pathContains: text },
  },
  delay_after_ws_connect: {
    hook: 'onConnection',
    fields: { count, queryContains, delayMs: milliseconds },
  },
} satisfies Record<string, { hook: Hook; fields: z.ZodRawShape }>;

export type MatchType = keyof typeof MATCHES;

export interface Match {
  type: MatchType;
  count?: number;
  queryContains?: Record<string, string>;
  method?: string;
  pathContains?: string;
  action?: number;
  channel?: string;
  delayMs?: number;
}

/** What a rule can see of a request or a frame. */
export interface Traffic {
  method?: string;
  path?: string;
  query?: URLSearchParams;
  message?: unknown;
}

/** Whether `traffic` meets every condition but `count`. */
export function meets(match: Match, traffic: Traffic): boolean {
  const { method, pathContains, queryContains = {}, action, channel } = match;
  const field = (name: string) => (traffic.message as Record<string, unknown> | null)?.[name];
  return (
    (!method || method.toUpperCase() === traffic.method) &&
    (!pathContains || pathHas(traffic.path ?? '', pathContains)) &&
    (action === undefined || action === field('action')) &&
    (!channel || channel === field('channel')) &&
    Object.entries(queryContains).every(([name, value]) =>
      value === '*' ? traffic.query?.has(name) : traffic.query?.getAll(name).includes(value),
    )
  );
}

// A rule may name a channel as the test spells it, or as the SDK escapes it.
function pathHas(path: string, part: string): boolean {
  try {
    return path.includes(part) || decodeURIComponent(path).includes(part);
  } catch {
    return false;
  }
}

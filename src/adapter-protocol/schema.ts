// The protocol's messages. schema/adapter-protocol.json is generated from here.
import * as z from 'zod';
import { LOG_LEVELS } from '../adapter/adapter.js';
import { Broken, ERROR_CODES, excerpt, type Message } from './protocol.js';

const id = z.int();
const text = z.string();
const time = z.number();
const base64 = text.regex(/^[A-Za-z0-9+/]*={0,2}$/, 'expected base64');
const line = z.int().positive();
const count = z.int().nonnegative();
const nothing = z.null();
const tagged = <T extends z.ZodRawShape>(tag: string, shape: T) =>
  z.object({ $: z.literal(tag), ...shape });

const future = tagged('future', { id, blocked: z.boolean().optional() });
const value: z.ZodType = z
  .lazy(() =>
    z.union(
      [
        z.discriminatedUnion('$', [
          tagged('object', { id: id.positive(), type: text }),
          tagged('map', { fields: z.record(text, value), type: text.nullish() }),
          tagged('set', { items: values }),
          tagged('cycle', { up: z.int().positive() }),
          tagged('bytes', { base64 }),
          tagged('date', { ms: time }),
          tagged('number', { text: z.enum(['NaN', 'Infinity', '-Infinity', '-0']) }),
          tagged('enum', {
            type: text.nullable(),
            name: text,
            code: z.number().nullish(),
            text: text.optional(),
          }),
          tagged('function', { id, name: text.optional(), arity: z.int().nullish() }),
          future,
        ]),
        nothing,
        text,
        z.number(),
        z.boolean(),
        values,
      ],
      'expected a value: a scalar, a list, or an object with a known "$" and its fields',
    ),
  )
  .meta({ id: 'value' });
const values = z.array(value);

const error = z
  .object({ code: z.int(), message: text, data: z.unknown().optional() })
  .meta({ id: 'error' });
const signature = z
  .object({
    parameters: z.array(z.object({ name: text.nullable(), type: text })),
    returns: text.nullable(),
    async: z.boolean(),
  })
  .meta({ id: 'signature' });
const args = {
  signature: signature.optional(),
  args: values.nullable(),
  written: z.object({ positional: values, named: value }).optional(),
};
const member = { target: id, member: text };
const field = { ...member, type: text.optional() };
const finish = z.object({ future: id, result: value.optional(), error: error.optional() });

type Requests = Record<string, [params: z.ZodType, result: z.ZodType]>;
type Notifications = Record<string, z.ZodType>;

const RUNNER_REQUESTS: Requests = {
  initialize: [
    z.object({
      protocol: z.int(),
      protocols: z.array(z.int()).optional(),
      sdk: text.nullable(),
      coverage: z.literal(true).optional(),
      cwd: text,
    }),
    z.object({
      protocol: z.int(),
      adapter: text.min(1),
      name: text,
      version: text,
      lacks: z.record(text, text),
      ignores: z.record(text, text).optional(),
      path: text.optional(),
      bundled: z.literal(true).optional(),
      coverage: z.boolean().optional(),
    }),
  ],
  begin: [
    z.object({
      seed: z.int(),
      now: time,
      needs: z.array(text).optional(),
      log: z.literal(true).optional(),
    }),
    nothing,
  ],
  end: [z.object({}), z.object({ restart: z.boolean() }).nullable()],
  construct: [z.object({ type: text, ...args }), value],
  callStatic: [z.object({ type: text.nullable(), member: text, ...args }), value],
  get: [
    z.object(field),
    z.union([value, tagged('absent', {})], 'expected a value, or {"$":"absent"}'),
  ],
  set: [z.object({ ...field, value }), future.nullable()],
  call: [z.object({ ...member, ...args }), value],
  contents: [z.object({ target: id }), value],
  settle: [z.object({}), z.object({ idle: z.boolean(), nextTimer: time.nullable() })],
  has: [
    z.object({
      type: text,
      name: text,
      target: id.optional(),
      static: z.boolean().optional(),
      method: text.optional(),
    }),
    z.boolean().nullable(),
  ],
  coverage: [
    z.object({}),
    z.object({
      files: z.array(
        z.object({
          path: text,
          lines: z.array(z.tuple([line, count])),
          branches: z.array(z.tuple([line, z.int(), count])),
        }),
      ),
    }),
  ],
  isA: [z.object({ target: id, type: text }), z.boolean()],
  invoke: [z.object({ function: id, ...args }), value],
};

const RUNNER_NOTIFICATIONS: Notifications = {
  api: z.object({
    types: z.record(
      text,
      z.object({
        kind: z.enum(['object', 'data', 'enum']),
        extends: z.array(text),
        fields: z.record(text, text),
        methods: z.record(text, z.array(signature.extend({ static: z.boolean() }))),
        values: z.record(text, z.number().nullable()),
      }),
    ),
    model: z.looseObject({}),
  }),
  advance: z.object({ now: time }),
  receive: z.discriminatedUnion('event', [
    z.object({ connection: id, event: z.enum(['open', 'end']) }),
    z.object({ connection: id, event: z.literal('data'), base64 }),
    z.object({
      connection: id,
      event: z.literal('error'),
      reason: z.enum(['refused', 'dns', 'timeout', 'reset']),
    }),
  ]),
  finish,
};

const ADAPTER_REQUESTS: Requests = {
  invoke: [z.object({ function: id, args: values }), value],
};

const ADAPTER_NOTIFICATIONS: Notifications = {
  finish,
  dial: z.object({ connection: id, host: text, port: z.int(), tls: z.boolean() }),
  write: z.object({ connection: id, base64 }),
  close: z.object({ connection: id }),
  crashed: z.object({ message: text }),
  log: z.object({ level: z.enum(LOG_LEVELS), message: text }),
};

/** Throws Broken unless an adapter may send `message` while the runner waits on `request`. */
export function checkFromAdapter(message: Message, request: string): void {
  const { method, params } = message;
  if (method === undefined) {
    if (message.error !== undefined) return checkError(message.error, request);
    const result = RUNNER_REQUESTS[request]?.[1] ?? value;
    return check(result, message.result, `a wrong result for ${request}`);
  }
  const isRequest = message.id !== undefined;
  if (!Object.hasOwn(isRequest ? ADAPTER_REQUESTS : ADAPTER_NOTIFICATIONS, method)) {
    const kind = isRequest ? 'request' : 'notification';
    throw new Broken(`sent "${method}", which is not a ${kind} that an adapter may send`);
  }
  const shape = isRequest ? ADAPTER_REQUESTS[method]?.[0] : ADAPTER_NOTIFICATIONS[method];
  check(shape as z.ZodType, params, `wrong params for ${method}`);
  if (method === 'finish' && params && 'error' in params) checkError(params.error, method);
}

function checkError(sent: unknown, method: string): void {
  check(error, sent, `a wrong error for ${method}`);
  const { code, data = null } = sent as z.infer<typeof error>;
  if (code === ERROR_CODES.raised) check(value, data, `wrong error data for ${method}`);
}

function check(shape: z.ZodType, data: unknown, what: string): void {
  const issue = shape.safeParse(data).error?.issues[0];
  if (!issue) return;
  const place = issue.path.length > 0 ? `${issue.path.join('.')}: ` : '';
  throw new Broken(`sent ${what} (${place}${issue.message}): ${excerpt(JSON.stringify(data))}`);
}

export function jsonSchema(): object {
  const jsonrpc = z.literal('2.0');
  const requestId = z.union([z.int(), text]);
  const sentBy = (requests: Requests, notifications: Notifications, answered: Requests) =>
    z.union([
      ...Object.entries(requests).map(([method, [params]]) =>
        z.object({ jsonrpc, id: requestId, method: z.literal(method), params }),
      ),
      ...Object.entries(notifications).map(([method, params]) =>
        z.object({ jsonrpc, method: z.literal(method), params }),
      ),
      ...Object.entries(answered).map(([method, [, result]]) =>
        z.object({ jsonrpc, id: requestId, result }).meta({ title: `The result of ${method}` }),
      ),
      z.object({ jsonrpc, id: requestId, error }),
    ]);
  const message = z.union([
    sentBy(RUNNER_REQUESTS, RUNNER_NOTIFICATIONS, ADAPTER_REQUESTS).meta({ id: 'fromRunner' }),
    sentBy(ADAPTER_REQUESTS, ADAPTER_NOTIFICATIONS, RUNNER_REQUESTS).meta({ id: 'fromAdapter' }),
  ]);
  const title = "One line of uts-runner's adapter protocol, versions 1 and 2";
  return z.toJSONSchema(message.meta({ title }), { target: 'draft-7', io: 'input' });
}

import type { IncomingMessage, RequestListener } from 'node:http';
import type { z } from 'zod';
import { signOfWebPage } from '../../../mocks/http/web-pages.js';
import { causeOf } from '../../../mocks/platform/http-client.js';
import { LIMITS } from '../limits.js';
import { endResponse, readBody } from '../read-body.js';
import { Refusal } from '../refusal.js';
import type { Sessions } from '../sessions.js';
import type { ProxySettings } from '../settings.js';
import { actionBody, parse, rulesBody, sessionBody } from './schemas.js';

interface Call {
  sessions: Sessions;
  id: string;
  read<T>(schema: z.ZodType<T>): T;
}

/** A string is JSON already. */
type Answer = [status: number, body: object | string];
type Route = Record<string, (call: Call) => Answer | Promise<Answer>>;

const ROUTES: Record<string, Route> = {
  '/health': { GET: () => [200, { ok: true }] },
  '/sessions': {
    POST: async ({ sessions, read }) => [201, (await sessions.open(read(sessionBody))).address()],
  },
  '/sessions/:id': {
    GET: ({ sessions, id }) => [200, sessions.get(id).describe()],
    DELETE: async ({ sessions, id }) => [200, (await sessions.close(id)).log.toJson()],
  },
  '/sessions/:id/rules': {
    POST({ sessions, id, read }) {
      const session = sessions.get(id);
      const { rules, position } = read(rulesBody);
      session.rules.add(rules, position);
      sessions.restartTimeout(session);
      return [200, { ruleCount: session.rules.size }];
    },
  },
  '/sessions/:id/actions': {
    POST({ sessions, id, read }) {
      const session = sessions.get(id);
      session.trigger(read(actionBody));
      sessions.restartTimeout(session);
      return [200, { ok: true }];
    },
  },
  '/sessions/:id/log': { GET: ({ sessions, id }) => [200, sessions.get(id).log.toJson()] },
};

export function controlApi(sessions: Sessions, settings: ProxySettings): RequestListener {
  return async (request, response) => {
    const [status, body] = await answer(request, sessions, settings).catch((error): Answer => [
      error instanceof Refusal ? error.status : 500,
      { error: causeOf(error) },
    ]);
    const json = Buffer.from(typeof body === 'string' ? body : JSON.stringify(body));
    response.writeHead(status, {
      'Content-Type': 'application/json',
      'Content-Length': json.length,
    });
    endResponse(response, json);
  };
}

async function answer(request: IncomingMessage, sessions: Sessions, settings: ProxySettings) {
  const sign = signOfWebPage(request.headers, { server: 'proxy', boundHost: settings.host });
  if (sign) throw new Refusal(403, sign);
  const path = (request.url ?? '').replace(/\/?(\?.*)?$/, '');
  const [, id = '', rest = ''] = /^\/sessions\/([^/]+)(.*)$/.exec(path) ?? [];
  const pattern = id ? `/sessions/:id${rest}` : path;
  const route = Object.hasOwn(ROUTES, pattern) ? ROUTES[pattern] : undefined;
  if (!route) throw new Refusal(404, `no such route: ${path || '/'}`);
  const handle = route[request.method ?? ''];
  if (!handle) throw new Refusal(405, `${path} takes ${Object.keys(route).join(' or ')}`);
  const body = await readBody(request, LIMITS.controlBodyBytes);
  return handle({ sessions, id, read: (schema) => parse(schema, body, settings.goCompatible) });
}

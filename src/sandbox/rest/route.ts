import type { IncomingHttpHeaders } from 'node:http';
import type { Format } from '../../../mocks/protocol.js';
import type { App, Apps } from '../app.js';
import type { Identity } from '../auth/identity.js';
import type { Publisher } from '../channel/channel.js';
import { randomId } from '../ids.js';

export interface OpenRequest {
  apps: Apps;
  path: string;
  /** The parts of the path that the route's `*`s matched, decoded. */
  args: [string, string];
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: unknown;
  /** The format of the reply. */
  format: Format;
  authenticate(): Promise<Identity>;
}

export interface Request extends OpenRequest {
  app: App;
  identity: Identity;
}

export interface Reply {
  status?: number;
  body?: unknown;
  text?: string;
  headers?: Record<string, string | string[]>;
}

export type Handler = (request: OpenRequest) => Reply | Promise<Reply>;

/** Handlers by method and path, as in `GET /channels/*`. */
export type Routes = Record<string, Handler>;

export const NO_CONTENT: Reply = { status: 204 };

/** Routes that need credentials. */
export function authenticated(
  routes: Record<string, (request: Request) => Reply | Promise<Reply>>,
): Routes {
  const entries = Object.entries(routes).map(([route, handle]): [string, Handler] => [
    route,
    async (request) => {
      const identity = await request.authenticate();
      return handle({ ...request, identity, app: identity.key.app });
    },
  ]);
  return Object.fromEntries(entries);
}

export function publisherOf(identity: Identity): Publisher {
  return { identity, id: randomId(), via: 'rest' };
}

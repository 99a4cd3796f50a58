import type { IncomingHttpHeaders } from 'node:http';
import type { Platform } from '../../../mocks/platform/platform.js';
import type { Format } from '../../../mocks/protocol.js';
import type { Apps } from '../state/app.js';
import type { Caller } from '../state/authenticate.js';
import type { Publisher } from '../state/channel/feed.js';
import { randomId } from '../state/ids.js';

export interface OpenRequest {
  apps: Apps;
  platform: Platform;
  path: string;
  /** The parts of the path that the route's `*`s matched, decoded. */
  args: [string, string];
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: unknown;
  /** The format of the reply. */
  format: Format;
  authenticate(): Caller;
}

export type Request = OpenRequest & Caller;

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
    (request) => handle({ ...request, ...request.authenticate() }),
  ]);
  return Object.fromEntries(entries);
}

export function publisherOf({ app, identity }: Caller): Publisher {
  return { identity, id: randomId(app.platform), via: 'rest' };
}

/** The protocol version that the client states; NaN if it states none. */
export function versionOf({ headers, query }: OpenRequest): number {
  return parseFloat(String(headers['x-ably-version'] ?? query.get('v')));
}

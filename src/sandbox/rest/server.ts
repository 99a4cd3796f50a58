import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  CONTENT_TYPES,
  encode,
  type Format,
  formatOfContentType,
} from '../../../mocks/protocol.js';
import type { Service } from '../service.js';
import { authenticate, credentialsOf } from '../state/authenticate.js';
import { type ErrorInfo, NotModelled, ServiceError } from '../errors.js';
import { appRoutes } from './app-routes.js';
import { decodeBody, readBytes } from './body.js';
import { channelRoutes } from './channel-routes.js';
import { messageRoutes } from './message-routes.js';
import { objectRoutes } from './object-routes.js';
import { pushRoutes } from './push-routes.js';
import type { Handler, OpenRequest, Reply } from './route.js';
import { statsRoutes } from './stats-routes.js';
import { tokenRoutes } from './token-routes.js';

const ROUTES = [
  appRoutes,
  tokenRoutes,
  channelRoutes,
  messageRoutes,
  objectRoutes,
  pushRoutes,
  statsRoutes,
]
  .flatMap((routes) => Object.entries(routes))
  .map(([route, handle]) => {
    const [method, path = ''] = route.split(' ');
    const pattern = new RegExp(`^${path.replaceAll('.', '\\.').replaceAll('*', '([^/]+)')}/?$`);
    return { method, pattern, handle };
  });

/** Paths that the service has and the model lacks. Any other unknown path is a 404. */
const NOT_MODELLED: [RegExp, string][] = [
  [/^\/comet\//, 'the Comet transport'],
  [/^\/(sse|event-stream)$/, 'server-sent events'],
  [/^\/push\/(apnsBroadcastChannels|publicVapidKey|batch)/, 'delivery by push services'],
  [/^\/push\/deviceRegistrations\/[^/]+\/resetUpdateToken$/, 'resetting update tokens'],
  [/^\/channels\/[^/]+\/objects(\/|$)/, 'the first version of the objects REST API'],
  [/^\/chat\//, 'the Chat API'],
  [/^\/apps\/[^/]+\/./, 'changes to a provisioned app'],
];

/** Answers one REST request. */
export async function serveRequest(
  incoming: IncomingMessage,
  response: ServerResponse,
  { apps, platform, refuse, admit }: Service,
): Promise<void> {
  const { method = '', headers } = incoming;
  // A client that takes us for its HTTP proxy puts a full URL in the request line.
  const url = (incoming.url ?? '').replace(/^\w+:\/\/[^/?]*/, '');
  const [path = ''] = url.split('?');
  const query = new URLSearchParams(url.slice(path.length));
  const format =
    formatOfContentType(headers.accept) ?? formatOfContentType(query.get('format')) ?? 'json';
  const credentials = credentialsOf(headers, query);
  // On the presence and push routes, a `clientId` param is a filter and not an identity.
  const statedClientId = headers['x-ably-clientid'] ? credentials.clientId : undefined;
  const identify = () => authenticate(apps, { ...credentials, clientId: statedClientId });
  response.setHeader('date', new Date(platform.now()).toUTCString());
  const answer = (reply: Reply) =>
    send(response, query.has('envelope') ? enveloped(reply) : reply, format);

  try {
    admit(headers);
    const bytes = await readBytes(incoming, path);
    const { handle, args } = findRoute(method, path);
    const body = decodeBody(bytes, headers['content-type'] ?? '', path, query);
    const request = {
      apps,
      platform,
      path,
      args,
      query,
      headers,
      body,
      format,
      authenticate: identify,
    };
    answer(await handle(request));
  } catch (error) {
    answer(errorReply(refuse(error, error instanceof NotModelled ? appIdOf(identify) : undefined)));
  }
}

function appIdOf(identify: OpenRequest['authenticate']): string | undefined {
  try {
    return identify().app.id;
  } catch {
    return undefined;
  }
}

function findRoute(method: string, path: string): { handle: Handler; args: OpenRequest['args'] } {
  const routes = ROUTES.filter(({ pattern }) => pattern.test(path));
  const route = routes.find(
    (candidate) => candidate.method === (method === 'HEAD' ? 'GET' : method),
  );
  if (route) {
    const [, first = '', second = ''] = route.pattern.exec(path)!;
    return { handle: route.handle, args: [decodeSegment(first), decodeSegment(second)] };
  }
  const missing = NOT_MODELLED.find(([pattern]) => pattern.test(path));
  if (missing) throw new NotModelled(missing[1]);
  if (routes.length > 0) throw new ServiceError(40500, `${path} does not take ${method}`);
  throw new ServiceError(40400, `no such path: ${path}`);
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new ServiceError(40000, `invalid percent-encoding in ${segment}`);
  }
}

function errorReply(error: ErrorInfo): Reply {
  const headers = {
    'x-ably-errorcode': String(error.code),
    'x-ably-errormessage': error.message.replace(/[^ -~]/g, '?').slice(0, 500),
  };
  return { status: error.statusCode, body: { error }, headers };
}

// For clients that cannot read an HTTP status or headers, those go in the body.
function enveloped({ status = 200, body, headers = {} }: Reply): Reply {
  return status === 204 ? { status } : { body: { statusCode: status, headers, response: body } };
}

function send(response: ServerResponse, reply: Reply, format: Format): void {
  const { status = 200, body, text, headers } = reply;
  const content = body === undefined ? text : encode(body, format);
  if (content !== undefined) {
    response.setHeader('content-type', body === undefined ? 'text/plain' : CONTENT_TYPES[format]);
    response.setHeader('content-length', Buffer.byteLength(content));
  }
  response.writeHead(status, headers).end(content);
}

import type { IncomingMessage } from 'node:http';
import type { WebSocket } from 'ws';
import { ACTIONS } from '../../../mocks/protocol.js';
import type { Apps } from '../app.js';
import { authenticate, credentialsOf } from '../auth/authenticate.js';
import { type Identity, identifyAs } from '../auth/identity.js';
import { NotModelled, type Refuse, ServiceError } from '../errors.js';
import { decodeInput, parse } from '../shape.js';
import { Frame, handleChannelFrame } from './channel-frames.js';
import { Connection } from './connection.js';
import { Transport } from './transport.js';

/** Speaks the realtime protocol on a WebSocket. */
export function serveSocket(
  socket: WebSocket,
  request: IncomingMessage,
  apps: Apps,
  refuse: Refuse,
): void {
  // ws closes the socket after an error, and the close is what counts.
  socket.on('error', () => {});
  const query = new URLSearchParams(request.url?.replace(/^[^?]*/, ''));
  // The WebSocket connectivity check has no parameters, and wants only to see the socket open.
  if (query.size === 0) return;

  const transport = new Transport(socket, query);
  const credentials = credentialsOf(request.headers, query);
  let appId: string | undefined;
  let connection: Connection | undefined;

  // Checking a JWT is asynchronous, and nothing may overtake it.
  let queue = Promise.resolve();
  const inTurn = (step: () => void | Promise<void>) => {
    queue = queue.then(step).catch((thrown) => {
      const error = refuse(thrown, appId);
      if (connection?.transport === transport) connection.fail(error);
      else transport.end({ action: ACTIONS.ERROR, error });
    });
  };

  inTurn(async () => {
    const identity = identifyAs(await authenticate(apps, credentials), credentials.clientId);
    appId = identity.key.app.id;
    if (parseFloat(query.get('v') ?? '') < 2) throw new NotModelled('protocol versions before 2');
    if (transport.isOpen) connection = connect(transport, identity, query);
  });

  async function reauthenticate(current: Connection, token = ''): Promise<void> {
    const identity = identifyAs(await authenticate(apps, { token }), credentials.clientId);
    if (!current.accepts(identity)) {
      throw new ServiceError(40102, 'the new token is for another app or clientId');
    }
    if (current.transport === transport) current.authorise(identity);
  }

  socket.on('message', (data: Buffer) =>
    inTurn(() => {
      if (connection?.transport !== transport) return;
      const frame = parse(
        Frame,
        decodeInput(data, transport.format, 'frame', 80013),
        'frame',
        80013,
      );
      switch (frame.action) {
        case ACTIONS.HEARTBEAT:
          return transport.send({ action: ACTIONS.HEARTBEAT, id: frame.id });
        case ACTIONS.AUTH:
          return reauthenticate(connection, frame.auth?.accessToken);
        case ACTIONS.CLOSE:
          return connection.close();
        case ACTIONS.DISCONNECT:
          transport.end({ action: ACTIONS.DISCONNECTED });
          return connection.lose(transport);
        default:
          return handleChannelFrame(connection, transport, frame, refuse);
      }
    }),
  );
  socket.on('close', () => inTurn(() => connection?.lose(transport)));
}

// A resume that fails gets a new connection, and the reason (RTN15c7).
function connect(transport: Transport, identity: Identity, query: URLSearchParams): Connection {
  const key = query.get('resume') ?? query.get('recover');
  const earlier = key ? identity.key.app.connectionByKey(key) : undefined;
  const connection = earlier?.accepts(identity) ? earlier : new Connection(identity);
  const error = key && connection !== earlier ? resumeFailure(key, earlier) : undefined;
  connection.open(transport, identity, error?.info);
  return connection;
}

function resumeFailure(key: string, earlier: Connection | undefined): ServiceError {
  if (earlier) return new ServiceError(80011, 'the connection belongs to another clientId');
  if (key.includes('!')) return new ServiceError(80008, 'the connection has expired');
  return new ServiceError(80018, 'invalid connection key');
}

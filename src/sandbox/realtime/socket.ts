import type { IncomingMessage } from 'node:http';
import type { WebSocket } from 'ws';
import { ACTIONS } from '../../../mocks/protocol.js';
import type { Service } from '../service.js';
import { authenticate, type Caller, credentialsOf } from '../state/authenticate.js';
import { NotModelled, ServiceError } from '../errors.js';
import { decodeInput, parse } from '../shape.js';
import { Frame, handleChannelFrame } from './channel-frames.js';
import { Connection, CONNECTION_KEY } from './connection.js';
import { Transport } from './transport.js';

/** Speaks the realtime protocol on a WebSocket. */
export function serveSocket(
  socket: WebSocket,
  request: IncomingMessage,
  { apps, platform, refuse }: Service,
): void {
  // ws closes the socket after an error, and the close is what counts.
  socket.on('error', () => {});
  const query = new URLSearchParams(request.url?.replace(/^[^?]*/, ''));
  // The WebSocket connectivity check has no parameters, and wants only to see the socket open.
  if (query.size === 0) return;

  const transport = new Transport(socket, query, platform);
  const credentials = credentialsOf(request.headers, query);
  let appId: string | undefined;
  let connection: Connection | undefined;

  const guarded = (step: () => void): void => {
    try {
      step();
    } catch (thrown) {
      const error = refuse(thrown, appId);
      if (connection?.transport === transport) connection.fail(error);
      else transport.end({ action: ACTIONS.ERROR, error });
    }
  };

  guarded(() => {
    const caller = authenticate(apps, credentials);
    appId = caller.app.id;
    if (parseFloat(query.get('v') ?? '') < 2) throw new NotModelled('protocol versions before 2');
    connection = connect(transport, caller, query);
  });

  function reauthenticate(current: Connection, token = ''): void {
    const { identity } = authenticate(apps, { token, clientId: credentials.clientId });
    if (!current.accepts(identity)) {
      throw new ServiceError(40102, 'the new token is for another app or clientId');
    }
    current.authorise(identity);
  }

  socket.on('message', (data: Buffer) =>
    guarded(() => {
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
  socket.on('close', () => guarded(() => connection?.lose(transport)));
}

// A resume that fails gets a new connection, and the reason (RTN15c7).
function connect(
  transport: Transport,
  { app, identity }: Caller,
  query: URLSearchParams,
): Connection {
  const key = query.get('resume') ?? query.get('recover');
  const client = key ? app.connectionByKey(key) : undefined;
  const earlier = client instanceof Connection ? client : undefined;
  const connection = earlier?.accepts(identity) ? earlier : new Connection(app, identity);
  const error = key && connection !== earlier ? resumeFailure(key, earlier) : undefined;
  connection.open(transport, identity, error?.info);
  return connection;
}

function resumeFailure(key: string, earlier: Connection | undefined): ServiceError {
  if (earlier) return new ServiceError(80011, 'the connection belongs to another clientId');
  if (CONNECTION_KEY.test(key)) return new ServiceError(80008, 'the connection has expired');
  return new ServiceError(80018, 'invalid connection key');
}

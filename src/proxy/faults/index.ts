import * as connection from './connection.js';
import { type Fault, fault } from './fault.js';
import * as frames from './frames.js';
import * as http from './http.js';

const passthrough = fault(
  {},
  {
    onRequest: (request) => request.forward(),
    onHandshake: (handshake) => handshake.forward(),
    onFrame: (frame) => frame.forward(),
    onConnection: () => {},
  },
);

export const FAULTS = {
  passthrough,
  refuse_connection: connection.refuseConnection,
  accept_and_close: connection.close,
  close: connection.close,
  disconnect: connection.disconnect,
  suppress: frames.suppress,
  delay: frames.delay,
  replace: frames.replace,
  inject_to_client: connection.injectToClient,
  inject_to_client_and_close: connection.injectToClientAndClose,
  suppress_onwards: connection.suppressOnwards,
  http_respond: http.httpRespond,
  http_replace_response: http.httpReplaceResponse,
  http_delay: http.httpDelay,
  http_drop: http.httpDrop,
} satisfies Record<string, Fault>;

export interface Action extends Record<string, unknown> {
  type: keyof typeof FAULTS;
}

export const PASSTHROUGH: Action = { type: 'passthrough' };

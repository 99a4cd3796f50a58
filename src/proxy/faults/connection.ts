import { closeCode, message } from '../fields.js';
import { type Connection, fault } from './fault.js';

const NORMAL_CLOSURE = 1000;

export const refuseConnection = fault({}, { onHandshake: (handshake) => handshake.drop() });

export const disconnect = fault(
  {},
  {
    onHandshake: (handshake) => handshake.forward((connection) => connection.disconnect()),
    onFrame: (frame) => frame.inTurn((connection) => connection.disconnect()),
    onConnection: (connection) => connection.disconnect(),
  },
);

export const close = fault(
  { closeCode },
  {
    onHandshake: (handshake, { closeCode }) =>
      handshake.acceptAndClose(closeCode || NORMAL_CLOSURE),
    onFrame: (frame, fields) => frame.inTurn((connection) => closeNow(connection, fields)),
    onConnection: closeNow,
  },
);

export const injectToClient = fault(
  { message },
  {
    onHandshake: (handshake, fields) => handshake.forward((opened) => inject(opened, fields)),
    onFrame(frame, fields) {
      if (!frame.injectsFirst) frame.forward();
      frame.inTurn((connection) => inject(connection, fields));
      if (frame.injectsFirst) frame.forward();
    },
    onConnection: inject,
  },
);

export const injectToClientAndClose = fault(
  { message, closeCode },
  {
    onHandshake: (handshake, fields) => handshake.forward((opened) => injectLast(opened, fields)),
    onFrame: (frame, fields) => frame.inTurn((connection) => injectLast(connection, fields)),
    onConnection: injectLast,
  },
);

export const suppressOnwards = fault(
  {},
  {
    onHandshake: (handshake) => handshake.forward((connection) => connection.suppressToClient()),
    onFrame: (frame) => frame.suppressOnwards(),
    onConnection: (connection) => connection.suppressToClient(),
  },
);

function closeNow(connection: Connection, fields: { closeCode?: number }): void {
  connection.close(fields.closeCode || NORMAL_CLOSURE);
}

function inject(connection: Connection, fields: { message: object }): void {
  connection.sendToClient(fields.message);
}

function injectLast(connection: Connection, fields: { message: object; closeCode?: number }): void {
  inject(connection, fields);
  closeNow(connection, fields);
}

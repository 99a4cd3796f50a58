import net from 'node:net';
import type { Duplex } from 'node:stream';
import tls from 'node:tls';
import type { Address } from './network.js';

// Captured on load, because an in-process adapter later replaces both for the SDK.
const connectTcp = net.Socket.prototype.connect as (options: net.TcpNetConnectOpts) => net.Socket;
const connectTls = tls.connect;

/** Opens a real connection, and calls `done` once: with the socket, or with why there is none. */
export function openRealSocket(
  { host, port, tls: secure }: Address,
  done: (result: Duplex | NodeJS.ErrnoException) => void,
): Duplex {
  const name = host.replace(/^\[|\]$/g, '');
  const tcp = connectTcp.call(new net.Socket(), { host: name, port }).setNoDelay(true);
  const servername = net.isIP(name) ? undefined : name;
  const socket = secure ? connectTls({ socket: tcp, host: name, servername }) : tcp;
  socket.once('error', done);
  socket.once(secure ? 'secureConnect' : 'connect', () => {
    socket.off('error', done);
    done(socket);
  });
  return socket;
}

import type { Socket } from 'node:net';
import { Agent, type Dispatcher } from 'undici';
import { openRealSocket } from './real-socket.js';

const TIMEOUT_MS = 30_000;

let agent: Agent | undefined;

/** HTTP for the runner's own requests, which must not pass through an adapter's dial. */
export function directDispatcher(): Dispatcher {
  return (agent ??= new Agent({
    headersTimeout: TIMEOUT_MS,
    bodyTimeout: TIMEOUT_MS,
    connect({ hostname, port, protocol }, callback) {
      const tls = protocol === 'https:';
      const address = { host: hostname, port: Number(port) || (tls ? 443 : 80), tls };
      const socket = openRealSocket(address, (result) => {
        clearTimeout(timer);
        if (result instanceof Error) callback(result, null);
        else callback(null, result as Socket);
      });
      const timer = setTimeout(() => socket.destroy(new Error('connect timed out')), TIMEOUT_MS);
    },
  }));
}

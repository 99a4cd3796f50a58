import type { Server } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Address } from '../network.js';
import type { TextRequest, TextResponse } from './http-client.js';

export interface OpenPort {
  port: number;
  /** Frees the port and drops every connection, upgraded ones too. */
  close(): Promise<void>;
}

/**
 * All that the sandbox and the proxy use of the machine: a clock, randomness and a network. They run
 * unchanged on the real ones, and on those of one test.
 */
export interface Platform {
  now(): number;
  /** Returns the function that cancels the timer. */
  after(ms: number, action: () => void): () => void;
  randomBytes(size: number): Buffer;
  /** Port 0 takes a free one. Without a host, only loopback is served. */
  listen(createServer: () => Server, port: number, host?: string): Promise<OpenPort>;
  /** Calls `done` once: with the socket, or with why there is none. Destroying the result gives up. */
  connect(address: Address, done: (result: Duplex | NodeJS.ErrnoException) => void): Duplex;
  /** Its own HTTP client, for a request on one of its sockets. Without one, Node's serves. */
  exchange?(socket: Duplex, request: TextRequest): Promise<TextResponse>;
}

/** Rejects if `signal` aborts first. */
export function sleep(platform: Platform, ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const cancel = platform.after(ms, resolve);
    signal?.addEventListener('abort', () => {
      cancel();
      reject(signal.reason);
    });
  });
}

import { randomFillSync } from 'node:crypto';
import { openRealSocket } from '../real-socket.js';
import { listen } from './listen.js';
import type { Platform } from './platform.js';
import { exchangeWithUndici } from './real-http.js';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The wall clock and real sockets. Load it before an in-process adapter, which replaces them. */
export const REAL_PLATFORM: Platform = {
  now: Date.now,
  after(ms, action) {
    const timer = setTimeout(action, Math.min(Math.max(ms, 0), LONGEST_TIMER_MS));
    return () => clearTimeout(timer);
  },
  randomBytes: (size) => randomFillSync(Buffer.alloc(size)),
  listen,
  connect: openRealSocket,
  exchange: exchangeWithUndici,
};

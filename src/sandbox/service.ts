import type { IncomingHttpHeaders } from 'node:http';
import type { Platform } from '../../mocks/platform/platform.js';
import type { Refuse } from './errors.js';
import type { Apps } from './state/app.js';

/** What the REST and realtime sides of one sandbox share. */
export interface Service {
  apps: Apps;
  platform: Platform;
  refuse: Refuse;
  /** Throws for a request that a web page may have sent. */
  admit(headers: IncomingHttpHeaders): void;
}

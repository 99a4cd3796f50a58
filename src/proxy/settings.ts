import type { Platform } from '../../mocks/platform/platform.js';

/** What all of one proxy's sessions share. */
export interface ProxySettings {
  platform: Platform;
  /** A further address to listen on, besides loopback. */
  host?: string;
  /** Ignores unknown fields, and injects ahead of the matched frame, as ably/uts-proxy does. */
  goCompatible?: boolean;
}

import { createServer } from 'node:http';
import { isIPv6 } from 'node:net';
import { REAL_PLATFORM } from '../../mocks/platform/real.js';
import { controlApi } from './control/api.js';
import { Sessions } from './sessions.js';
import type { ProxySettings } from './settings.js';

export interface RunningProxy {
  /** Where the control API is. */
  url: string;
  port: number;
  /** Ends every session and frees every port. */
  close(): Promise<void>;
}

/** Serves the control API: on a free port and on loopback alone, unless told otherwise. */
export async function startProxy(
  options: Partial<ProxySettings> & { port?: number } = {},
): Promise<RunningProxy> {
  const { port = 0, host, goCompatible, platform = REAL_PLATFORM } = options;
  const settings = { platform, host, goCompatible };
  const sessions = new Sessions(settings);
  const api = controlApi(sessions, settings);
  // A client that pools its connections must not find one closed under it after a long test.
  const listener = await platform.listen(
    () => createServer({ keepAliveTimeout: 0 }, api),
    port,
    host,
  );
  const name = host !== undefined && isIPv6(host) ? `[${host}]` : (host ?? 'localhost');
  return {
    url: `http://${name}:${listener.port}`,
    port: listener.port,
    async close() {
      await listener.close();
      await sessions.closeAll();
    },
  };
}

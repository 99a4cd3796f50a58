import {
  causeOf,
  fetchText,
  type TextRequest,
  type TextResponse,
} from '../../../mocks/platform/http-client.js';
import type { Platform } from '../../../mocks/platform/platform.js';
import { Fault } from '../../values/errors.js';
import { fetchWithRetries } from './retry.js';

/** What a worker tells the main thread of an outside sandbox. */
export type BackendNotice =
  | { type: 'provisioned'; appId: string; key: string }
  | { type: 'deleted'; appId: string }
  | { type: 'outage'; message: string };

const ALREADY_DONE: TextResponse = { status: 204, headers: {}, body: '' };

/** Sends the requests of one file's tests to an outside sandbox, and keeps track of their apps. */
export class OutsideApps {
  /** The apps of the file's BEFORE ALL hooks, by the request that made each. */
  private readonly shared = new Map<string, { appId: string; response: TextResponse }>();

  constructor(
    private readonly platform: Platform,
    private readonly notify: (notice: BackendNotice) => void,
  ) {}

  /** `sharedAs` is given for a request of a BEFORE ALL or AFTER ALL hook, and is the same in each test. */
  send(request: TextRequest, sharedAs?: string): Promise<TextResponse> {
    const { method, url } = request;
    if (method === 'POST' && url.pathname === '/apps') return this.provision(request, sharedAs);
    const [, appId] = /^\/apps\/([^/]+)$/.exec(url.pathname) ?? [];
    if (method === 'DELETE' && appId) return this.delete(request, appId, sharedAs !== undefined);
    return fetchText(this.platform, request);
  }

  private async provision(request: TextRequest, sharedAs?: string): Promise<TextResponse> {
    const earlier = sharedAs && this.shared.get(sharedAs);
    if (earlier) return earlier.response;
    const response = await fetchWithRetries(this.platform, request).catch((error: unknown) => {
      const message = `the sandbox could not provision an app: ${causeOf(error)}`;
      this.notify({ type: 'outage', message });
      throw new Fault('skipped', message);
    });
    if (response.status >= 300) return response;
    const { appId, keys } = JSON.parse(response.body) as {
      appId?: string;
      keys?: { keyStr?: string }[];
    };
    if (!appId) return response;
    this.notify({ type: 'provisioned', appId, key: keys?.[0]?.keyStr ?? '' });
    if (sharedAs) this.shared.set(sharedAs, { appId, response });
    return response;
  }

  // The main thread deletes whatever is left once the file's last test has run.
  private async delete(
    request: TextRequest,
    appId: string,
    afterAll: boolean,
  ): Promise<TextResponse> {
    const [sharedAs] = [...this.shared].find(([, app]) => app.appId === appId) ?? [];
    if (sharedAs && afterAll) return ALREADY_DONE;
    if (sharedAs) this.shared.delete(sharedAs);
    const response = await fetchText(this.platform, request);
    if (response.status < 300) this.notify({ type: 'deleted', appId });
    return response;
  }
}

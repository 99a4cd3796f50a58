import { pipeline } from 'node:stream';
import { directDispatcher } from '../../../mocks/direct.js';
import type { Dial } from '../../../mocks/network.js';
import { openRealSocket } from '../../../mocks/real-socket.js';
import type { Trace } from '../../../mocks/trace.js';
import type { Backend } from '../../library/context.js';
import { Fault } from '../../values/errors.js';
import { addressOf, isLocalWebPort, originOf, route, type Routes } from './routes.js';
import { tap } from './tap.js';

/** An app that a test provisioned (with its key) or deleted (without). */
export interface AppNotice {
  appId: string;
  key: string | null;
}

/** One test's way to the sandbox and the proxy. */
export class BackendLink implements Backend {
  readonly ports = new Map<number, number | null>();

  constructor(
    private readonly routes: Routes,
    private readonly onApp: (notice: AppNotice) => void,
  ) {}

  /** Joins the SDK's dial to a real connection. */
  connect(dial: Dial, trace: Trace, failTest: (fault: Fault) => void): void {
    if (isLocalWebPort(dial.address)) {
      // A refusal could pass for the fault that the test meant its proxy session to cause.
      const origin = `${dial.address.host}:${dial.address.port}`;
      const message = `the SDK dialled ${origin}, which a spec may not reach: did it get a port?`;
      return failTest(new Fault('failed', message));
    }
    const target = route(dial.address, this.routes);
    const failed = (reason: 'dns' | 'refused'): void => {
      trace('in', () => `${dial.address.host}:${dial.address.port} ${reason}`);
      dial.fail(reason);
    };
    if (!target) return failed('dns');
    const port = this.ports.get(target.port);
    if (port === null) return failed('refused');
    openRealSocket({ ...target, port: port ?? target.port }, (socket) => {
      if (socket instanceof Error) return failed(socket.code === 'ENOTFOUND' ? 'dns' : 'refused');
      const sdkSide = dial.accept();
      socket.once('error', () => dial.fail('reset'));
      tap(sdkSide, socket, trace);
      pipeline(sdkSide, socket, sdkSide, () => socket.destroy());
    });
  }

  async request(
    method: string,
    url: string,
    headers: Record<string, string>,
    body: string | null,
  ): ReturnType<Backend['request']> {
    const parsed = URL.canParse(url) ? new URL(url) : null;
    const target = parsed && route(addressOf(parsed), this.routes);
    if (!target) throw new Fault('invalid', `a spec may reach only the sandbox, not ${url}`);
    try {
      const response = await directDispatcher().request({
        origin: originOf(target),
        path: parsed.pathname + parsed.search,
        method,
        headers,
        body,
      });
      const text = await response.body.text();
      if (response.statusCode < 300) this.noticeApp(method, parsed.pathname, text);
      const fields = Object.entries(response.headers).map(([name, value]) => [name, String(value)]);
      return { status: response.statusCode, headers: Object.fromEntries(fields), body: text };
    } catch (error) {
      throw new Fault('failed', `${method} ${url} failed: ${(error as Error).message}`);
    }
  }

  proxyUrl(): string {
    return this.routes.proxyUrl;
  }

  proxyTarget(host: string): { host: string; insecure: boolean } {
    const url = `https://${host}`;
    const target = URL.canParse(url) && route(addressOf(new URL(url)), this.routes);
    if (!target) throw new Fault('invalid', `a spec may reach only the sandbox, not ${host}`);
    return { host: new URL(originOf(target)).host, insecure: !target.tls };
  }

  private noticeApp(method: string, path: string, body: string): void {
    const [, appId] = /^\/apps\/([^/]+)$/.exec(path) ?? [];
    if (method === 'DELETE' && appId) this.onApp({ appId, key: null });
    if (method !== 'POST' || path !== '/apps') return;
    const app = JSON.parse(body) as { appId?: string; keys?: { keyStr?: string }[] };
    if (app.appId) this.onApp({ appId: app.appId, key: app.keys?.[0]?.keyStr ?? '' });
  }
}

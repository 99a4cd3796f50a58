import { pipeline } from 'node:stream';
import { isLoopback } from '../../../mocks/hosts.js';
import type { Address, Dial } from '../../../mocks/network.js';
import { addressOf, causeOf, fetchText } from '../../../mocks/platform/http-client.js';
import { MemoryPlatform } from '../../../mocks/platform/memory.js';
import { type Platform, sleep } from '../../../mocks/platform/platform.js';
import type { Trace } from '../../../mocks/trace.js';
import type { Backend } from '../../library/context.js';
import { ProxyClient } from '../../proxy/client.js';
import { Fault } from '../../values/errors.js';
import { LIMITS } from '../limits.js';
import type { OutsideApps } from './apps.js';
import { LocalServices } from './local-services.js';
import type { BackendPlan } from './plan.js';
import { tap } from './tap.js';

const REQUEST_TIMEOUT_MS = 30_000;

/** One scenario's way to the sandbox and the proxy, in memory or on real sockets. */
export class BackendLink implements Backend {
  readonly ports = new Map<number, number | null>();
  readonly services: LocalServices;
  /** Whether a BEFORE ALL or AFTER ALL hook is running. */
  inFileHook = false;
  private fileHookRequests = 0;
  private errorAnswers = 0;
  /** The bodies that the spec's own requests got, where an app's keys first appear. */
  readonly replies: string[] = [];

  constructor(
    private readonly plan: BackendPlan,
    private readonly platform: Platform,
    private readonly outsideApps: OutsideApps | null,
  ) {
    this.services = new LocalServices(plan, platform);
  }

  get realTime(): boolean {
    return this.plan.realTime;
  }

  /** Joins the SDK's dial to a connection of the platform. */
  async connect(dial: Dial, trace: Trace, failTest: (fault: Fault) => void): Promise<void> {
    const origin = `${dial.address.host}:${dial.address.port}`;
    if (isLocalWebPort(dial.address)) {
      // A refusal could pass for the fault that the test meant its proxy session to cause.
      const message = `the SDK dialled ${origin}, which a spec may not reach: did it get a port?`;
      return failTest(new Fault('failed', message));
    }
    const failed = (reason: 'dns' | 'refused'): void => {
      trace('in', () => `${origin} ${reason}`);
      dial.fail(reason);
    };
    const target = await this.services.route(dial.address);
    if (!target) return failed('dns');
    const port = this.ports.get(target.port);
    if (port === null) return failed('refused');
    this.platform.connect({ ...target, port: port ?? target.port }, (socket) => {
      if (socket instanceof Error) {
        return failed(socket.code === 'ENOTFOUND' ? 'dns' : 'refused');
      }
      const sdkSide = dial.accept();
      socket.once('error', () => dial.fail('reset'));
      tap(sdkSide, socket, trace, (status) => {
        // An SDK that retries with no pause would flood a shared sandbox, or use up the test's real time.
        if (status < 400 || ++this.errorAnswers <= LIMITS.errorAnswers) return;
        const message = `the SDK kept on sending requests after ${LIMITS.errorAnswers} were refused`;
        failTest(new Fault('failed', message));
      });
      pipeline(sdkSide, socket, sdkSide, () => socket.destroy());
    });
  }

  async request(
    method: string,
    address: string,
    headers: Record<string, string>,
    body: string | null,
  ): ReturnType<Backend['request']> {
    const sharedAs = this.inFileHook ? `${this.fileHookRequests++} ${body}` : undefined;
    const url = await this.reach(address, address);
    const request = { method, url, headers, body, timeoutMs: REQUEST_TIMEOUT_MS };
    try {
      const response = await (this.outsideApps?.send(request, sharedAs) ??
        fetchText(this.platform, request));
      this.replies.push(response.body);
      return response;
    } catch (error) {
      if (error instanceof Fault) throw error;
      throw new Fault('failed', `${method} ${address} failed: ${causeOf(error)}`);
    }
  }

  async proxy(): Promise<ProxyClient> {
    return new ProxyClient(await this.services.proxyUrl(), this.platform);
  }

  async proxyTarget(host: string): Promise<{ host: string; insecure: boolean }> {
    const url = await this.reach(`https://${host}`, host);
    return { host: url.host, insecure: url.protocol === 'http:' };
  }

  async setClockSkew(ms: number): Promise<void> {
    if (this.plan.sandbox !== 'local') {
      throw new Fault('skipped', 'the clock of an outside sandbox cannot be set');
    }
    (await this.services.startSandbox()).setClockSkew(ms);
  }

  sleep(ms: number): Promise<void> {
    return sleep(this.platform, ms);
  }

  /** The test is over. In memory, nothing that waits for an answer can get one any more. */
  stopClock(): void {
    if (this.platform instanceof MemoryPlatform) this.platform.shutdown();
  }

  /** The URL at which `address` is served. */
  private async reach(address: string, asWritten: string): Promise<URL> {
    const url = URL.canParse(address) ? new URL(address) : null;
    const target = url && (await this.services.route(addressOf(url)));
    if (!target) throw new Fault('invalid', `a spec may reach only the sandbox, not ${asWritten}`);
    const origin = `${target.tls ? 'https' : 'http'}://${target.host}:${target.port}`;
    return new URL(origin + url.pathname + url.search);
  }
}

/** Where an SDK that ignores the `port` option ends up. Whatever listens there is not ours. */
function isLocalWebPort({ host, port }: Address): boolean {
  return isLoopback(host) && (port === 80 || port === 443);
}

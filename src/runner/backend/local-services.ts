import { isAblyHost, isLoopback } from '../../../mocks/hosts.js';
import type { Address } from '../../../mocks/network.js';
import { addressOf } from '../../../mocks/platform/http-client.js';
import type { Platform } from '../../../mocks/platform/platform.js';
import { type RunningProxy, startProxy } from '../../proxy/server.js';
import { type Sandbox, startSandbox } from '../../sandbox/index.js';
import type { BackendPlan } from './plan.js';

const LOOPBACK = '127.0.0.1';

/** A scenario's own sandbox and proxy, each started when first needed, unless an outside one serves. */
export class LocalServices {
  /** The first thing asked of the sandbox that it does not model. */
  notModelled: string | undefined;
  private sandbox: Promise<Sandbox> | undefined;
  private proxy: Promise<RunningProxy> | undefined;

  constructor(
    private readonly plan: BackendPlan,
    private readonly platform: Platform,
  ) {}

  /** The address to connect to, or null for a host that a spec may not reach. */
  async route(address: Address): Promise<Address | null> {
    const { sandbox, proxyUrl } = this.plan;
    if (isAblyHost(address.host)) {
      if (sandbox === 'ably') return address;
      return addressOf(new URL(sandbox === 'local' ? (await this.startSandbox()).url : sandbox));
    }
    const isProxy = proxyUrl !== undefined && address.host === new URL(proxyUrl).hostname;
    return isProxy || isLoopback(address.host) ? address : null;
  }

  async proxyUrl(): Promise<string> {
    const { plan, platform } = this;
    return plan.proxyUrl ?? (await (this.proxy ??= startProxy({ host: LOOPBACK, platform }))).url;
  }

  startSandbox(): Promise<Sandbox> {
    return (this.sandbox ??= startSandbox({
      host: LOOPBACK,
      platform: this.platform,
      clockSkew: this.plan.clockSkew,
      onNotModelled: ({ reason }) => (this.notModelled ??= reason),
    }));
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.proxy, this.sandbox].map(async (each) => (await each)?.close()));
  }
}

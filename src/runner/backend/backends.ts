import type { Clock } from '../../../mocks/clock.js';
import { isLoopback } from '../../../mocks/hosts.js';
import type { Address } from '../../../mocks/network.js';
import { dial } from '../../../mocks/platform/http-client.js';
import { MemoryPlatform } from '../../../mocks/platform/memory.js';
import { REAL_PLATFORM } from '../../../mocks/platform/real.js';
import { seededRandom } from '../../values/random.js';
import { type BackendNotice, OutsideApps } from './apps.js';
import { BackendLink } from './link.js';
import type { BackendPlan } from './plan.js';

/** Keeps the service's random stream apart from the SDK's and the spec's. */
const SERVICE_SALT = 0x5e41ce;
const PROBE_MS = 2_000;

/** Gives each scenario of one file its link. A worker loads this only for tests that need one. */
export class Backends {
  private readonly outsideApps: OutsideApps | null;
  private readonly strangers = new Map<string, Address>();

  constructor(
    readonly plan: BackendPlan,
    private readonly notify: (notice: BackendNotice) => void,
  ) {
    this.outsideApps = plan.sandbox === 'local' ? null : new OutsideApps(REAL_PLATFORM, notify);
  }

  link(clock: Clock, seed: number): BackendLink {
    const platform = this.plan.realTime
      ? REAL_PLATFORM
      : new MemoryPlatform(clock, seededRandom(seed ^ SERVICE_SALT), (address) =>
          this.strangers.set(`${address.host}:${address.port}`, address),
        );
    return new BackendLink(this.plan, platform, this.outsideApps);
  }

  /** If the last test dialled a server of the user's own, what it needs to reach that: real time. */
  async forOwnServer(): Promise<Backends | null> {
    const dialled = [...this.strangers.values()].filter(({ host }) => isLoopback(host));
    this.strangers.clear();
    const listening = await Promise.all(dialled.map(isListening));
    return listening.includes(true)
      ? new Backends({ ...this.plan, realTime: true }, this.notify)
      : null;
  }
}

async function isListening(address: Address): Promise<boolean> {
  try {
    (await dial(REAL_PLATFORM, { ...address, tls: false }, PROBE_MS)).destroy();
    return true;
  } catch {
    return false;
  }
}

import type { Clock } from '../../../mocks/clock.js';
import { MemoryPlatform } from '../../../mocks/platform/memory.js';
import { REAL_PLATFORM } from '../../../mocks/platform/real.js';
import { seededRandom } from '../../values/random.js';
import { type BackendNotice, OutsideApps } from './apps.js';
import { BackendLink } from './link.js';
import type { BackendPlan } from './plan.js';

/** Keeps the service's random stream apart from the SDK's and the spec's. */
const SERVICE_SALT = 0x5e41ce;

/** Gives each scenario of one file its link. A worker loads this only for tests that need one. */
export class Backends {
  private readonly outsideApps: OutsideApps | null;

  constructor(
    readonly plan: BackendPlan,
    notify: (notice: BackendNotice) => void,
  ) {
    this.outsideApps = plan.sandbox === 'local' ? null : new OutsideApps(REAL_PLATFORM, notify);
  }

  link(clock: Clock, seed: number): BackendLink {
    const platform = this.plan.realTime
      ? REAL_PLATFORM
      : new MemoryPlatform(clock, seededRandom(seed ^ SERVICE_SALT));
    return new BackendLink(this.plan, platform, this.outsideApps);
  }
}

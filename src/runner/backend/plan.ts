import { isClockSkew } from '../../../mocks/platform/skew.js';
import { UsageError } from '../../diagnostics/usage-error.js';
import { DEFAULTS, type SessionOptions } from '../options.js';

/** What the integration and proxy tiers of a run talk to, and on which clock. */
export interface BackendPlan {
  /** `local`, `ably` or a URL. */
  sandbox: string;
  /** Absent for the built-in proxy. */
  proxyUrl?: string;
  realTime: boolean;
  clockSkew: number;
}

export function planBackend(options: SessionOptions): BackendPlan {
  const { sandbox = DEFAULTS.sandbox, proxyUrl, realTime = false, clockSkew = 0 } = options;
  if (!isClockSkew(clockSkew)) {
    throw new UsageError('--clock-skew must be whole milliseconds, and at most ten years');
  }
  if (clockSkew !== 0 && sandbox !== 'local') {
    throw new UsageError(
      '--clock-skew cannot set the clock of an outside sandbox: give it to `uts-runner sandbox`',
    );
  }
  return {
    sandbox,
    proxyUrl,
    realTime: realTime || hasOutsideService({ sandbox, proxyUrl }),
    clockSkew,
  };
}

export function hasOutsideService(plan: Pick<BackendPlan, 'sandbox' | 'proxyUrl'>): boolean {
  return plan.sandbox !== 'local' || plan.proxyUrl !== undefined;
}

import type { Platform } from '../../../mocks/platform/platform.js';
import type { EventLog } from '../event-log.js';
import type { RuleSet } from '../rules/rule-set.js';
import type { Link } from './link.js';
import type { PendingExchange } from './pending-exchange.js';
import type { Upstream } from './upstream.js';

/** What traffic needs of its session. Links and exchanges enter and leave the sets themselves. */
export interface RelayContext {
  readonly platform: Platform;
  /** Whether `inject_to_client` sends its message ahead of the matched frame. */
  readonly injectsFirst: boolean;
  readonly rules: RuleSet;
  readonly log: EventLog;
  readonly upstream: Upstream;
  readonly links: Set<Link>;
  readonly exchanges: Set<PendingExchange>;
}

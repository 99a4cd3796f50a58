import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Program } from '../language/ast.js';

export const TIERS = ['unit', 'integration', 'proxy'] as const;
export type Tier = (typeof TIERS)[number];

/** What is known of a test without parsing its code or running it. */
export interface TestInfo {
  id: string;
  /** `json` or `msgpack` where the file declares Protocol Variants. */
  variant: string | null;
  title: string;
  /** Relative to the working directory, with forward slashes. */
  file: string;
  line: number;
  tier: Tier;
  specPoints: string[];
}

/** One run in a fresh world: a sub-case, a row of a table, or a test that another delegates to. */
export interface Scenario {
  /** Null when the test has only this scenario. */
  label: string | null;
  /** Helper and file-level definitions, BEFORE hooks and the row's values, in running order. */
  setup: Program[];
  body: Program[];
  /** AFTER hooks, run whatever came of the rest. */
  teardown: Program[];
  /** Global names to read as others, such as `Rest` as `Realtime` in a delegated test. */
  aliases: Record<string, string>;
  /** All that its file and its helpers define, to suggest for a name that is unknown. */
  helperNames?: () => string[];
}

/** A test ready to run. Any error makes it `invalid`. */
export interface CompiledTest {
  scenarios: Scenario[];
  errors: Diagnostic[];
  /** Written as Given/When/Then sentences, so that there is nothing to run. */
  narrative?: true;
}

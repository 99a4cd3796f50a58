import { resolve } from 'node:path';
import { describe } from 'vitest';

/** A clone of ably/specification, or '' when there is none. */
export const SPEC_REPO = process.env.UTS_SPEC_REPO ? resolve(process.env.UTS_SPEC_REPO) : '';

/** A suite that needs the real specs, and says so when it skips. */
export function describeRealSpecs(name: string, suite: () => void) {
  if (SPEC_REPO) return describe(name, suite);
  process.stderr.write(`Skipped "${name}": set UTS_SPEC_REPO to a clone of ably/specification.\n`);
  describe.skip(name, suite);
}

import { resolve } from 'node:path';

/** The clone of ably/specification that a bench measures on. */
export function specRepo() {
  if (process.env.UTS_SPEC_REPO) return resolve(process.env.UTS_SPEC_REPO);
  console.error('Set UTS_SPEC_REPO to a clone of ably/specification.');
  process.exit(2);
}

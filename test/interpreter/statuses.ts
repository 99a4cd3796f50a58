import { beforeAll, expect, test } from 'vitest';
import { runSnippets } from '../support/spec.js';

export type Cases = Record<string, [status: string, code: string, message?: RegExp]>;

/** Runs all the cases as one spec file, and checks each in a test of its own. */
export function expectStatuses(cases: Cases) {
  const entries = Object.entries(cases);
  let results;
  beforeAll(async () => {
    const snippets = Object.fromEntries(entries.map(([name, [, code]]) => [name, code]));
    results = await runSnippets(snippets, ['--jobs', '1']);
  }, 60_000);

  test.each(entries)('%s', (name, [status, , message]) => {
    expect(results[name].status, results[name].message).toBe(status);
    if (message) expect(results[name].message).toMatch(message);
  });
}

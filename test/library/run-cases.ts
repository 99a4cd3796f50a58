import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cli, writeProject } from '../support/cli.js';

/** A test's code, or its code with the status and the message that it must end with. */
export type Case = string | [code: string, status: string, message: RegExp];

/** Runs all the cases as one spec file in one CLI run, and checks each in a test of its own. */
export function runCases(cases: Record<string, Case>, { folder = 'unit', files = {} } = {}) {
  const entries = Object.entries(cases);
  let dir = '';
  let results: any[] = [];

  beforeAll(async () => {
    const sections = entries.map(([title, each], index) => {
      const code = typeof each === 'string' ? each : each[0];
      const id = `**Test ID**: \`rest/${folder.split('/').at(-1)}/RSC1/case-${index}\``;
      return `## RSC1 - ${title}\n\n${id}\n\n\`\`\`pseudo\n${code.trim()}\n\`\`\`\n`;
    });
    const spec = `# Cases\n\n${sections.join('\n')}`;
    dir = writeProject({ [`uts/rest/${folder}/cases.md`]: spec, ...files });
    const run = await cli(['run', 'uts', '--reporter', 'json', '--out', 'out', '--no-cache'], {
      cwd: dir,
    });
    expect(run.code, run.stderr).not.toBe(2);
    results = JSON.parse(readFileSync(join(dir, 'out', 'results.json'), 'utf8')).tests;
  }, 60_000);
  afterAll(() => rmSync(dir, { recursive: true, force: true }));

  entries.forEach(([title, each], index) =>
    test(title, () => {
      const { status, message, unreached } = results[index];
      if (typeof each !== 'string') {
        expect({ status, message }).toEqual({
          status: each[1],
          message: expect.stringMatching(each[2]),
        });
      } else {
        expect(status, message).toBe('passed');
        expect(unreached).toEqual([]);
      }
    }),
  );
}

import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Results, TestResult } from '../../src/results/results.js';
import { cli, writeProject } from './cli.js';

const FENCE = '```';

/** A spec file with one test for each snippet. A key is a Test ID, or the last part of one. */
export function specOf(snippets: Record<string, string>, preamble = '') {
  const tests = Object.entries(snippets).map(([name, code], index) => {
    const id = name.includes('/') ? name : `rest/unit/RSC1/case-${index}`;
    const lines = code.replace(/^\n+/, '').trimEnd().split('\n');
    const indent = lines[0].length - lines[0].trimStart().length;
    const body = lines.map((line) => line.slice(indent)).join('\n');
    const heading = `## ${id.split('/')[2]} - ${name}`;
    return `${heading}\n\n**Test ID**: \`${id}\`\n\n${FENCE}pseudo\n${body}\n${FENCE}\n`;
  });
  return `# Cases\n\n${preamble}\n${tests.join('\n')}`;
}

/** Runs `uts-runner run` in a folder, and reads the results.json that it writes. */
export async function runIn(cwd: string, args: string[], env = {}) {
  const file = join(cwd, 'out', 'results.json');
  rmSync(file, { force: true });
  const reporters = ['--reporter', 'pretty', '--reporter', 'json', '--out', 'out'];
  const outcome = await cli(['run', ...args, ...reporters], { cwd, env });
  return {
    ...outcome,
    get results(): Results {
      return JSON.parse(readFileSync(file, 'utf8'));
    },
  };
}

/** Runs all the snippets in one process, and gives each one's result under its name. */
export async function runSnippets(snippets: Record<string, string>, args: string[] = []) {
  const dir = writeProject({ 'specs/cases.md': specOf(snippets) });
  try {
    const { tests } = (await runIn(dir, ['specs', ...args])).results;
    const names = Object.keys(snippets);
    return Object.fromEntries(tests.map((test, i) => [names[i], test])) as Record<
      string,
      TestResult
    >;
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

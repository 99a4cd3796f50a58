import { beforeAll, expect, test } from 'vitest';
import { project } from '../support/cli.js';
import { runIn, runSnippets } from '../support/spec.js';
import { nodesOf } from './pages.js';

const PAGES = ['docs/language.md', 'docs/verdicts.md'];
const MARK = /# (failed|invalid)$/;
/** In the spec that runSnippets writes, from a test's heading to its first line of code. */
const CODE_OFFSET = 5;

const blocksOf = (page: string, language: string) =>
  nodesOf(page, 'code').flatMap((node) => (node.lang === language ? { ...node, page } : []));

/** A block runs once without its marked lines, and once more with each of them alone. */
const runs = PAGES.flatMap((page) => blocksOf(page, 'pseudo')).flatMap(
  ({ page, value, position }) => {
    const lines: string[] = value.split('\n');
    const keeping = (kept: number) =>
      lines.map((line, i) => (i !== kept && MARK.test(line) ? '' : line)).join('\n');
    const name = (index: number) => `${page}:${position.start.line + 1 + index}`;
    const marked = lines.flatMap((line, index) => {
      const status = MARK.exec(line)?.[1];
      return status ? [{ name: name(index), code: keeping(index), status, index }] : [];
    });
    return [{ name: name(-1), code: keeping(-1), status: 'passed', index: -1 }, ...marked];
  },
);

let results;
beforeAll(async () => {
  results = await runSnippets(Object.fromEntries(runs.map(({ name, code }) => [name, code])));
}, 60_000);

test.each(runs)('$name is $status', ({ name, status, index }) => {
  const result = results[name];
  expect(result.status, result.message).toBe(status);
  if (status === 'passed') return;
  expect(result.failure.span[0], result.message).toBe(result.line + CODE_OFFSET + index);
});

test('the whole specs in writing-specs.md pass', async () => {
  const files = blocksOf('docs/writing-specs.md', 'markdown')
    .filter(({ value }) => value.includes('Test ID'))
    .map(({ value }, i) => [`${i}.md`, value]);
  const { results } = await runIn(project(Object.fromEntries(files)), ['.']);
  expect(results.tests).toMatchObject(Array(4).fill({ status: 'passed', touchedSdk: true }));
});

test('the whole specs in verdicts.md are invalid', async () => {
  const files = blocksOf('docs/verdicts.md', 'markdown').map(({ value }, i) => [`${i}.md`, value]);
  const { results } = await runIn(project(Object.fromEntries(files)), ['.']);
  expect(results.tests.map(({ status }) => status)).toEqual(['invalid', 'invalid']);
});

import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import glob from 'fast-glob';
import { toString } from 'mdast-util-to-string';
import { expect, test } from 'vitest';
import { ROOT } from '../support/cli.js';
import { nodesOf } from './pages.js';

const PAGES = glob.sync(['README.md', 'docs/**/*.md', 'bench/*/README.md'], { cwd: ROOT });

/** As GitHub makes them from headings. */
function anchorsOf(page: string) {
  return nodesOf(page, 'heading').map((heading) =>
    toString(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(page: string, url: string) {
  const [path, anchor] = decodeURI(url).split('#');
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return false;
  return !anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor);
}

test.each(PAGES)('the relative links of %s resolve', (page) => {
  const urls = nodesOf(page, 'link', 'image', 'definition').map(({ url }) => url);
  expect(urls.filter((url) => !URL.canParse(url) && !resolves(page, url))).toEqual([]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { ROOT } from '../support/cli.js';

/** The Markdown nodes of a page that have one of these types, in order. */
export function nodesOf(page: string, ...types: string[]): any[] {
  const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
  const tree = unified()
    .use(remarkParse)
    .parse(readFileSync(join(ROOT, page)));
  return all(tree).filter(({ type }) => types.includes(type));
}

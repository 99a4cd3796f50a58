// The yardstick: one process that only parses the given Markdown files.
import { readFileSync } from 'node:fs';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

const parser = unified().use(remarkParse);
for (const file of process.argv.slice(2)) parser.parse(readFileSync(file, 'utf8'));

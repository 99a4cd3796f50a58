// Compiles errata/*.yaml into dist/errata.json, so that a run need not load a YAML parser for them.
import { readdirSync, writeFileSync } from 'node:fs';
import { readErrata } from '../src/corrections/errata/read.js';

const files = readdirSync('errata').filter((name) => name.endsWith('.yaml'));
const read = files.sort().map((name) => readErrata(`errata/${name}`, '.'));
for (const { file, span, message } of read.flatMap(({ malformed }) => malformed)) {
  console.error(`${file}:${span[0]}: ${message}`);
  process.exitCode = 1;
}
writeFileSync('dist/errata.json', JSON.stringify(read.flatMap(({ errata }) => errata)));

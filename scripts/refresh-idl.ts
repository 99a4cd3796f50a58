// Rewrites src/idl/snapshot.json and wire-codes.ts from a clone of ably/specification.
// Usage: npm run refresh-idl -- PATH
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../src/diagnostics/read-text.js';
import type { Model } from '../src/idl/model.js';
import { parseFeatures } from '../src/idl/parse.js';
import { combine } from '../src/idl/combine.js';
import { SUPPLEMENT } from '../src/idl/shipped.generated.js';

const clone = process.argv[2] ?? process.env.UTS_SPEC_REPO;
if (!clone) throw new Error('Give the path of a clone of ably/specification.');

const folder = join(clone, 'specifications');
const documents = readdirSync(folder)
  .filter((name) => name.endsWith('features.md'))
  .sort((a, b) => a.length - b.length)
  .map((name) => parseFeatures(readText(join(folder, name)), name));
for (const { file, span, message } of documents.flatMap(({ warnings }) => warnings)) {
  console.error(`warning: ${file}:${span[0]}: ${message}`);
}

/** Positions are left out, since they would change with every edit upstream. */
const withoutPositions = (value: unknown): string =>
  JSON.stringify(value, (key, item) => (key === 'line' || key === 'file' ? undefined : item));

/** One member a line, so that a diff shows what changed in the API. */
function definitions(all: { members: unknown[] }[]): string {
  const each = all.map(({ members, ...head }) => {
    const lines = members.map((member) => `\n  ${withoutPositions(member)}`);
    return `${withoutPositions(head).slice(0, -1)},"members":[${lines.join(',')}]}`;
  });
  return `[\n${each.join(',\n')}\n]`;
}

const types = definitions(documents.flatMap((each) => each.types));
const enums = definitions(documents.flatMap((each) => each.enums));
writeFileSync(
  'src/idl/snapshot.json',
  `{"types":${types},"enums":${enums},"functions":[],"warnings":[]}\n`,
);

const model: Model = combine(null, documents, JSON.parse(SUPPLEMENT));

function table(name: string, about: string, source: string): string {
  const members = model.enums.find((each) => each.name === source)?.members ?? [];
  const lines = members.map((member) => `  ${member.name}: ${member.code},\n`);
  return `\n/** ${about} */\nexport const ${name} = {\n${lines.join('')}} as const;\n`;
}

writeFileSync(
  'src/idl/wire-codes.ts',
  '// Written by scripts/refresh-idl.ts: the shipped codes, as constants that the compiler can check.\n' +
    table('ACTIONS', 'Protocol message actions (TR2).', 'ProtocolMessageAction') +
    table('FLAGS', "Masks for a protocol message's `flags` (TR3).", 'ProtocolMessageFlag'),
);

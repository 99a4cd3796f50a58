// Compiles the grammar and bundles the product into dist/.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import peggy from 'peggy';
import './build-idl.js';
import './build-page.js';
import { bundle } from './bundle.js';
import { importTypeScript } from './import-typescript.js';
import { writeNotices } from './notices.js';

const GRAMMAR = 'src/language/grammar';
export const PUBLIC_ENTRY_POINTS = { index: 'src/api/index.ts', vitest: 'src/api/vitest.ts' };
const ENTRY_POINTS = {
  ...PUBLIC_ENTRY_POINTS,
  cli: 'src/cli/main.ts',
  worker: 'src/runner/worker.ts',
  'exec-relay': 'src/adapter-protocol/relay.ts',
  'exec-orphan-killer': 'src/adapter-protocol/orphan-killer.ts',
};

// Peggy starts at the first rule of the first file.
const grammar = [...new Set(['index.peggy', ...readdirSync(GRAMMAR).sort()])]
  .map((name) => `${GRAMMAR}/${name}`)
  .map((source) => ({ source, text: readFileSync(source, 'utf8') }));
const parser = peggy.generate(grammar, { output: 'source', format: 'es' });
writeFileSync('src/language/parser.generated.js', parser);

rmSync('dist', { recursive: true, force: true });
// The worker is bundled apart. Sharing code with the commands would cut both into many small
// files, and loading those is a large part of a short run.
const { worker, ...commands } = ENTRY_POINTS;
const bundles = await Promise.all([bundle(commands), bundle({ worker })]);
cpSync('node_modules/istanbul-reports/lib/html/assets', 'dist/assets', { recursive: true });
writeNotices({ inputs: Object.assign({}, ...bundles.map(({ inputs }) => inputs)) });
await importTypeScript('scripts/build-errata.ts');

// Compiles the grammar and bundles the product into dist/.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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
writeNotices(await bundle(ENTRY_POINTS));
await importTypeScript('scripts/build-errata.ts');

// Compiles the grammar and bundles the entry points into dist/. `--types` adds declarations.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import peggy from 'peggy';
import './build-page.js';

const GRAMMAR = 'src/language/grammar.peggy';
const ENTRY_POINTS = {
  cli: 'src/cli/main.ts',
  index: 'src/api/index.ts',
  vitest: 'src/api/vitest.ts',
  worker: 'src/runner/worker.ts',
};

if (existsSync(GRAMMAR)) {
  const options = { output: 'source-and-map', format: 'es', grammarSource: GRAMMAR };
  const parser = peggy.generate(readFileSync(GRAMMAR, 'utf8'), options);
  writeFileSync('src/language/parser.generated.js', parser.toString());
}

// The parse cache is keyed by this, so that no build reads another's entries.
const fingerprint = createHash('sha1').update(readFileSync('package.json'));
for (const folder of ['src/spec', 'src/language']) {
  for (const name of readdirSync(folder)
    .filter((each) => each.includes('.'))
    .sort())
    fingerprint.update(readFileSync(`${folder}/${name}`));
}

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, f]) => existsSync(f))),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  define: { BUILD_FINGERPRINT: JSON.stringify(fingerprint.digest('hex')) },
  logLevel: 'warning',
  inject: ['scripts/real-timers.js'],
  external: ['vitest', 'bufferutil', 'utf-8-validate'],
  // Bundled CommonJS dependencies still call require() for Node's own modules.
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
});

if (process.argv.includes('--types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
}

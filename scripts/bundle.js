import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const undiciCore = {
  name: 'undici-core',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^undici$/ }, () => ({ path: resolve('scripts/undici-core.js') })),
};

/** Bundles entry points into dist/, with the libraries that they use. Gives esbuild's metafile. */
export async function bundle(entryPoints) {
  const { metafile } = await build({
    entryPoints,
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    metafile: true,
    define: {
      PACKAGE_VERSION: JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8')).version),
      // Istanbul's HTML report copies its styles and scripts from beside itself.
      __dirname: 'import.meta.dirname',
      BUILD_FINGERPRINT: JSON.stringify(fingerprint()),
    },
    logLevel: 'warning',
    inject: ['scripts/real-timers.js'],
    plugins: [undiciCore],
    external: ['vitest', 'bufferutil', 'utf-8-validate'],
    // Bundled CommonJS libraries still call require() for Node's own modules.
    banner: {
      js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
    },
  });
  return metafile;
}

/** The parse cache is keyed by this, so that no build reads another's entries. */
function fingerprint() {
  const hash = createHash('sha1').update(readFileSync('package.json'));
  for (const folder of ['src/idl', 'src/spec', 'src/language', 'src/corrections']) {
    const files = readdirSync(folder, { recursive: true }).filter((name) => name.includes('.'));
    for (const name of files.sort()) hash.update(readFileSync(`${folder}/${name}`));
  }
  return hash.digest('hex');
}

import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** Imports a TypeScript file, which Node 20 cannot load. As a command, it runs the file given. */
export async function importTypeScript(entry) {
  const outfile = resolve(`node_modules/.cache/script-${process.pid}-${Math.random()}.mjs`);
  const target = { format: 'esm', platform: 'node', packages: 'external' };
  await build({ entryPoints: [entry], outfile, bundle: true, ...target });
  try {
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(outfile);
  }
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  const [entry] = process.argv.splice(2, 1);
  await importTypeScript(entry);
}

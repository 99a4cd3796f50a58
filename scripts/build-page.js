// Bundles the HTML pages' script and style into a module of two strings.
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const FOLDER = 'src/reporters/html';

function bundle(entry) {
  const options = { bundle: true, minify: true, write: false, target: 'es2022' };
  const [{ text }] = buildSync({
    ...options,
    entryPoints: [`${FOLDER}/page/${entry}`],
  }).outputFiles;
  return JSON.stringify(text);
}

writeFileSync(
  `${FOLDER}/assets.generated.js`,
  `export const script = ${bundle('main.ts')};\nexport const style = ${bundle('style.css')};\n`,
);

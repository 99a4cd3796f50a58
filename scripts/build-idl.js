// Compiles the IDL's grammar, and the facts that ship, so that a run parses neither.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import peggy from 'peggy';

const read = (name) => readFileSync(`src/idl/${name}`, 'utf8');

const allowedStartRules = ['Header', 'ClassLine', 'EnumLine'];
const parser = peggy.generate(read('grammar.peggy'), {
  output: 'source',
  format: 'es',
  allowedStartRules,
});
writeFileSync('src/idl/parser.generated.js', parser);

const entryPoints = ['src/idl/parse.ts'];
const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
const code = Buffer.from(outputFiles[0].contents).toString('base64');
const { parseIdl } = await import(`data:text/javascript;base64,${code}`);

const supplement = parseIdl(read('supplement.idl'), 'src/idl/supplement.idl');
for (const { file, span, message } of supplement.warnings) {
  throw new Error(`${file}:${span[0]}:${span[1]}: ${message}`);
}
const marked = JSON.stringify(supplement, (_key, value) =>
  value?.line ? { ...value, line: undefined, supplement: true } : value,
);
const snapshot = JSON.stringify(JSON.parse(read('snapshot.json')));

const quoted = (json) => `'${json.replace(/[\\']/g, '\\$&')}'`;

// JSON in a string is read faster than the same data as code, and only when it is needed.
writeFileSync(
  'src/idl/shipped.generated.js',
  `export const SNAPSHOT = ${quoted(snapshot)};\n` +
    `export const SUPPLEMENT = ${quoted(marked)};\n`,
);

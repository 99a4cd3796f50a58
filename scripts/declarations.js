import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import ts from 'typescript';

/** Writes to dist/types the declarations of `entries`, and of just what those refer to. */
export function writeDeclarations(entries) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const emitting = { declaration: true, emitDeclarationOnly: true, noCheck: true };
  const program = ts.createProgram(entries, { ...options, ...emitting });

  const wanted = new Set(entries);
  for (const source of wanted) {
    const write = (_path, text) => {
      const target = `dist/types/${source.replace(/\.ts$/, '.d.ts')}`;
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith('.')) throw new Error(`${source} makes ${fileName} public`);
        wanted.add(posix.join(posix.dirname(source), fileName).replace(/\.js$/, '.ts'));
      }
    };
    program.emit(program.getSourceFile(source), write);
  }
}

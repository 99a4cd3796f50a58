// V8's counts for the SDK's bundles, traced back to its source.
import { readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { basename, dirname, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mergeProcessCovs } from '@bcoe/v8-coverage';
import { encodedMap, type TraceMap } from '@jridgewell/trace-mapping';
import { parse, type Program } from 'acorn';
import { convert } from 'ast-v8-to-istanbul';
import type { FileCoverageData } from 'istanbul-lib-coverage';
import { fileErrorCause } from '../diagnostics/write-file.js';
import { textOnDisk, type SourceFile } from './source-file.js';
import { readSourceMap } from './source-map.js';

type Script = Profiler.ScriptCoverage;

/** `scripts` may hold a script several times, once for each worker. */
export async function fromScripts(scripts: Script[], notices: string[]): Promise<SourceFile[]> {
  const { result } = mergeProcessCovs(scripts.map((script) => ({ result: [script] })));
  const files: SourceFile[] = [];
  for (const script of result) files.push(...(await sourcesOf(script, notices)));
  return files;
}

async function sourcesOf(coverage: Script, notices: string[]): Promise<SourceFile[]> {
  const script = fileURLToPath(coverage.url);
  const code = readFileSync(script, 'utf8');
  const map = usableMap(script, code, notices);
  const paths = map?.resolvedSources.map((url) => localPath(url, script)) ?? [];
  const counted = await convert({
    // Without its comment, the converter does not look for the map that we could not use.
    code: map ? code : code.replaceAll('sourceMappingURL=', 'sourceMappingURL '),
    ast: syntaxOf(code),
    coverage,
    ...(map && { sourceMap: { ...encodedMap(map), sourceRoot: '', sources: paths } as never }),
  });
  return (Object.values(counted) as FileCoverageData[])
    .filter(({ path, s }) => isOwnSource(path, script) && Object.keys(s).length > 0)
    .map(({ path, statementMap, fnMap, branchMap, s, f, b }) => ({
      counts: { path, statementMap, fnMap, branchMap, s, f, b: withoutNegatives(b) },
      text: map?.sourcesContent?.[paths.indexOf(path)] ?? textOnDisk(path),
    }));
}

function usableMap(script: string, code: string, notices: string[]): TraceMap | null {
  let lack = 'has no source map';
  try {
    const map = readSourceMap(script, code);
    if (map) return map;
  } catch (error) {
    lack = `names a source map that cannot be read (${fileErrorCause(error)})`;
  }
  notices.push(`${basename(script)} ${lack}, so its lines are those of the built file`);
  return null;
}

/** A bundler may name sources in a scheme of its own, such as `webpack://Ably/src/x.ts`. */
function localPath(url: string, script: string): string {
  if (url.startsWith('file:')) return fileURLToPath(url);
  return [dirname(dirname(script)), ...url.replace(/^[^/]*\/\/[^/]*\//, '').split('/')].join(sep);
}

function syntaxOf(code: string): Program {
  try {
    return parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true });
  } catch {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  }
}

/** A bundle also holds libraries, and data such as package.json. */
function isOwnSource(path: string, script: string): boolean {
  return !relative(script, path).split(sep).includes('node_modules') && !path.endsWith('.json');
}

/** The count of an unwritten `else` is a difference of two of V8's, which can fall below zero. */
function withoutNegatives(branches: FileCoverageData['b']): FileCoverageData['b'] {
  return Object.fromEntries(
    Object.entries(branches).map(([id, counts]) => [id, counts.map((n) => Math.max(n, 0))]),
  );
}

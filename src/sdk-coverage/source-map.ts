import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';

const MAP_COMMENT = /^\/\/[#@] sourceMappingURL=(\S+)\s*$/gm;

/** A script's source map, with its sources as URLs. Null if it names none; throws if that is unusable. */
export function readSourceMap(script: string, code: string): TraceMap | null {
  const [, name] = [...code.matchAll(MAP_COMMENT)].at(-1) ?? [];
  if (!name) return null;
  const scriptUrl = pathToFileURL(script);
  const [, inline] = /^data:.*?;base64,(.*)/.exec(name) ?? [];
  const url = inline ? scriptUrl : new URL(name, scriptUrl);
  const text = inline ? Buffer.from(inline, 'base64').toString() : readFileSync(url, 'utf8');
  const map = new TraceMap(text, url.href);
  if (decodedMappings(map).every((line) => line.length === 0)) throw new Error('it maps nothing');
  return map;
}

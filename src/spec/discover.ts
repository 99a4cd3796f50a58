import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, relative, resolve, sep } from 'node:path';
import type FastGlob from 'fast-glob';
import { nearest } from '../diagnostics/nearest.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { withBundledSpecs } from './bundled.js';
import { realOrSame, whyOutOfBounds } from './links.js';
import { MARKDOWN, markdownFiles } from './markdown-files.js';
import { ancestors, displayPath, isFile, isFolder } from './paths.js';
import { isClone, rootOf } from './repository.js';

export interface Discovered {
  file: string;
  /** The lines asked for as `FILE:LINE`, or null for the whole file. */
  lines: number[] | null;
}

/** The Markdown files that paths, folders, globs and `FILE:LINE` name, sorted. */
export function discover(paths: string[], cwd: string): Discovered[] {
  const found = new Map<string, number[] | null>();
  for (const path of paths.map((each) => withBundledSpecs(each, cwd))) {
    const located = existsSync(resolve(cwd, path)) ? null : /^(.+?):(\d+)(?::\d+)?$/.exec(path);
    if (located && !isFile(resolve(cwd, located[1]!))) {
      if (!isFolder(resolve(cwd, located[1]!))) throw missing(located[1]!, cwd);
      throw new UsageError(`${located[1]} is a folder, so it has no line ${located[2]}`);
    }
    for (const each of filesOf(located?.[1] ?? path, cwd)) {
      const file = displayPath(each, cwd);
      const known = found.get(file);
      found.set(file, located && known !== null ? [...(known ?? []), Number(located[2])] : null);
    }
  }
  return [...found.keys()].sort().map((file) => {
    const lines = found.get(file);
    return { file, lines: lines ? [...new Set(lines)].sort((a, b) => a - b) : null };
  });
}

function filesOf(path: string, cwd: string): string[] {
  const absolute = resolve(cwd, path);
  if (isFolder(absolute)) {
    const files = folderFiles(followed(absolute, cwd), cwd);
    if (files.length === 0) throw new UsageError(`there is no Markdown file in ${path}`);
    return files;
  }
  if (existsSync(absolute)) return [absolute];
  // Most runs name no glob, and need not load this.
  const glob = createRequire(import.meta.url)('fast-glob') as typeof FastGlob;
  const pattern = path.split(sep).join('/');
  if (!glob.isDynamicPattern(pattern)) throw missing(path, cwd);
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
  const files = glob
    .sync(pattern, { cwd, ignore, absolute: true, onlyFiles: false, suppressErrors: true })
    .flatMap((match) =>
      isFolder(match) ? folderFiles(match, cwd) : MARKDOWN.test(match) ? match : [],
    );
  if (files.length === 0) throw new UsageError(`no Markdown file matches ${path}`);
  return files;
}

/** A link to a folder that the user names is meant to be followed, wherever it leads. */
function followed(folder: string, cwd: string): string {
  return whyOutOfBounds(folder, rootOf(folder, cwd)) ? realOrSame(folder) : folder;
}

function folderFiles(folder: string, cwd: string): string[] {
  return markdownFiles(isClone(folder) ? join(folder, 'uts') : folder, rootOf(folder, cwd));
}

function missing(path: string, cwd: string): UsageError {
  const absolute = resolve(cwd, path);
  const folder = ancestors(absolute).find(isFolder) ?? cwd;
  const [wanted = '', ...below] = relative(folder, absolute).split(sep);
  const names = namesIn(folder);
  const [close] = nearest(wanted, names);
  const mended = close === undefined ? [] : [join(folder, close, ...below), join(folder, close)];
  const moved = MARKDOWN.test(path) ? markdownFiles(folder, folder, 3) : [];
  const guess =
    mended.find((each) => existsSync(each)) ??
    moved.find((each) => basename(each) === basename(absolute));
  const listed = nearest(wanted, names, { count: 5, always: true }).join(', ');
  const hint = guess
    ? `; did you mean ${displayPath(guess, cwd)}?`
    : listed && `; the nearest in ${displayPath(folder, cwd) || 'this folder'}: ${listed}`;
  return new UsageError(`no such file or folder: ${path}${hint}`);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith('.'));
  } catch {
    return [];
  }
}

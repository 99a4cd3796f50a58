import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { threadId } from 'node:worker_threads';
import { ancestors, isFolder } from './paths.js';

/** A hash of the reader, the language and the version, which the build puts in. */
declare const BUILD_FINGERPRINT: string | undefined;
const FINGERPRINT = typeof BUILD_FINGERPRINT === 'string' ? BUILD_FINGERPRINT : null;
const CHECKSUM_LENGTH = 40;
const MOST_ENTRIES = 5000;
const ENTRY_NAME = /^[\da-f]{40}\.(outline|code|idl|revision)/;

type Kind = 'outline' | 'code' | 'idl' | 'revision';

/** What was read from a file's text, on disk. Any failure of the cache is only a miss. */
export class ParseCache {
  private prepared = false;

  private constructor(private readonly folder: string) {}

  /** Null when the code is not a build, since nothing could then tell a stale entry. */
  static open(cwd: string): ParseCache | null {
    return FINGERPRINT === null ? null : new ParseCache(cacheFolder(cwd));
  }

  static keyOf(text: string, guide: boolean): string {
    return hash(`${FINGERPRINT} ${guide}\n${text}`);
  }

  read<T>(key: string, kind: Kind): T | null {
    try {
      const bytes = fs.readFileSync(join(this.folder, `${key}.${kind}`));
      const json = bytes.subarray(CHECKSUM_LENGTH);
      const sound = bytes.toString('latin1', 0, CHECKSUM_LENGTH) === hash(key, kind, json);
      return sound ? (JSON.parse(json.toString()) as T) : null;
    } catch {
      return null;
    }
  }

  write(key: string, kind: Kind, value: unknown): void {
    const path = join(this.folder, `${key}.${kind}`);
    const draft = `${path}.${process.pid}-${threadId}`;
    try {
      if (!this.prepared) this.prepare();
      const json = JSON.stringify(value);
      fs.writeFileSync(draft, hash(key, kind, json) + json);
      fs.renameSync(draft, path);
    } catch {
      fs.rm(draft, { force: true }, () => {});
    }
  }

  /** Makes the folder. Edits and upgrades leave dead entries, so a full one loses its older half. */
  private prepare(): void {
    this.prepared = true;
    fs.mkdirSync(this.folder, { recursive: true });
    const names = fs.readdirSync(this.folder).filter((name) => ENTRY_NAME.test(name));
    if (names.length <= MOST_ENTRIES) return;
    const entries = names
      .map((name) => join(this.folder, name))
      .map((path) => ({ path, time: fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
      .sort((a, b) => b.time - a.time);
    for (const { path } of entries.slice(MOST_ENTRIES / 2)) fs.rmSync(path, { force: true });
  }
}

function hash(...parts: (string | Buffer)[]): string {
  return parts.reduce((sum, part) => sum.update(part), createHash('sha1')).digest('hex');
}

function cacheFolder(cwd: string): string {
  const { UTS_RUNNER_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (UTS_RUNNER_CACHE_DIR) return resolve(cwd, UTS_RUNNER_CACHE_DIR);
  const above = ancestors(resolve(cwd));
  const project = above.find((each) => fs.existsSync(join(each, 'package.json'))) ?? above[0]!;
  const modules = join(project, 'node_modules');
  if (isFolder(modules)) return join(modules, '.cache', 'uts-runner');
  const usual = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return join(XDG_CACHE_HOME || LOCALAPPDATA || usual, 'uts-runner', 'parse');
}

import {
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from './usage-error.js';

/** Writes the file whole or not at all, making its folder if need be. */
export function writeFileWhole(path: string, content: string | Uint8Array): void {
  makeFolder(dirname(path));
  // A file that is replaced keeps its permissions, and a link to it stays a link.
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { mode: statSync(target, { throwIfNoEntry: false })?.mode });
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new UsageError(`cannot write ${path}: ${fileErrorCause(error)}`);
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new UsageError(`cannot make the folder ${path}: ${fileErrorCause(error)}`);
  }
}

/** Node's message without its code and call: `permission denied`. */
export function fileErrorCause(error: unknown): string {
  return (error as Error).message.replace(/^E[A-Z]+: ([^,]+).*$/s, '$1');
}

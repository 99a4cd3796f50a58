import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from './usage-error.js';

/** Writes the file whole or not at all, making its folder if need be. */
export function writeFileWhole(path: string, content: string): void {
  makeFolder(dirname(path));
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content);
    renameSync(draft, path);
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

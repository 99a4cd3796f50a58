import { readFileSync, statSync } from 'node:fs';
import { UsageError } from './usage-error.js';

/** Some 25 times the largest file of ably/specification. */
export const MAX_TEXT_BYTES = 8 * 1024 * 1024;

/** A file that cannot be read as text. The message names the file; `reason` does not. */
export class UnreadableFile extends UsageError {
  constructor(
    path: string,
    readonly reason: string,
    readonly line = 1,
  ) {
    super(`cannot read ${path}: ${reason}`);
  }
}

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
};

/** A UTF-8 or UTF-16 file's text, with `\n` line ends and no byte-order mark. */
export function readText(path: string, { maxBytes = MAX_TEXT_BYTES } = {}): string {
  const text = decode(readBytes(path, maxBytes), path);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function readBytes(path: string, maxBytes: number): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) {
      throw new UnreadableFile(path, stats.isDirectory() ? 'it is a folder' : 'it is not a file');
    }
    if (stats.size > maxBytes) {
      const reason = `it has ${megabytes(stats.size)}, over the limit of ${megabytes(maxBytes)}`;
      throw new UnreadableFile(path, reason);
    }
    return readFileSync(path);
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UnreadableFile(path, SYSTEM_REASONS[code] ?? message);
  }
}

function megabytes(bytes: number): string {
  return `${Math.ceil((bytes / 1024 / 1024) * 10) / 10} MB`;
}

function decode(bytes: Buffer, path: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split(/\r\n?|\n/).length;
    const reason = `line ${line} is not valid ${encoding.toUpperCase()}; save the file as UTF-8`;
    throw new UnreadableFile(path, reason, line);
  }
  if (text.includes('\0')) {
    throw new UnreadableFile(path, 'it holds NUL bytes, so it is not UTF-8 or UTF-16 text');
  }
  return text.replace(/^\uFEFF+/, '');
}

function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // With no mark, UTF-16 shows by the zero half of a first ASCII character.
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return 'utf-8';
}

import { readFileSync, statSync } from 'node:fs';
import { decodeText, Undecodable, type EncodedText } from './encodings.js';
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

/** A file's text, with `\n` line ends and no byte-order mark. */
export function readText(path: string, options: { maxBytes?: number } = {}): string {
  return withPlainLineEnds(readEncoded(path, options).text);
}

/** A file's text with its own line ends, and what is needed to write it back the same way. */
export function readEncoded(path: string, { maxBytes = MAX_TEXT_BYTES } = {}): EncodedText {
  try {
    return decodeText(readBytes(path, maxBytes));
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error;
    throw new UnreadableFile(path, error.message, error.line);
  }
}

export function withPlainLineEnds(text: string): string {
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

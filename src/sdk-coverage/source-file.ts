import { readFileSync } from 'node:fs';
import type { FileCoverageData } from 'istanbul-lib-coverage';

/** One file of the SDK's own source, with its counts in Istanbul's form. */
export interface SourceFile {
  counts: FileCoverageData;
  /** Undefined if neither a source map nor the disk has it. */
  text: string | undefined;
}

export function textOnDisk(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BenchError } from './faults.js';

/** Runs a bench in a temporary folder, which goes however it ends. Exits with the code it gives. */
export async function inScratch(bench) {
  const scratch = mkdtempSync(join(tmpdir(), 'uts-faults-'));
  process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  try {
    process.exitCode = await bench(scratch);
  } catch (error) {
    if (!(error instanceof BenchError) && !error.code?.startsWith('ERR_PARSE_ARGS')) throw error;
    console.error(error.message);
    process.exit(2);
  }
}

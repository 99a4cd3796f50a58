import { fileErrorCause } from '../diagnostics/write-file.js';

/**
 * Lets a command finish when its output cannot be written, so that the report files are. A reader
 * such as `head` may leave early, which is no fault; a full disk ends in exit code 2.
 */
export function guardOutput(): void {
  let failure: Error | undefined;
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') failure ??= error;
  });
  process.stderr.on('error', () => {});
  process.on('exit', () => {
    if (!failure) return;
    process.stderr.write(`error: cannot write to standard output: ${fileErrorCause(failure)}\n`);
    process.exitCode = 2;
  });
}

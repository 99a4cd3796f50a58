import { UsageError } from '../diagnostics/usage-error.js';

/** Splits a command at spaces, outside quotes. A backslash is no escape, as Windows paths hold it. */
export function splitCommand(command: string): string[] {
  const quoted = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(command.replace(quoted, ''))) {
    throw new UsageError(`a quote is not closed in the adapter's command: ${command}`);
  }
  const words = (command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) =>
    word.replace(quoted, '$1$2'),
  );
  if (!words[0]) throw new UsageError('exec: needs a command, as in "exec:python3 adapter.py"');
  return words;
}

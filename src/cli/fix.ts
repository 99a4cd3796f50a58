import type { Command } from 'commander';
import type { FixOptions, FixResult } from '../corrections/fix-types.js';
import { printable, renderFrame } from '../diagnostics/frame.js';
import { withoutCommands } from '../reporters/pretty.js';
import { plural } from '../results/describe.js';
import { groupBy } from '../results/tally.js';
import { pathsOf, withConfig } from './config.js';
import { commaList, repeatable } from './flags.js';

export function addFixCommand(program: Command): void {
  const command = program
    .command('fix')
    .description('write the corrections into the spec files')
    .argument('[paths...]', 'spec files, folders or globs')
    .option('--diff', 'print a patch for git apply, and change nothing')
    .option('--rule <names>', 'apply only these rules; "erratum" stands for the errata', commaList)
    .option('--errata <file>', 'more errata, besides those that ship; repeatable', repeatable);
  withConfig(command).action(async () => {
    const { fix } = await import('../corrections/fix.js');
    const { rule, errata, diff } = command.opts<FixOptions>();
    const result = await fix({ paths: pathsOf(command), rule, errata, diff });
    for (const problem of result.problems) {
      const text = `${problem.severity}: ${printable(problem.message)}\n${renderFrame(problem, [])}\n`;
      process.stderr.write(withoutCommands(text));
    }
    // With --diff, standard output holds the patch alone.
    process.stdout.write(diff ? result.patch : withoutCommands(describe(result)));
    if (result.problems.some(({ severity }) => severity === 'error')) process.exitCode = 1;
  });
}

function describe({ files }: FixResult): string {
  if (files.length === 0) return 'There is nothing to correct.\n';
  const lines = files.map(({ file, corrections }) => {
    const counts = [...groupBy(corrections, ({ name }) => name)].map(
      ([name, same]) => `${same.length} ${name}`,
    );
    return `${printable(file)}: ${counts.join(', ')}\n`;
  });
  const total = files.flatMap(({ corrections }) => corrections).length;
  return `${lines.join('')}\nWrote ${plural(total, 'correction')} into ${plural(files.length, 'file')}.\n`;
}

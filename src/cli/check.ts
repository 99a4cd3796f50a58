import type { Command } from 'commander';
import type { CheckOptions } from '../checker/check.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { pathsOf, withConfig } from './config.js';
import { repeatable } from './flags.js';

interface Flags extends Omit<CheckOptions, 'paths'> {
  json?: boolean;
  reporter?: string[];
}

const FORMATS = ['pretty', 'json', 'github'];

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('find faults in specs without running them')
    .argument('[paths...]', 'spec files, folders or globs; FILE:LINE takes the test at that line')
    .option('--json', 'print the findings as JSON')
    .option('--reporter <name>', `${FORMATS.join(', ')}; repeatable (default: pretty)`, repeatable)
    .option('--features <file>', 'features spec that defines spec points; repeatable', repeatable)
    .option('--errata <file>', 'more errata, besides those that ship; repeatable', repeatable)
    .option('--no-cache', 'neither read nor write the parse cache');
  withConfig(command).action(async () => {
    const { json, reporter = [], features, errata, cache } = command.opts<Flags>();
    // A config file's reporters also serve `run`, which has more of them.
    const unknown = reporter.find((name) => !FORMATS.includes(name));
    const typed = command.getOptionValueSource('reporter') === 'cli';
    if (unknown && typed)
      throw new UsageError(`check has no reporter ${unknown}: use ${FORMATS.join(', ')}`);
    const { check } = await import('../checker/check.js');
    const { annotate, describeFindings } = await import('./findings.js');
    const result = await check({ paths: pathsOf(command), features, errata, cache });
    if (json || (typed && reporter.includes('json'))) {
      process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
    } else {
      process.stdout.write(describeFindings(result, process.stdout));
      if (reporter.includes('github')) process.stdout.write(annotate(result, process.cwd()));
    }
    if (result.findings.some(({ severity }) => severity === 'error')) process.exitCode = 1;
  });
}

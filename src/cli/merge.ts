import type { Command } from 'commander';
import { UsageError } from '../diagnostics/usage-error.js';
import { createReporter, REPORTER_NAMES } from '../reporters/index.js';
import { hasFailed } from '../results/tally.js';
import { withConfig } from './config.js';
import { commaList } from './flags.js';

interface MergeFlags {
  reporter?: string[];
  out: string;
}

export function addMergeCommand(program: Command): void {
  const command = program
    .command('merge')
    .description("join shards' results into the reports of one run")
    .argument('<results...>', 'results.json files, folders that hold them, or globs')
    .option(
      '--reporter <name>',
      `${REPORTER_NAMES.join(', ')}; repeatable (default: pretty)`,
      commaList,
    )
    .option('--out <dir>', 'folder for report files', 'reports/latest');
  withConfig(command).action(async (paths: string[]) => {
    const { reporter = ['pretty'], out } = command.opts<MergeFlags>();
    const cwd = process.cwd();
    const { findResults, readResults } = await import('../results/read.js');
    const { mergeResults } = await import('../results/merge.js');
    const results = mergeResults(
      findResults(paths, cwd).map((path) => ({ path, results: readResults(path, cwd) })),
    );

    const settings = { out, stdout: process.stdout, cwd };
    const reporters = await Promise.all(
      [...new Set(reporter)].map((name) => createReporter(name, settings)),
    );
    const durationMs =
      results.durationMs ?? results.tests.reduce((sum, test) => sum + test.durationMs, 0);
    for (const report of reporters)
      report({ type: 'start', run: results, total: results.tests.length });
    for (const report of reporters) {
      for (const result of results.tests) report({ type: 'test', result });
      report({ type: 'end', results, durationMs });
    }
    if (results.backendError) throw new UsageError(results.backendError);
    process.exitCode = hasFailed(results) ? 1 : 0;
  });
}

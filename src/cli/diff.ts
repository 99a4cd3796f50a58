import { Option, type Command } from 'commander';
import { UsageError } from '../diagnostics/usage-error.js';

export function addDiffCommand(program: Command): void {
  program
    .command('diff')
    .description('show what broke, what was mended and what is new between two runs')
    .argument('<old>', 'the earlier results.json, or the folder that holds it')
    .argument('<new>', 'the later one')
    .addOption(new Option('--markdown', 'print Markdown, for a pull request').conflicts('json'))
    .option('--json', 'print the changes as JSON')
    .action(async (oldPath: string, newPath: string, flags: { markdown?: true; json?: true }) => {
      const { findResults, readResults } = await import('../results/read.js');
      const { compareResults } = await import('../results/compare.js');
      const { diffForPullRequest, diffForTerminal } = await import('../reporters/diff.js');
      const read = (path: string) => {
        const found = findResults([path], process.cwd());
        if (found.length === 1) return readResults(found[0]!, process.cwd());
        throw new UsageError(`${path} has ${found.length} results files; name one, or merge them`);
      };
      const [before, after] = [read(oldPath), read(newPath)];
      const comparison = compareResults(before, after);
      const diff = { ...comparison, before, after };
      if (flags.json) process.stdout.write(`${JSON.stringify(comparison, null, 2)}\n`);
      else if (flags.markdown) process.stdout.write(diffForPullRequest(diff));
      else process.stdout.write(diffForTerminal(diff, process.stdout));
      if (comparison.changes.some(({ kind }) => kind === 'broke')) process.exitCode = 1;
      else if (after.partial && comparison.changes.some((each) => each.old?.status === 'passed')) {
        throw new UsageError(`${newPath} is of a partial run, and lacks tests that passed before`);
      }
    });
}

import type { Command } from 'commander';
import { printable } from '../diagnostics/frame.js';
import type { InitOptions, InitResult } from '../init/init.js';
import { Progress } from '../reporters/progress.js';
import { describeSdkOrigin, plural } from '../results/describe.js';
import { describeTally, tally } from '../results/tally.js';

const CLONE = 'git clone --recurse-submodules https://github.com/ably/specification';

export function addInitCommand(program: Command): void {
  const command = program
    .command('init')
    .description("set an SDK's repository up: config file, deviation list and GitHub workflow")
    .argument(
      '[paths...]',
      "the specs (default: a clone of ably/specification nearby, and the runner's own)",
    )
    .option('--adapter <name>', 'the adapter (default: the one for the SDK that is here)')
    .option('--sdk <path>', 'the SDK to test (default: the one that is here)')
    .option('--python <command>', 'interpreter that has ably-python')
    .option('--force', 'replace files that are already there');
  command.action(async (paths: string[]) => {
    const { init } = await import('../init/init.js');
    const print = (line: string): boolean => process.stdout.write(`${printable(line)}\n`);
    let progress: Progress | undefined;
    const result = await init({
      ...command.opts<InitOptions>(),
      paths,
      cwd: process.cwd(),
      onEvent(event) {
        if (event.type === 'start') {
          print(`Running ${plural(event.total, 'test')} on ${describeSdkOrigin(event.run.sdk)}`);
          progress = new Progress(process.stdout, event.total);
        } else if (event.type === 'test') progress?.add(event.result);
        else progress?.clear();
      },
    });
    describe(result).forEach(print);
  });
}

function describe({
  written,
  kept,
  hasClone,
  lacksRunner,
  results,
  untriaged,
}: InitResult): string[] {
  const errors = results?.problems?.filter(({ severity }) => severity === 'error') ?? [];
  return [
    ...(results ? [`Tests: ${describeTally(tally(results.tests))}`] : []),
    ...errors.map(({ file, span, message }) => `error: ${file}:${span[0]}: ${message}`),
    ...written.map((name) => `Wrote ${name}`),
    ...kept.map((name) => `Kept ${name}, which is already there; --force replaces it`),
    ...(untriaged > 0
      ? [`The list has ${plural(untriaged, 'untriaged failure')}; give each a kind and a reason.`]
      : []),
    ...(hasClone
      ? []
      : [`There is no clone of Ably's specs here. To add them: ${CLONE}, then init --force.`]),
    ...(lacksRunner
      ? ['The workflow needs uts-runner among the devDependencies of package.json.']
      : []),
    'Next: npx uts-runner run',
  ];
}

import type { Command } from 'commander';
import { LOG_LEVELS } from '../adapter/adapter.js';
import type { RunOptions } from '../api/run.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { createReporter, REPORTER_NAMES } from '../reporters/index.js';
import { hasFailed } from '../results/tally.js';
import { pathsOf, withConfig } from './config.js';
import {
  addSelection,
  clockSkew,
  commaList,
  httpUrl,
  oneOf,
  repeatable,
  sandbox,
  timeout,
  wholeNumber,
} from './flags.js';
import { tuneEngine } from './engine.js';

interface RunFlags extends RunOptions {
  reporter?: string[];
  out: string;
  watch?: boolean;
}

const SDK_LOGS = ['none', ...LOG_LEVELS];
const SIGNAL_EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };

export function addRunCommand(program: Command): void {
  const command = program.command('run').description('run specs against an SDK');
  addSelection(command)
    .option(
      '--adapter <name>',
      "ably-js (default), ably-python, ably-java, a module's path or exec:COMMAND",
    )
    .option(
      '--sdk <dir>',
      "the SDK's package, jar or classes (default: your project's, else the runner's)",
    )
    .option(
      '--python <command>',
      'interpreter that has ably-python (default: a cached environment)',
    )
    .option('--deviations <file>', 'list of the tests that are expected not to pass')
    .option('--update-deviations', 'write or refresh that list, and its pins, from this run')
    .option('--as-written', 'apply no correction, and let no mock fill anything in')
    .option('--errata <file>', 'more errata, besides those that ship; repeatable', repeatable)
    .option(
      '--reporter <name>',
      `${REPORTER_NAMES.join(', ')}; repeatable (default: pretty)`,
      commaList,
    )
    .option('--out <dir>', 'folder for report files', 'reports/latest')
    .option('--coverage', "write lcov.info and an HTML report of the SDK's source into --out")
    .option('--bail', 'stop at the first unexpected result')
    .option('--jobs <n>', 'worker threads (default: one for each core, up to 8)', wholeNumber(1))
    .option('--seed <n>', 'seed of all randomness (default: 1)', wholeNumber(0))
    .option('--trace', "print each test's steps, checks, traffic and SDK log, passed or not")
    .option(
      '--sdk-log <level>',
      `how much of the SDK's log a trace holds: ${SDK_LOGS.join(', ')} (default)`,
      oneOf(SDK_LOGS),
    )
    .option(
      '--timeout <duration>',
      'real time that a test may take, such as 30s (default: 15s; 180s with --real-time)',
      timeout,
    )
    .option('--reverse', 'run the tests last to first')
    .option('--sandbox <backend>', 'local (default), ably or a URL', sandbox)
    .option('--proxy-url <url>', 'use a running proxy instead of the built-in one', httpUrl)
    .option('--real-time', 'run the integration and proxy tiers on real sockets and the wall clock')
    .option(
      '--clock-skew <duration>',
      "set the service's clock ahead (90s) or behind (-5m)",
      clockSkew,
    )
    .option('--watch', 'run again what a saved spec file affects');
  withConfig(command).action(async () => {
    const flags = { ...command.opts<RunFlags>(), paths: pathsOf(command), signal: onInterrupt() };
    try {
      if (flags.watch)
        await (await import('./watch.js')).watch(flags, (paths) => runOnce({ ...flags, paths }));
      else await runOnce(flags);
    } catch (error) {
      if (!flags.signal.aborted) throw error;
    }
    if (flags.signal.aborted) process.exitCode = flags.signal.reason as number;
  });
}

async function runOnce(flags: RunFlags): Promise<void> {
  const { run } = await import('../api/run.js');
  const settings = { out: flags.out, stdout: process.stdout, cwd: process.cwd() };
  // The terminal's reporter is the one that prints traces.
  const names = [
    ...new Set([...(flags.reporter ?? ['pretty']), ...(flags.trace ? ['pretty'] : [])]),
  ];
  const reporters = await Promise.all(names.map((name) => createReporter(name, settings)));
  const listeners = [tuneEngine, ...reporters];
  const results = await run({
    ...flags,
    onEvent: (event) => listeners.forEach((listen) => listen(event)),
  });
  if (results.backendError) throw new UsageError(results.backendError);
  process.exitCode = hasFailed(results) ? 1 : 0;
}

/** Aborts on the first signal, with the exit code as its reason. A second one ends the process. */
function onInterrupt(): AbortSignal {
  const controller = new AbortController();
  for (const [name, code] of Object.entries(SIGNAL_EXIT_CODES)) {
    process.once(name, () => controller.abort(code));
  }
  return controller.signal;
}

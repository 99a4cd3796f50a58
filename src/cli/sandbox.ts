import type { Command } from 'commander';
import { clockSkew, repeatable } from './flags.js';
import { addListenOptions, type ListenOptions, serve } from './serve.js';

const DEFAULT_PORT = 9200;

export function addSandboxCommand(program: Command): void {
  const command = program
    .command('sandbox')
    .description('serve the local sandbox, a model of the Ably service')
    .option(
      '--clock-skew <duration>',
      "set the service's clock ahead (90s) or behind (-5m)",
      clockSkew,
    )
    .option(
      '--allow-host <name>',
      'a further name that clients may know it by; repeatable',
      repeatable,
    );
  addListenOptions(command, DEFAULT_PORT).action(async (options: ListenOptions) => {
    const { startSandbox } = await import('../sandbox/index.js');
    await serve('sandbox', options, startSandbox);
  });
}

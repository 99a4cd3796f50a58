import type { Command } from 'commander';
import { addListenOptions, type ListenOptions, serve } from './serve.js';

const DEFAULT_PORT = 9200;

export function addSandboxCommand(program: Command): void {
  const command = program
    .command('sandbox')
    .description('serve the local sandbox, a model of the Ably service');
  addListenOptions(command, DEFAULT_PORT).action(async (options: ListenOptions) => {
    const { startSandbox } = await import('../sandbox/index.js');
    await serve('sandbox', options, startSandbox);
  });
}

import type { Command } from 'commander';
import { addListenOptions, type ListenOptions, serve } from './serve.js';

const DEFAULT_PORT = 9100;

export function addProxyCommand(program: Command): void {
  const command = program
    .command('proxy')
    .description('serve the fault-injection proxy')
    .option(
      '--go-compatible',
      'ignore unknown fields and inject ahead of the matched frame, as ably/uts-proxy does',
    );
  addListenOptions(command, DEFAULT_PORT).action(async (options: ListenOptions) => {
    const { startProxy } = await import('../proxy/server.js');
    await serve('proxy', options, startProxy);
  });
}

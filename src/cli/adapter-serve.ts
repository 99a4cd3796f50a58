import type { Command } from 'commander';

export function addAdapterServeCommand(program: Command): void {
  program
    .command('adapter-serve')
    .description('speak the adapter protocol on standard input and output')
    .option('--adapter <name>', "the adapter to serve: a name or a module's path", 'ably-js')
    .action(async ({ adapter }: { adapter: string }) => {
      const { loadAdapter } = await import('../runner/load-adapter.js');
      const { serveAdapter } = await import('../adapter-protocol/server.js');
      await serveAdapter((options) => loadAdapter(adapter, options));
    });
}

import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Command } from 'commander';

interface CheckFlags {
  adapter: string;
  sdk?: string;
}

export function addAdapterCheckCommand(program: Command): void {
  program
    .command('adapter-check')
    .description('try an adapter against each part of the protocol')
    .requiredOption('--adapter <name>', "exec:COMMAND, a built-in adapter or a module's path")
    .option('--sdk <dir>', 'the SDK package that the adapter should load')
    .action(check);
}

async function check({ adapter, sdk }: CheckFlags): Promise<void> {
  const { commandOf } = await import('../runner/load-adapter.js');
  const { checkAdapter } = await import('../adapter-protocol/check/index.js');
  const served = [
    process.execPath,
    process.argv[1] as string,
    'adapter-serve',
    '--adapter',
    adapter,
  ];
  const print = (line: string): void =>
    void process.stdout.write(`${stripVTControlCharacters(line)}\n`);
  const counts = { ok: 0, wrong: 0, skipped: 0 };
  await checkAdapter(
    { command: commandOf(adapter) ?? served, sdk: sdk && resolve(sdk), cwd: process.cwd() },
    {
      started: (info) => print(`Checking ${info.adapter} (${info.name} ${info.version})\n`),
      found: ({ check, status, why }) => {
        counts[status]++;
        print(`  ${status.padEnd(8)}${check}`);
        if (why) print(why.replace(/^/gm, ' '.repeat(12)));
      },
    },
  );
  print(`\n${counts.ok} ok, ${counts.wrong} wrong, ${counts.skipped} skipped`);
  process.exitCode = counts.wrong > 0 ? 1 : 0;
}

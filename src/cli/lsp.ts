import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import type { Settings } from '../editor/workspace.js';
import { readConfig } from './config.js';

export function addLspCommand(program: Command): void {
  program
    .command('lsp')
    .description('serve an editor, by the Language Server Protocol on standard input and output')
    .option('--stdio', 'changes nothing; some editors always pass it')
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .option('--config <file>', "file of flags (default: the one in the editor's folder, if there)")
    .action(async ({ config }: { config?: string }) => {
      const named = config && resolve(config);
      // The findings are those of `check`, so it is that command's flags that the config file sets.
      const check = program.commands.find((each) => each.name() === 'check')!;
      const readSettings = async (): Promise<Settings> => {
        await readConfig(check, named);
        return check.opts<Settings>();
      };
      const { serveEditor } = await import('../editor/server.js');
      serveEditor({ version: program.version()!, readSettings });
    });
}

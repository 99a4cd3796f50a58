import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { UsageError } from '../diagnostics/usage-error.js';

const DEFAULT_FILES = ['json', 'yaml', 'yml'].map((ending) => `uts-runner.config.${ending}`);

/** Lets a config file hold the command's flags. What the command line gives comes first. */
export function withConfig(command: Command): Command {
  return command
    .option('--config <file>', 'file of flags (default: uts-runner.config.json or .yaml, if there)')
    .hook('preAction', () => readConfig(command, command.opts<{ config?: string }>().config));
}

/** Sets a command's flags from the named file, or else from the working directory's own. */
export async function readConfig(command: Command, named: string | undefined): Promise<void> {
  const file = named ?? DEFAULT_FILES.find(existsSync);
  if (file) (await import('./config-file.js')).applyConfig(file, command);
}

/** The paths on the command line, or else those in the config file. */
export function pathsOf(command: Command): string[] {
  const paths: string[] = command.args.length > 0 ? command.args : command.getOptionValue('paths');
  if (paths?.length) return paths;
  throw new UsageError(`name the specs, as in: uts-runner ${command.name()} specs`);
}

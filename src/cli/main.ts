import { Command, CommanderError } from 'commander';
import { UsageError } from '../diagnostics/usage-error.js';
import { addAdapterCheckCommand } from './adapter-check.js';
import { addAdapterServeCommand } from './adapter-serve.js';
import { addCheckCommand } from './check.js';
import { addDiffCommand } from './diff.js';
import { addFixCommand } from './fix.js';
import { addIdlCommand } from './idl.js';
import { addInitCommand } from './init.js';
import { addProxyCommand } from './proxy.js';
import { addSandboxCommand } from './sandbox.js';
import { addListCommand } from './list.js';
import { addLspCommand } from './lsp.js';
import { addMatrixCommand } from './matrix.js';
import { addMergeCommand } from './merge.js';
import { guardOutput } from './output.js';
import { addRunCommand } from './run.js';

/** The build puts this in, from package.json. */
declare const PACKAGE_VERSION: string;

// Commands import their work lazily, so that `--help` loads neither an SDK nor a parser.
const program = new Command('uts-runner')
  .description("Runs Ably's Universal Test Specification against a real SDK")
  .version(PACKAGE_VERSION)
  .showSuggestionAfterError()
  .exitOverride();

addRunCommand(program);
addInitCommand(program);
addListCommand(program);
addMatrixCommand(program);
addMergeCommand(program);
addDiffCommand(program);
addCheckCommand(program);
addFixCommand(program);
addLspCommand(program);
addIdlCommand(program);
addProxyCommand(program);
addSandboxCommand(program);
addAdapterCheckCommand(program);
addAdapterServeCommand(program);

guardOutput();

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof UsageError) {
    process.stderr.write(`error: ${error.message}\n`);
    process.exitCode = 2;
  } else {
    throw error;
  }
}

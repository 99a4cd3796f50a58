import { Command, CommanderError } from 'commander';
import { UsageError } from '../diagnostics/usage-error.js';
import { addProxyCommand } from './proxy.js';
import { addSandboxCommand } from './sandbox.js';

// Commands import their work lazily, so that `--help` loads neither an SDK nor a parser.
const program = new Command('uts-runner')
  .description("Runs Ably's Universal Test Specification, as written, against a real SDK")
  .showSuggestionAfterError()
  .exitOverride();

addProxyCommand(program);
addSandboxCommand(program);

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

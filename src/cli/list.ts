import type { Command } from 'commander';
import type { SelectOptions } from '../runner/options.js';
import { pathsOf, withConfig } from './config.js';
import { addSelection } from './flags.js';

export function addListCommand(program: Command): void {
  const command = program.command('list').description('list the selected tests');
  addSelection(command).option('--json', 'print {"tests": […]}');
  withConfig(command).action(async () => {
    const flags = command.opts<SelectOptions & { json?: boolean }>();
    const { load } = await import('../api/load.js');
    const { plural, testName } = await import('../results/describe.js');
    const { printable } = await import('../diagnostics/frame.js');
    const { tests, problems } = await load({ ...flags, paths: pathsOf(command) });

    const lines = tests.map((test) => printable(`${testName(test)}  ${test.file}:${test.line}`));
    const text = [...lines, plural(tests.length, 'test')].join('\n');
    process.stdout.write(`${flags.json ? JSON.stringify({ tests }, null, 2) : text}\n`);
    for (const { severity, file, span, message } of problems) {
      process.stderr.write(`${printable(`${severity}: ${file}:${span[0]}: ${message}`)}\n`);
    }
    if (problems.some(({ severity }) => severity === 'error')) process.exitCode = 1;
  });
}

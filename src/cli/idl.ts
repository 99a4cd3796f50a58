import type { Command } from 'commander';

export function addIdlCommand(program: Command): void {
  program
    .command('idl')
    .description('print the API model of a spec repository as JSON')
    .argument('[path]', 'the repository, anything in it, or one features spec', '.')
    .action(async (path: string) => {
      const { modelAt } = await import('../api/idl.js');
      const { printable } = await import('../diagnostics/frame.js');
      const { model, sources } = modelAt(path, process.cwd());
      process.stdout.write(`${JSON.stringify({ schemaVersion: 1, sources, ...model }, null, 2)}\n`);
      const remarks = model.warnings.map(
        ({ file, span, message }) => `warning: ${file}:${span[0]}:${span[1]}: ${message}`,
      );
      if (sources.length === 0) {
        remarks.push(`note: ${path} has no features specs, so this is the model that ships`);
      }
      for (const remark of remarks) process.stderr.write(`${printable(remark)}\n`);
    });
}

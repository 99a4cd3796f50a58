import { InvalidArgumentError, type Command } from 'commander';
import type { MatrixOptions } from '../api/matrix.js';
import { pathsOf, withConfig } from './config.js';
import { commaList, repeatable, tiers } from './flags.js';

interface MatrixFlags extends MatrixOptions {
  out: string;
  check?: boolean;
  minCoverage?: number;
}

export function addMatrixCommand(program: Command): void {
  const command = program
    .command('matrix')
    .description('write the completion matrix: which clauses have a test, and which pass')
    .argument('[paths...]', 'spec files, folders or globs')
    .option('--features <file>', "features spec; repeatable (default: the specs' own)", repeatable)
    .option('--results <file>', 'results.json whose verdicts to show; repeatable', repeatable)
    .option('--spec <points>', 'only these spec points, with their sub-points', commaList)
    .option('--tier <tiers>', 'count only the tests of these tiers (default: all)', tiers)
    .option('--out <dir>', 'folder for the files', 'reports/latest')
    .option('--no-links', 'leave the links to spec files out of matrix.md, as for a CI artifact')
    .option('--check', 'write nothing; fail with a diff if the files there are stale')
    .option('--min-coverage <percent>', 'fail if fewer of the live clauses have a test', percentage)
    .option('--no-cache', 'neither read nor write the parse cache');
  withConfig(command).action(async () => {
    const flags = { ...command.opts<MatrixFlags>(), paths: pathsOf(command) };
    const { matrix } = await import('../api/matrix.js');
    const { deliverMatrix } = await import('../reporters/deliver-matrix.js');
    const isSound = deliverMatrix(await matrix(flags), { ...flags, stdout: process.stdout });
    process.exitCode = isSound ? 0 : 1;
  });
}

function percentage(text: string): number {
  const value = parseFloat(text);
  if (/^\d+(\.\d+)?%?$/.test(text) && value <= 100) return value;
  throw new InvalidArgumentError('Expected a percentage from 0 to 100.');
}

// npm run bench:negate [-- [TIER…] [--shard I/N] [--jobs N]]
import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { bundle } from '../../scripts/bundle.js';
import { specRepo } from '../spec-repo.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { shard: { type: 'string' }, jobs: { type: 'string' } },
});
const [index, count] = values.shard?.split('/').map(Number) ?? [];

// The bench uses internals that the package does not export, so it is bundled beside the worker.
await bundle({ negate: 'bench/negate/negate.ts' });
const { negateAll } = await import('../../dist/negate.js');
rmSync('dist/negate.js');

const allCaught = await negateAll({
  paths: [specRepo()],
  tier: positionals.length > 0 ? positionals : ['unit'],
  deviations: 'reports/deviations/ably-js.yaml',
  shard: count && { index, count },
  jobs: values.jobs && Number(values.jobs),
});
process.exitCode = allCaught ? 0 : 1;

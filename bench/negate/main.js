// npm run bench:negate [-- TIER…]
import { rmSync } from 'node:fs';
import { bundle } from '../../scripts/bundle.js';
import { specRepo } from '../spec-repo.js';

// The bench uses internals that the package does not export, so it is bundled beside the worker.
await bundle({ negate: 'bench/negate/negate.ts' });
const { negateAll } = await import('../../dist/negate.js');
rmSync('dist/negate.js');

const tiers = process.argv.length > 2 ? process.argv.slice(2) : ['unit'];
process.exitCode = (await negateAll(specRepo(), tiers)) ? 0 : 1;

// npm run bench:random-faults [-- OPTION…]. README.md gives the options and the method.
import { rmSync } from 'node:fs';
import { bundle } from '../../scripts/bundle.js';

// It drives a worker directly, so it is bundled into the folder that holds the worker.
await bundle({ 'random-faults': 'bench/random-faults/bench.ts' });
const { main } = await import('../../dist/random-faults.js');
rmSync('dist/random-faults.js');
await main();

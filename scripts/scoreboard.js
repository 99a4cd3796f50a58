// Runs upstream's specs and ours on each SDK with its deviation list, and writes reports/scoreboard.md.
// With `--check` it writes nothing there, and fails if the committed one is stale.
import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { specRepo } from '../bench/spec-repo.js';

const ADAPTERS = ['ably-js', 'ably-python', 'ably-java'];
const COMMITTED = 'reports/scoreboard.md';
const FRESH = 'reports/latest/scoreboard.md';

function runner(...args) {
  const { status } = spawnSync(process.execPath, ['bin/uts-runner.js', ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}

const results = ADAPTERS.flatMap((adapter) => {
  const out = `reports/latest/${adapter}`;
  const flags = ['--adapter', adapter, '--deviations', `reports/deviations/${adapter}.yaml`];
  runner('run', specRepo(), 'specs', ...flags, '--reporter', 'pretty,json,html', '--out', out);
  return ['--results', `${out}/results.json`];
});
runner('matrix', specRepo(), 'specs', ...results);

if (!process.argv.includes('--check')) {
  copyFileSync(FRESH, COMMITTED);
} else if (readFileSync(FRESH, 'utf8') !== readFileSync(COMMITTED, 'utf8')) {
  console.error(`${COMMITTED} differs from ${FRESH}. Run: npm run scoreboard`);
  process.exitCode = 1;
}

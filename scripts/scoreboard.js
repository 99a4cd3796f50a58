// Runs upstream's specs and ours on each SDK with its deviation list, and writes reports/scoreboard.md.
// `--check` writes nothing there, and fails if the committed page is stale. To be quick enough for CI,
// it runs only a sample on ably-java, and compares the other SDKs' sections.
import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { specRepo } from '../bench/spec-repo.js';

const ADAPTERS = ['ably-js', 'ably-python', 'ably-java'];
const SAMPLES = { 'ably-java': ['--shard', '1/6', '--jobs', '1'] };
const COMMITTED = 'reports/scoreboard.md';
const FRESH = 'reports/latest/scoreboard.md';
const isCheck = process.argv.includes('--check');

function runner(...args) {
  const { status } = spawnSync(process.execPath, ['bin/uts-runner.js', ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}

function sectionsOfSdks(file) {
  const sections = readFileSync(file, 'utf8').split(/^(?=## )/m);
  return sections
    .filter((section) => ADAPTERS.some((adapter) => section.startsWith(`## ${adapter} `)))
    .map((section) => section.trim());
}

const results = ADAPTERS.flatMap((adapter) => {
  const out = `reports/latest/${adapter}`;
  const sample = (isCheck && SAMPLES[adapter]) || [];
  const flags = ['--adapter', adapter, '--deviations', `reports/deviations/${adapter}.yaml`];
  const reports = ['--reporter', 'pretty,json,html', '--out', out];
  runner('run', specRepo(), 'specs', ...flags, ...sample, ...reports);
  return sample.length > 0 ? [] : ['--results', `${out}/results.json`];
});
runner('matrix', specRepo(), 'specs', ...results);

if (isCheck) {
  const [fresh, committed] = [FRESH, COMMITTED].map(sectionsOfSdks);
  if (fresh.length === 0 || !fresh.every((section) => committed.includes(section))) {
    console.error(`${COMMITTED} differs from ${FRESH}. Run: npm run scoreboard`);
    process.exitCode = 1;
  }
} else {
  copyFileSync(FRESH, COMMITTED);
}

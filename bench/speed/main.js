// npm run bench [-- ROUNDS]: the baseline and the runner in turn. Exits 1 if a target is missed.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import glob from 'fast-glob';
import { load } from '../../dist/index.js';
import { specRepo } from '../spec-repo.js';

const ROUNDS = Number(process.argv[2] ?? 5);
const COPIES = 10;
const MOST_MB = 300;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const repo = specRepo();
const scratch = mkdtempSync(join(tmpdir(), 'uts-bench-'));
const env = { ...process.env, UTS_RUNNER_CACHE_DIR: join(scratch, 'cache') };

/** A repository with each spec file ten times over, each copy with IDs, and so content, of its own. */
function tenfold() {
  const root = join(scratch, 'tenfold');
  cpSync(repo, root, { recursive: true });
  for (const file of glob.sync('uts/*/unit/**/*.md', {
    cwd: root,
    absolute: true,
    ignore: ['**/helpers/**'],
  })) {
    const text = readFileSync(file, 'utf8');
    for (let copy = 1; copy < COPIES; copy++) {
      const renamed = text.replace(/(Test ID.*\/)/g, `$1copy${copy}-`);
      writeFileSync(file.replace(/\.md$/, `.${copy}.md`), renamed);
    }
  }
  return root;
}

function measure(args) {
  const began = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['-r', here('peak-memory.cjs'), ...args], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - began) / 1000;
  // Exit 1 only says that some specs fail, as they do with no deviation list.
  if (status !== 0 && status !== 1)
    throw new Error(`${args.join(' ')} exited ${status}: ${stderr}`);
  return { seconds, mb: Number(/peak-kb (\d+)/.exec(stderr)[1]) / 1024 };
}

const { tests } = await load({ paths: [repo], tier: ['unit'], cache: false });
const unitFiles = [...new Set(tests.map(({ file }) => file))];
const bin = here('../../bin/uts-runner.js');
const unit = [bin, 'run', repo, '--tier', 'unit'];
const cases = [
  { name: 'baseline: remark alone', args: [here('baseline.js'), ...unitFiles] },
  { name: 'unit tier, warm cache', args: unit, target: 1.2, mostMb: MOST_MB },
  { name: 'unit tier, --no-cache', args: [...unit, '--no-cache'], target: 1.8, mostMb: MOST_MB },
  { name: 'all three tiers, warm cache', args: [bin, 'run', repo], target: 3, mostMb: MOST_MB },
  { name: '--spec RSC16 --tier unit', args: [...unit, '--spec', 'RSC16'] },
  {
    name: 'ten times the specs, warm',
    args: [bin, 'run', tenfold(), '--tier', 'unit'],
    scales: true,
  },
].map((each) => ({ ...each, runs: [] }));

// The first round fills the caches, and is not counted.
for (let round = 0; round <= ROUNDS; round++) {
  for (const { args, runs } of cases) runs.push(measure(args));
}
rmSync(scratch, { recursive: true, force: true });

const [baseline, warm, ...others] = cases.map(({ runs: [, ...runs], ...rest }) => ({
  ...rest,
  seconds: runs.map(({ seconds }) => seconds).sort((a, b) => a - b)[Math.floor(ROUNDS / 2)],
  mb: Math.max(...runs.map(({ mb }) => mb)),
}));
console.log(
  `${tests.length} tests, Node ${process.version}, ${availableParallelism()} cores, median of ${ROUNDS}`,
);
console.table(
  [baseline, warm, ...others].map(({ name, seconds, mb, scales, ...limits }) => {
    const target = scales ? (COPIES * warm.seconds) / baseline.seconds : limits.target;
    const ratio = seconds / baseline.seconds;
    const missed = ratio > target || mb > limits.mostMb;
    if (missed) process.exitCode = 1;
    const round = (value) => Number(value.toFixed(2));
    return {
      name,
      seconds: round(seconds),
      '× baseline': round(ratio),
      'at most': target ? round(target) : '',
      'peak MB': Math.round(mb),
      met: target ? !missed : '',
    };
  }),
);

// Runs specs through the command, on the clean SDK and on copies, and compares the verdicts.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BenchError } from './faults.js';

const BIN = fileURLToPath(new URL('../../bin/uts-runner.js', import.meta.url));

export class Trial {
  #baseline;

  /** `selection` is the arguments of `run` that choose the tests. */
  constructor({ adapter, cleanSdk, scratch }, selection) {
    this.adapter = adapter;
    this.cleanSdk = cleanSdk;
    this.out = join(scratch, 'out');
    this.selection = selection;
  }

  /** The results on the clean SDK. */
  get baseline() {
    return (this.#baseline ??= this.#run(this.cleanSdk));
  }

  /** The IDs of the tests that pass on the clean SDK and fail on `sdk`, in source order. */
  catchers(sdk) {
    const caught = regressions(this.baseline, this.#run(sdk));
    if (caught.every(({ tier }) => tier === 'unit')) return idsOf(caught);
    // On the wall clock a busy machine can fail a test, so each has to show the difference twice.
    const only = idsOf(caught).flatMap((id) => ['--id', id]);
    return idsOf(regressions(this.#run(this.cleanSdk, only), this.#run(sdk, only)));
  }

  #run(sdk, filter = []) {
    rmSync(this.out, { recursive: true, force: true });
    const flags = ['--adapter', this.adapter, '--sdk', sdk, '--reporter', 'json'];
    const args = [BIN, 'run', ...this.selection, ...filter, ...flags, '--out', this.out];
    const { status, signal, stderr } = spawnSync(process.execPath, args, {
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    });
    if (status !== 0 && status !== 1) {
      throw new BenchError(`The run on ${sdk} ended with ${signal ?? status}:\n${stderr}`);
    }
    return JSON.parse(readFileSync(join(this.out, 'results.json'), 'utf8'));
  }
}

function regressions(clean, faulty) {
  const key = ({ id, variant, file, line }) => JSON.stringify([id, variant, file, line]);
  const passing = new Set(clean.tests.filter(({ status }) => status === 'passed').map(key));
  return faulty.tests.filter((test) => test.status === 'failed' && passing.has(key(test)));
}

const idsOf = (tests) => [...new Set(tests.map(({ id }) => id))];

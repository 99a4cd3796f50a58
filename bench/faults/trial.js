// Runs specs through the command, on the clean SDK and on copies, and compares the verdicts.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { BenchError } from './faults.js';

const BIN = fileURLToPath(new URL('../../bin/uts-runner.js', import.meta.url));

export class Trial {
  #baseline;
  #queue = Promise.resolve();

  /** `selection` is the arguments of `run` that choose the tests. */
  constructor({ adapter, cleanSdk, scratch, signal }, selection) {
    Object.assign(this, { adapter, cleanSdk, scratch, signal, selection });
  }

  /** The results on the clean SDK. */
  baseline() {
    return (this.#baseline ??= this.#run(this.cleanSdk));
  }

  /** The IDs of the tests that pass on the clean SDK and fail on `sdk`. Copies take turns. */
  catchers(sdk) {
    return (this.#queue = this.#queue.then(() => this.#compare(sdk)));
  }

  async #compare(sdk) {
    const caught = regressions(await this.baseline(), await this.#run(sdk));
    if (caught.every(({ tier }) => tier === 'unit')) return idsOf(caught);
    // On the wall clock a busy machine can fail a test, so each has to show the difference twice.
    const only = idsOf(caught).flatMap((id) => ['--id', id]);
    return idsOf(regressions(await this.#run(this.cleanSdk, only), await this.#run(sdk, only)));
  }

  async #run(sdk, filter = []) {
    const out = mkdtempSync(join(this.scratch, 'results-'));
    const flags = ['--adapter', this.adapter, '--sdk', sdk, '--reporter', 'json', '--out', out];
    const child = spawn(process.execPath, [BIN, 'run', ...this.selection, ...filter, ...flags], {
      stdio: ['ignore', 'ignore', 'pipe'],
      signal: this.signal,
    });
    const [stderr, [code, signal]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    if (code !== 0 && code !== 1) {
      throw new BenchError(`The run on ${sdk} ended with ${signal ?? code}:\n${stderr}`);
    }
    const results = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
    rmSync(out, { recursive: true });
    return results;
  }
}

function regressions(clean, faulty) {
  const key = ({ id, variant, file, line }) => JSON.stringify([id, variant, file, line]);
  const passing = new Set(clean.tests.filter(({ status }) => status === 'passed').map(key));
  return faulty.tests.filter((test) => test.status === 'failed' && passing.has(key(test)));
}

const idsOf = (tests) => [...new Set(tests.map(({ id }) => id))];

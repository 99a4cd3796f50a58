import { importTypeScript } from '../../scripts/import-typescript.js';
import { BenchError } from './faults.js';
import { runCommand, suites } from './trial.js';

const { isUnexpected } = await importTypeScript('src/results/results.ts');
const { explain } = await importTypeScript('src/results/describe.ts');

/** Finds the first suite that exits 1 on a faulty copy, and the result that makes it. */
export class Catchers {
  #baselines = new Map();

  /** `setting` is that of `runCommand`, with the clean SDK. */
  constructor(setting) {
    this.setting = setting;
  }

  /** The results of a suite on the clean SDK. Exit code 1 would prove nothing unless this gives 0. */
  async baseline(path) {
    if (!this.#baselines.has(path)) {
      const { results, culprit } = await this.#run(this.setting.sdk, [path]);
      if (culprit) {
        throw new BenchError(`${culprit.id} is unexpected on the clean SDK: ${explain(culprit)}`);
      }
      this.#baselines.set(path, results);
    }
    return this.#baselines.get(path);
  }

  /** `likely` is the ID of a test to try before its whole suite. */
  async find(sdk, likely) {
    for (const [by, path] of Object.entries(suites())) {
      const { tests } = await this.baseline(path);
      const alone = async (id) => (await this.#run(sdk, [path, '--id', id])).culprit;
      const quick = tests.some(({ id }) => id === likely) && (await alone(likely));
      if (quick) return { by, result: quick, why: explain(quick) };
      const { culprit } = await this.#run(sdk, [path]);
      if (!culprit) continue;
      if (await alone(culprit.id)) return { by, result: culprit, why: explain(culprit) };
      throw new BenchError(`${culprit.id} was unexpected on ${sdk} only once: ${explain(culprit)}`);
    }
    return { by: null };
  }

  async #run(sdk, selection) {
    const { code, stderr, results } = await runCommand({ ...this.setting, sdk }, selection);
    const culprit = code === 1 && results.tests?.find(isUnexpected);
    if (code === 0 || culprit) return { results, culprit };
    const problems = results.problems?.map(({ message }) => message).join('\n') ?? '';
    throw new BenchError(`The run on ${sdk} exited ${code}:\n${stderr}${problems}`);
  }
}

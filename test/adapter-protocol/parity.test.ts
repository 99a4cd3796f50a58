import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, ROOT } from '../support/cli.js';
import { describeRealSpecs, SPEC_REPO } from '../support/real-specs.js';
import { runIn } from '../support/spec.js';
import { SERVED } from './adapters.js';

async function expectSameVerdicts(args: string[]) {
  const [inProcess, served] = await Promise.all(
    ['ably-js', SERVED].map(async (adapter) => {
      const { results } = await runIn(project(), [...args, '--jobs', '1', '--adapter', adapter]);
      return results.tests.map(({ id, variant, status }) => `${id} ${variant} ${status}`);
    }),
  );
  expect(inProcess.some((line) => line.endsWith('passed'))).toBe(true);
  expect(served).toEqual(inProcess);
}

test('ably-js gives the same verdicts over the protocol, in every tier', () =>
  expectSameVerdicts([join(ROOT, 'specs/examples')]));

describeRealSpecs('ably-js over the protocol, on the real specs', () => {
  test('an eighth of the unit tier has the same verdicts', () =>
    expectSameVerdicts([join(SPEC_REPO, 'uts'), '--tier', 'unit', '--shard', '1/8']));
});

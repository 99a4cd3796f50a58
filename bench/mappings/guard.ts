// Corrupts each value that an adapter maps, in a copy of the SDK, and sees a test fail.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import picomatch from 'picomatch';
import type { run } from '../../src/api/run.js';
import type { TestResult } from '../../src/results/results.js';
import { readList, unlisted, type Corruption, type Subject } from './list.js';

const HERE = resolve('bench/mappings');

interface Tools {
  run: typeof run;
  specRepo(): string;
  subjectOf(adapter: string): Promise<Subject>;
}

/** Whether every mapped value is listed, and every corruption fails a test. */
export async function guardMappings(args: string[], tools: Tools): Promise<boolean> {
  const { values, positionals: wanted } = parseArgs({
    args,
    allowPositionals: true,
    options: { adapter: { type: 'string', default: 'ably-js' }, check: { type: 'boolean' } },
  });
  const { adapter } = values;
  const file = join(HERE, adapter, 'corruptions.yaml');
  if (!existsSync(file)) throw new Error(`No corruptions for ${adapter}: there is no ${file}`);
  const list = readList(file);
  const subject = await tools.subjectOf(adapter);
  const mapped = subject.mappedValues();
  const missing = unlisted(list, mapped);
  for (const value of missing) console.log(`UNLISTED  ${value}`);
  console.log(`${mapped.length} mapped values, ${missing.length} of them not listed`);
  if (values.check) return missing.length === 0;

  const chosen = list.corruptions.filter(
    ({ maps }) => wanted.length === 0 || wanted.some((word) => maps.includes(word)),
  );
  if (chosen.length === 0) throw new Error(`No corruption maps ${wanted.join(' or ')}`);
  const caught = await countCaught(chosen, adapter, subject, tools);
  console.log(`${chosen.length} corruptions, ${caught} failed a test`);
  return missing.length === 0 && caught === chosen.length;
}

async function countCaught(
  corruptions: Corruption[],
  adapter: string,
  subject: Subject,
  { run, specRepo }: Tools,
): Promise<number> {
  const scratch = mkdtempSync(join(tmpdir(), 'uts-mappings-'));
  const runWith = async (statement: string, paths: string[]): Promise<TestResult[]> => {
    const sdk = mkdtempSync(join(scratch, 'sdk-'));
    subject.copyWith(sdk, statement);
    return (await run({ paths, adapter, sdk, tier: ['unit'], jobs: 1 })).tests;
  };
  try {
    const clean = await runWith('', [specRepo(), join(HERE, 'unit')]);
    const passing = clean.filter(({ status }) => status === 'passed');
    let caught = 0;
    for (const { maps, corrupt, tests } of corruptions) {
      const trial = passing.filter(({ file }) => picomatch.isMatch(basename(file, '.md'), tests));
      const places = trial.map(({ file, line }) => `${file}:${line}`);
      const results = places.length > 0 ? await runWith(corrupt, places) : [];
      const failed = results.filter(({ status }) => status === 'failed');
      const [first] = failed;
      if (first) caught++;
      const evidence = first ? `, as in: ${first.message?.slice(0, 100)}` : '';
      const label = first ? 'caught  ' : 'SURVIVED';
      console.log(`${label}  ${maps}: ${failed.length} of ${trial.length} tests failed${evidence}`);
    }
    return caught;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

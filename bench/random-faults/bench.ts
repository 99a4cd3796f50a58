import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import picomatch from 'picomatch';
import { writeFileWhole } from '../../src/diagnostics/write-file.js';
import { groupBy } from '../../src/results/tally.js';
import { seededRandom } from '../../src/values/random.js';
import { BenchError } from '../faults/faults.js';
import { inScratch } from '../faults/scratch.js';
import { runCommand, suites } from '../faults/trial.js';
import { Copies } from './copies.js';
import { describe, listing, report, summary, survives, type Outcome } from './report.js';
import type { Fault } from './sites.js';
import { Tester } from './tester.js';

const OPTIONS = {
  seed: { type: 'string', default: '1' },
  count: { type: 'string', default: '200' },
  file: { type: 'string', default: '**' },
  confirm: { type: 'string', default: '0' },
  out: { type: 'string', default: 'reports/latest/random-faults' },
  report: { type: 'boolean' },
} as const;

export const main = (): Promise<void> => inScratch(bench);

async function bench(scratch: string): Promise<number> {
  const { values } = parseArgs({ options: OPTIONS });
  const seed = wholeNumber('seed', values.seed);
  const count = wholeNumber('count', values.count);
  const confirmed = wholeNumber('confirm', values.confirm);
  const copies = new Copies(scratch);
  const candidates = copies.faults.filter(({ file }) =>
    picomatch.isMatch(file, values.file, { basename: !values.file.includes('/') }),
  );
  if (candidates.length === 0) throw new BenchError(`No file of the SDK matches ${values.file}`);

  const tester = new Tester(copies, Object.values(suites()));
  const { sdk } = await tester.probe();
  const unreached = candidates.filter((fault) => tester.testsReaching(fault).length === 0);
  writeFileWhole(`${values.out}/unreached.md`, listing('Faults that no test reaches', unreached));

  const outcomes: Outcome[] = [];
  for (const fault of shuffled(candidates, seed).slice(0, count)) {
    const outcome = await tryFault(fault, copies, tester);
    outcomes.push(outcome);
    console.log(`${outcomes.length}. ${describe(fault)}: ${outcome.fate} ${outcome.test ?? ''}`);
    const survivors = outcomes.filter(survives).map((each) => each.fault);
    writeFileWhole(`${values.out}/survivors.md`, listing('Faults that survive', survivors));
  }
  await tester.close();
  const measured = { sdk, seed, candidates: candidates.length, outcomes };
  console.log(`\n${summary(measured)}\nThe survivors are in ${values.out}/survivors.md.`);
  if (values.report) writeFileWhole('reports/random-faults.md', report(measured));

  const sample = [...groupBy(outcomes, ({ fate }) => fate).values()].flatMap((alike) =>
    alike.slice(0, confirmed),
  );
  let exitCode = 0;
  for (const { fault, fate } of sample) {
    const whole = await fateInWholeRuns(copies.faulty(fault), scratch);
    const agrees = whole === (fate === 'unreached' ? 'survives' : fate);
    console.log(`${describe(fault)}: whole runs ${agrees ? 'agree' : 'DISAGREE'} (${whole})`);
    if (!agrees) exitCode = 1;
  }
  return exitCode;
}

async function tryFault(fault: Fault, copies: Copies, tester: Tester): Promise<Outcome> {
  if (tester.testsReaching(fault).length === 0) return { fault, fate: 'unreached' };
  const copy = copies.faulty(fault);
  try {
    for (const [suite, path] of Object.entries(suites())) {
      const result = await tester.catcher(fault, copy, path);
      if (result?.message?.startsWith(`The SDK in ${copy} does not load`)) {
        return { fault, fate: 'does not load' };
      }
      if (result) return { fault, fate: suite as Outcome['fate'], test: result.id };
    }
    return { fault, fate: 'survives' };
  } finally {
    rmSync(copy, { recursive: true });
  }
}

async function fateInWholeRuns(sdk: string, scratch: string): Promise<string> {
  for (const [suite, path] of Object.entries(suites())) {
    const { code } = await runCommand({ adapter: 'ably-js', sdk, scratch }, [path]);
    if (code !== 0) return code === 1 ? suite : 'does not load';
  }
  return 'survives';
}

function shuffled(faults: Fault[], seed: number): Fault[] {
  const random = seededRandom(seed);
  return faults
    .map((fault) => ({ fault, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ fault }) => fault);
}

function wholeNumber(option: string, text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new BenchError(`--${option} takes a whole number, not "${text}"`);
}

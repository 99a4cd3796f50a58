// npm run bench:faults [-- --adapter NAME] [--check] [FAULT…]. README.md gives the method.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import picomatch from 'picomatch';
import { Catchers } from './catchers.js';
import { BenchError, faultySource, readFaults, writeFaultyCopy } from './faults.js';
import { summary, updateReport } from './report.js';
import { inScratch } from './scratch.js';
import { suites } from './trial.js';

const REPORT = 'reports/faults.md';

await inScratch(async (scratch) => {
  const { values, positionals: names } = parseArgs({
    allowPositionals: true,
    options: { adapter: { type: 'string', default: 'ably-js' }, check: { type: 'boolean' } },
  });
  const { adapter } = values;
  const list = join('bench', 'faults', adapter, 'faults.yaml');
  if (!existsSync(list)) throw new BenchError(`No faults for ${adapter}: there is no ${list}`);
  const faults = choose(readFaults(list), names);

  const { copySdk, checkSyntax, compile } = await import(`./${adapter}/sdk.js`);
  const sdk = join(scratch, 'clean');
  await copySdk(sdk);
  const sources = new Map(faults.map((fault) => [fault, faultySource(fault, sdk, checkSyntax)]));
  if (values.check) {
    console.log(`${faults.length} faults fit the SDK`);
    return 0;
  }

  const catchers = new Catchers({ adapter, sdk, scratch });
  const outcomes = [];
  for (const [fault, source] of sources) {
    const copy = join(scratch, 'faulty', fault.name);
    writeFaultyCopy(sdk, copy, fault.file, source);
    compile?.(copy, fault.file);
    const { by, result, why } = await catchers.find(copy, fault.test);
    outcomes.push({ fault, by, result });
    console.log(`${fault.name}: ${by ? `${by}, ${result.id}: ${why}` : 'not caught'}`);
  }
  console.log(summary(outcomes));
  if (names.length === 0) {
    const earlier = existsSync(REPORT) ? readFileSync(REPORT, 'utf8') : '';
    const baseline = await catchers.baseline(suites().upstream);
    writeFileSync(REPORT, updateReport(earlier, baseline, outcomes));
  }

  const complaints = outcomes.flatMap(complaintsAbout);
  for (const complaint of complaints) console.error(complaint);
  return complaints.length > 0 ? 1 : 0;
});

function choose(faults, patterns) {
  const matches = (pattern, { name }) => picomatch.isMatch(name, pattern);
  const idle = patterns.find((pattern) => !faults.some((fault) => matches(pattern, fault)));
  if (idle) throw new BenchError(`No fault is named ${idle}`);
  return patterns.length > 0 ? faults.filter((fault) => matches(patterns, fault)) : faults;
}

function complaintsAbout({ fault: { name, cause, test }, by, result }) {
  const missed = by !== 'upstream';
  return [
    missed && !cause && `ably/specification misses ${name}: find out why, and give it a cause`,
    !missed && cause && `ably/specification catches ${name} now: remove its cause`,
    test && test !== result?.id && `${name} is not caught by ${test} first: change its test`,
  ].filter(Boolean);
}

// npm run bench:faults [-- --adapter NAME] [--check] [--resume] [FAULT…]. README.md gives the method.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import picomatch from 'picomatch';
import { specRepo } from '../spec-repo.js';
import { BenchError, faultySource, readFaults, writeFaultyCopy } from './faults.js';
import { Journal } from './journal.js';
import { isCaughtUpstream, summary, updateReport } from './report.js';
import { Trial } from './trial.js';

const HERE = dirname(fileURLToPath(import.meta.url));
const REPORTS = join(HERE, '..', '..', 'reports');
const REPORT = join(REPORTS, 'faults.md');
const OUR_SPECS = join(HERE, '..', '..', 'specs');

const scratch = mkdtempSync(join(tmpdir(), 'uts-faults-'));
const runs = new AbortController();
process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));
process.on('exit', () => {
  runs.abort();
  rmSync(scratch, { recursive: true, force: true });
});

try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof BenchError) && !error.code?.startsWith('ERR_PARSE_ARGS')) throw error;
  console.error(error.message);
  process.exit(2);
}

async function main() {
  const { values, positionals: names } = parseArgs({
    allowPositionals: true,
    options: {
      adapter: { type: 'string', default: 'ably-js' },
      check: { type: 'boolean' },
      resume: { type: 'boolean' },
    },
  });
  const { adapter } = values;
  const list = join(HERE, adapter, 'faults.yaml');
  if (!existsSync(list)) throw new BenchError(`No faults for ${adapter}: there is no ${list}`);
  const all = readFaults(list);
  const chosen = choose(all, names);

  const { copySdk, checkSyntax, compile } = await import(
    pathToFileURL(join(HERE, adapter, 'sdk.js')).href
  );
  const cleanSdk = join(scratch, 'clean');
  await copySdk(cleanSdk);
  const copyOf = ({ name }) => join(scratch, 'faulty', name);
  const sources = new Map(all.map((fault) => [fault, faultySource(fault, cleanSdk, checkSyntax)]));
  if (values.check) {
    console.log(`${all.length} faults fit the SDK`);
    return 0;
  }

  const faults = values.resume ? all : chosen;
  for (const fault of faults) {
    writeFaultyCopy(cleanSdk, copyOf(fault), fault.file, sources.get(fault));
    compile?.(copyOf(fault), fault.file);
  }
  const trials = trialsFor({ adapter, cleanSdk, scratch, signal: runs.signal });
  const journal = new Journal(join(REPORTS, 'latest', `faults-${adapter}.json`));
  if (names.length > 0 || !values.resume) journal.forget(chosen);
  const outcomes = await Promise.all(
    faults.map((fault) => outcomeOf(fault, copyOf(fault), trials, journal)),
  );
  console.log(summary(outcomes));
  if (faults === all) writeReport(await trials.unit.baseline(), outcomes);

  const complaints = outcomes.flatMap(complaintsAbout);
  for (const complaint of complaints) console.error(complaint);
  return complaints.length > 0 ? 1 : 0;
}

function choose(faults, patterns) {
  const matches = (pattern, { name }) => picomatch.isMatch(name, pattern);
  const idle = patterns.find((pattern) => !faults.some((fault) => matches(pattern, fault)));
  if (idle) throw new BenchError(`No fault is named ${idle}`);
  return patterns.length > 0 ? faults.filter((fault) => matches(patterns, fault)) : faults;
}

/** The trials run side by side, since the backend's tests mostly wait. */
function trialsFor(setting) {
  return {
    unit: new Trial(setting, [specRepo(), '--tier', 'unit']),
    backend: new Trial(setting, [specRepo(), '--tier', 'integration,proxy', '--sandbox', 'local']),
    ours: new Trial(setting, [OUR_SPECS]),
  };
}

async function outcomeOf(fault, copy, trials, journal) {
  for (const [by, trial] of Object.entries(trials)) {
    // Our own specs are what changes while a survivor is looked into.
    let ids = by === 'ours' ? undefined : journal.get(fault, by);
    if (!ids) {
      ids = await trial.catchers(copy);
      journal.set(fault, by, ids);
      console.log(`${fault.name}, ${by}: ${ids.length} ${ids[0] ?? ''}`.trim());
    }
    if (ids.length > 0) return { fault, by, ids };
  }
  return { fault, by: null, ids: [] };
}

function writeReport(baseline, outcomes) {
  const earlier = existsSync(REPORT) ? readFileSync(REPORT, 'utf8') : '';
  writeFileSync(REPORT, updateReport(earlier, baseline, outcomes));
}

function complaintsAbout(outcome) {
  const { name, cause } = outcome.fault;
  if (isCaughtUpstream(outcome)) return cause ? [`${name} is caught now: remove its cause`] : [];
  return cause ? [] : [`${name} is not caught: find out why, and give it a cause`];
}

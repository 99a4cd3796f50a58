// A worker thread: it holds one adapter, and reads files or runs tests one at a time.
import { parentPort, workerData } from 'node:worker_threads';
// Loaded before the adapter, which replaces what it captures.
import '../../mocks/platform/real.js';
import type { Adapter } from '../adapter/adapter.js';
import { loadAdapter } from './load-adapter.js';
import { CorrectedSpecs } from '../corrections/corrected-specs.js';
import { loadErrata } from '../corrections/errata/load.js';
import type { Backends } from './backend/backends.js';
import type { BackendPlan } from './backend/plan.js';
import { useApi } from '../idl/current.js';
import { apiLoader } from '../spec/api-loader.js';
import { execute, type Outcome } from './execute.js';
import {
  HEARTBEAT,
  POSITION,
  type Reply,
  type Request,
  type WorkerSetup,
} from './pool/messages.js';

const HEARTBEAT_MS = 500;
/** Verdicts travel together, since each message wakes the main thread. */
const REPORT_MS = 100;

const {
  cache,
  seed,
  signs,
  errata,
  timeout,
  trace,
  adapter: adapterName,
  ...adapterOptions
} = workerData as WorkerSetup;
const { cwd } = adapterOptions;
const written = new CorrectedSpecs({ cwd, cache }, null);
const apis = apiLoader({ cwd, cache });
const reply = (message: Reply): void => parentPort?.postMessage(message);
const beat = (): void => void Atomics.add(signs, HEARTBEAT, 1);

async function backendsFor(plan: BackendPlan): Promise<Backends> {
  const { Backends } = await import('./backend/backends.js');
  return new Backends(plan, (notice) => reply({ type: 'notice', notice }));
}

let adapter: Adapter;
let loadedSdk = adapterOptions.sdk;
let lastRun: string | undefined;

async function switchSdk(sdk: string | undefined): Promise<void> {
  await adapter.dispose();
  adapter = await loadAdapter(adapterName, { ...adapterOptions, sdk });
  loadedSdk = sdk;
}

async function serve(request: Request, specs: CorrectedSpecs): Promise<void> {
  if (request.type === 'stop') {
    await adapter.dispose();
    process.exit();
  }
  if (request.type === 'coverage') {
    return reply({ type: 'coverage', reached: (await adapter.coverage?.()) ?? {} });
  }
  const outline = await specs.store.outline(request.file);
  if (request.type === 'outline') return reply({ type: 'outline', outline });

  if (lastRun !== undefined && lastRun !== request.file) specs.store.dropCode(lastRun);
  lastRun = request.file;
  const backends = request.backend && (await backendsFor(request.backend));
  const api = apis.apiOf(request.file);
  useApi(api);
  const finished: Outcome[] = [];
  const report = (): void => {
    if (finished.length > 0) reply({ type: 'finished', tests: finished.splice(0) });
  };
  const reporting = setInterval(report, REPORT_MS);
  for (const [
    position,
    { index, listed, sdk = adapterOptions.sdk, ...own },
  ] of request.tests.entries()) {
    beat();
    Atomics.store(signs, POSITION, position);
    if (sdk !== loadedSdk) await switchSdk(sdk);
    const test = outline.tests[index];
    if (!test) throw new Error(`${request.file} changed during the run`);
    const execution = { ...own, adapter, specs, seed: own.seed ?? seed, backends, timeout };
    const goesOn = listed === 'pinned';
    let outcome = await execute(test, index, { ...execution, trace, goesOn });
    const onRealTime = await backends?.forOwnServer();
    if (onRealTime) {
      execution.backends = onRealTime;
      outcome = await execute(test, index, { ...execution, trace, goesOn });
    }
    const { status, corrections = [] } = outcome.verdict;
    if (listed === 'unpinned' && status === 'passed' && corrections.length > 0) {
      const { verdict } = await execute(test, index, { ...execution, specs: written });
      outcome.passesOnlyCorrected = verdict.status !== 'passed';
    }
    if (position === 0) outcome.warnings = [...(outcome.warnings ?? []), ...api.model.warnings];
    finished.push(outcome);
  }
  clearInterval(reporting);
  report();
}

function die(error: unknown): void {
  reply({ type: 'unusable', message: error instanceof Error ? error.message : String(error) });
  process.exit(1);
}

// No report shows a stack, and an SDK makes errors by the thousand.
Error.stackTraceLimit = 0;

try {
  adapter = await loadAdapter(adapterName, adapterOptions);
  const specs = errata
    ? new CorrectedSpecs({ cwd, cache }, await loadErrata(errata, cwd))
    : written;
  setInterval(beat, HEARTBEAT_MS);
  parentPort?.on('message', (request: Request) => serve(request, specs).catch(die));
  reply({ type: 'ready', info: adapter.info });
} catch (error) {
  die(error);
}

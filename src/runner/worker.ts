// A worker thread: it holds one adapter, and reads files or runs tests one at a time.
import { parentPort, workerData } from 'node:worker_threads';
// Loaded before the adapter, which replaces what it captures.
import '../../mocks/real-socket.js';
import type { Adapter } from '../adapter/adapter.js';
import { loadAdapter } from './load-adapter.js';
import type { Location } from '../diagnostics/diagnostic.js';
import { SpecStore } from '../spec/store.js';
import type { BackendLink } from './backend/link.js';
import type { Routes } from './backend/routes.js';
import { execute } from './execute.js';
import {
  HEARTBEAT,
  POSITION,
  type Finished,
  type Reply,
  type Request,
  type WorkerSetup,
} from './pool/messages.js';

const HEARTBEAT_MS = 500;
/** Verdicts travel together, since each message wakes the main thread. */
const REPORT_MS = 100;

const { cache, seed, signs, adapter: adapterName, ...adapterOptions } = workerData as WorkerSetup;
const { cwd } = adapterOptions;
const store = new SpecStore({ cwd, cache });
const reply = (message: Reply): void => parentPort?.postMessage(message);
const beat = (): void => void Atomics.add(signs, HEARTBEAT, 1);

async function linkTo(routes: Routes): Promise<BackendLink> {
  const { BackendLink } = await import('./backend/link.js');
  return new BackendLink(routes, (app) => reply({ type: 'app', app }));
}

async function serve(request: Request, adapter: Adapter): Promise<void> {
  if (request.type === 'stop') {
    await adapter.dispose();
    process.exit();
  }
  const outline = await store.outline(request.file);
  if (request.type === 'outline') return reply({ type: 'outline', outline });

  const backend = request.routes && (await linkTo(request.routes));
  const finished: Finished[] = [];
  const report = (): void => {
    if (finished.length > 0) reply({ type: 'finished', tests: finished.splice(0) });
  };
  const reporting = setInterval(report, REPORT_MS);
  for (const [position, { index, negate, listChecks }] of request.tests.entries()) {
    beat();
    Atomics.store(signs, POSITION, position);
    const test = outline.tests[index];
    if (!test) throw new Error(`${request.file} changed during the run`);
    const checks: Location[] | undefined = listChecks ? [] : undefined;
    const compiled = await store.compile(request.file, index);
    const verdict = await execute(test, compiled, {
      adapter,
      store,
      cwd,
      seed,
      backend,
      negate,
      checks,
    });
    finished.push({ verdict, checks });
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
  const adapter = await loadAdapter(adapterName, adapterOptions);
  setInterval(beat, HEARTBEAT_MS);
  parentPort?.on('message', (request: Request) => serve(request, adapter).catch(die));
  reply({ type: 'ready', info: adapter.info });
} catch (error) {
  die(error);
}

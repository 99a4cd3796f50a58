// A worker thread: it holds one adapter, and reads files or runs tests one at a time.
import { parentPort, workerData } from 'node:worker_threads';
// Loaded before the adapter, which replaces what it captures.
import '../../mocks/real-socket.js';
import type { Adapter } from '../adapters/adapter.js';
import { loadAdapter } from '../adapters/load.js';
import type { Location } from '../diagnostics/diagnostic.js';
import { SpecStore } from '../spec/store.js';
import type { BackendLink } from './backend/link.js';
import type { Routes } from './backend/routes.js';
import { execute } from './execute.js';
import type { Reply, Request, WorkerSetup } from './pool/messages.js';

const HEARTBEAT_MS = 500;

const {
  cwd,
  cache,
  seed,
  sdk,
  python,
  heartbeat,
  adapter: adapterName,
} = workerData as WorkerSetup;
const store = new SpecStore({ cwd, cache });
const reply = (message: Reply): void => parentPort?.postMessage(message);
const beat = (): void => void Atomics.add(heartbeat, 0, 1);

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
  for (const { index, negate } of request.tests) {
    beat();
    const test = outline.tests[index];
    if (!test) throw new Error(`${request.file} changed during the run`);
    const assertions: Location[] = [];
    const onAssertions = request.listAssertions
      ? (reached: Location[]): void => void assertions.push(...reached)
      : undefined;
    const compiled = await store.compile(request.file, index);
    const execution = { adapter, store, cwd, seed, backend, negate, onAssertions };
    reply({ type: 'verdict', verdict: await execute(test, compiled, execution), assertions });
  }
}

function die(error: unknown): void {
  reply({ type: 'unusable', message: error instanceof Error ? error.message : String(error) });
  process.exit(1);
}

try {
  const adapter = await loadAdapter(adapterName, { sdk, python, cwd });
  setInterval(beat, HEARTBEAT_MS);
  parentPort?.on('message', (request: Request) => serve(request, adapter).catch(die));
  reply({ type: 'ready', info: adapter.info });
} catch (error) {
  die(error);
}

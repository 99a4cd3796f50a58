// A thread that does an adapter's input and output, so that the thread of the test can block on it.
import { spawn } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { workerData, type MessagePort } from 'node:worker_threads';

export interface RelaySetup {
  command: string[];
  env: NodeJS.ProcessEnv;
  cwd: string;
  port: MessagePort;
  /** Counts the messages posted to `port`. */
  posted: Int32Array;
}

/** Text for the adapter, or an order to end its input or to kill it. */
export type ToRelay = string | { stop: 'input' | 'now' };
/** Whole lines from the adapter, or its end. */
export type FromRelay = string | Ending;
export interface Ending {
  cause: string;
  stderr: string;
}

const MAX_TURN_MB = 64;
const STDERR_KEPT = 4_000;
/** How long to wait for pipes that some stray process may hold open. */
const DRAIN_MS = 200;

const { command, env, cwd, port, posted } = workerData as RelaySetup;
const orphanKillerPath = fileURLToPath(new URL('./exec-orphan-killer.js', import.meta.url));
const orphanKiller = spawn(process.execPath, [orphanKillerPath, ...command], {
  cwd,
  env,
  stdio: ['pipe', 'pipe', 'pipe', 'ipc'],
  // Out of reach of Ctrl-C, which the runner handles, and of whatever kills the runner's group.
  detached: process.platform !== 'win32',
  windowsHide: true,
});
const [input, output, errors] = orphanKiller.stdio as unknown as [Writable, Readable, Readable];

let cause: string | undefined;
let stderr = '';
let partial = '';
let turnLength = 0;

function post(message: FromRelay): void {
  port.postMessage(message);
  Atomics.add(posted, 0, 1);
  Atomics.notify(posted, 0);
}

function kill(): void {
  if (orphanKiller.connected) orphanKiller.send('kill', () => {});
}

function ended(): void {
  if (partial) post(partial);
  post({ cause: cause ?? 'was killed', stderr });
  port.close();
}

port.on('message', (message: ToRelay) => {
  turnLength = 0;
  if (typeof message === 'string') input.write(message);
  else if (message.stop === 'input') input.end();
  else kill();
});
output.setEncoding('utf8').on('data', (chunk: string) => {
  if ((turnLength += chunk.length) > MAX_TURN_MB * 2 ** 20) {
    cause ??= `wrote more than ${MAX_TURN_MB} MB in one turn`;
    partial = '';
    return kill();
  }
  const end = chunk.lastIndexOf('\n');
  if (end >= 0) post(partial + chunk.slice(0, end));
  partial = end >= 0 ? chunk.slice(end + 1) : partial + chunk;
});
errors.setEncoding('utf8').on('data', (chunk: string) => {
  stderr = (stderr + chunk).slice(-STDERR_KEPT);
});
// An adapter that no longer reads is reported by its exit, or by its silence.
input.on('error', () => {});
orphanKiller.on('message', (message: string) => (cause ??= message));
orphanKiller.on('error', (error) => (cause ??= `could not be started: ${error.message}`));
orphanKiller.on('exit', () => setTimeout(ended, DRAIN_MS).unref());
orphanKiller.on('close', ended);

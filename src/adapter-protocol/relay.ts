// A thread that watches an adapter's process, so that the thread of the test can block on it.
// Where there are no named pipes, it carries the adapter's input and output too.
import { spawn } from 'node:child_process';
import { closeSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { workerData, type MessagePort } from 'node:worker_threads';
import { FarEnds } from './fifos.js';

export interface RelaySetup {
  command: string[];
  env: NodeJS.ProcessEnv;
  cwd: string;
  /** The folder of the named pipes, if there are any. */
  fifos?: string;
  port: MessagePort;
  /** Counts the messages posted to `port`. */
  posted: Int32Array;
}

/** Bytes for the adapter, or an order to end its input or to kill it. */
export type ToRelay = Uint8Array | { stop: 'input' | 'now' };
/** Bytes from the adapter, or its end, or that the named pipes are ready. */
export type FromRelay = Uint8Array | Ending | 'open';
export interface Ending {
  cause: string;
  stderr: string;
}

const STDERR_KEPT = 4_000;
/** How long to wait for pipes that some stray process may hold open. */
const DRAIN_MS = 200;

const { command, env, cwd, fifos, port, posted } = workerData as RelaySetup;
const farEnds = fifos === undefined ? null : new FarEnds(fifos);
const orphanKillerPath = fileURLToPath(new URL('./exec-orphan-killer.js', import.meta.url));
const orphanKiller = spawn(process.execPath, [orphanKillerPath, ...command], {
  cwd,
  env,
  stdio: [...(farEnds?.stdio ?? (['pipe', 'pipe'] as const)), 'pipe', 'ipc'],
  // Out of reach of Ctrl-C, which the runner handles, and of whatever kills the runner's group.
  detached: process.platform !== 'win32',
  windowsHide: true,
});
farEnds?.stdio.forEach((fd) => closeSync(fd));
const input = farEnds ?? orphanKiller.stdin!;

let cause: string | undefined;
let stderr = '';
let hasEnded = false;

function post(message: FromRelay): void {
  port.postMessage(message);
  Atomics.add(posted, 0, 1);
  Atomics.notify(posted, 0);
}

function kill(): void {
  if (orphanKiller.connected) orphanKiller.send('kill', () => {});
}

function ended(): void {
  if (hasEnded) return;
  hasEnded = true;
  post({ cause: cause ?? 'was killed', stderr });
  farEnds?.adapterLeft();
  port.close();
}

port.on('message', (message: ToRelay) => {
  if (message instanceof Uint8Array) input.write(message);
  else if (message.stop === 'input') input.end();
  else kill();
});
orphanKiller.stdout?.on('data', post);
orphanKiller.stderr!.setEncoding('utf8').on('data', (chunk: string) => {
  stderr = (stderr + chunk).slice(-STDERR_KEPT);
});
// An adapter that no longer reads is reported by its exit, or by its silence.
orphanKiller.stdin?.on('error', () => {});
orphanKiller.on('message', (message: string) => (cause ??= message));
orphanKiller.on('error', (error) => (cause ??= `could not be started: ${error.message}`));
orphanKiller.on('exit', () => setTimeout(ended, DRAIN_MS).unref());
orphanKiller.on('close', ended);
if (farEnds) post('open');

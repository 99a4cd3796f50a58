import type { SdkInfo } from '../../adapter/adapter.js';
import type { Reached } from '../../adapter/reached.js';
import type { Outline } from '../../spec/store.js';
import type { BackendNotice } from '../backend/apps.js';
import type { BackendPlan } from '../backend/plan.js';
import type { Execution, Outcome } from '../execute.js';

export interface WorkerSetup extends Pick<Execution, 'timeout' | 'trace'> {
  cwd: string;
  cache: boolean;
  seed: number;
  adapter: string;
  sdk: string | undefined;
  python: string | undefined;
  coverage: boolean | undefined;
  /** The user's errata files. Null to run the specs as written. */
  errata: string[] | null;
  /** Shared memory, which can be read even when the worker spins or has died. */
  signs: Int32Array;
}

/** In `signs`: a count that grows while the event loop turns, and the running test's position. */
export const HEARTBEAT = 0;
export const POSITION = 1;

/** A test by its place in its file's outline. */
export interface TestRef {
  index: number;
  /** How the deviation list holds the test. With pins, it goes on past a check that fails. */
  listed?: 'pinned' | 'unpinned';
  /** In place of the run's seed. */
  seed?: number;
  /** In place of the run's SDK. It lets the fault benches try many copies on one warm worker. */
  sdk?: string;
  /** These two serve the bench that negates each check in turn. */
  negate?: Execution['negate'];
  listChecks?: boolean;
}

export type Request =
  | { type: 'outline'; file: string }
  | { type: 'run'; file: string; tests: TestRef[]; backend: BackendPlan | null }
  | { type: 'coverage' }
  | { type: 'stop' };

export type Reply =
  | { type: 'ready'; info: SdkInfo }
  | { type: 'unusable'; message: string }
  | { type: 'outline'; outline: Outline }
  | { type: 'coverage'; reached: Reached }
  | { type: 'notice'; notice: BackendNotice }
  | { type: 'finished'; tests: Outcome[] };

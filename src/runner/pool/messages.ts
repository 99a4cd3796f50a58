import type { SdkInfo } from '../../adapter/adapter.js';
import type { Location } from '../../diagnostics/diagnostic.js';
import type { Outline } from '../../spec/store.js';
import type { AppNotice } from '../backend/link.js';
import type { Routes } from '../backend/routes.js';
import type { Execution, Verdict } from '../execute.js';

export interface WorkerSetup {
  cwd: string;
  cache: boolean;
  seed: number;
  adapter: string;
  sdk: string | undefined;
  python: string | undefined;
  /** Shared memory, which can be read even when the worker spins or has died. */
  signs: Int32Array;
}

/** In `signs`: a count that grows while the event loop turns, and the running test's position. */
export const HEARTBEAT = 0;
export const POSITION = 1;

/** A test by its place in its file's outline. */
export interface TestRef {
  index: number;
  /** These two serve the bench that negates each check in turn. */
  negate?: Execution['negate'];
  listChecks?: boolean;
}

export interface Finished {
  verdict: Verdict;
  /** The checks that ran, if `listChecks` asked for them. */
  checks?: Location[];
}

export type Request =
  | { type: 'outline'; file: string }
  | { type: 'run'; file: string; tests: TestRef[]; routes: Routes | null }
  | { type: 'stop' };

export type Reply =
  | { type: 'ready'; info: SdkInfo }
  | { type: 'unusable'; message: string }
  | { type: 'outline'; outline: Outline }
  | { type: 'app'; app: AppNotice }
  | { type: 'finished'; tests: Finished[] };

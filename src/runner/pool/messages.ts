import type { SdkInfo } from '../../adapters/adapter.js';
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
  /** The worker adds to this counter for as long as its event loop turns. */
  heartbeat: Int32Array;
}

/** A test by its place in its file's outline. */
export interface TestRef {
  index: number;
  negate?: Execution['negate'];
}

export type Request =
  | { type: 'outline'; file: string }
  | { type: 'run'; file: string; tests: TestRef[]; routes: Routes | null; listAssertions: boolean }
  | { type: 'stop' };

export type Reply =
  | { type: 'ready'; info: SdkInfo }
  | { type: 'unusable'; message: string }
  | { type: 'outline'; outline: Outline }
  | { type: 'app'; app: AppNotice }
  | { type: 'verdict'; verdict: Verdict; assertions: Location[] };

import type { LogLevel } from '../adapter/adapter.js';
import type { Tier } from '../spec/model.js';

/** Which tests to take. Each field is the flag of the same name. */
export interface SelectOptions {
  /** Files, folders, globs or `FILE:LINE`. */
  paths: string[];
  spec?: string[];
  id?: string[];
  tier?: Tier[];
  /** `index` counts from 1. */
  shard?: { index: number; count: number };
  /** False to neither read nor write the parse cache. */
  cache?: boolean;
  /** What relative paths start from. Default: the working directory. */
  cwd?: string;
}

/** How to run them. Each field is the flag of the same name. */
export interface SessionOptions extends SelectOptions {
  adapter?: string;
  sdk?: string;
  python?: string;
  deviations?: string;
  /** Applies no correction, and lets no mock fill anything in. */
  asWritten?: boolean;
  /** Files of errata, besides those that ship. */
  errata?: string[];
  seed?: number;
  jobs?: number;
  sandbox?: string;
  proxyUrl?: string;
  /** Runs the integration and proxy tiers on real sockets and the wall clock. */
  realTime?: boolean;
  /** How many milliseconds the local sandbox's clock is ahead of the client's; negative for behind. */
  clockSkew?: number;
  /** The real time that a test or a sub-case may take, in milliseconds. */
  timeout?: number;
  /** Measures which lines and branches of the SDK's source the run reaches. */
  coverage?: boolean;
  /** Gives each result a `trace`. */
  trace?: boolean;
  /** The most verbose level of the SDK's log that a trace holds. Default: `verbose`. */
  sdkLog?: LogLevel | 'none';
}

export const DEFAULTS = { adapter: 'ably-js', seed: 1, sandbox: 'local' } as const;

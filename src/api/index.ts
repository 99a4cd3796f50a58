export { check } from '../checker/check.js';
export { fix } from '../corrections/fix.js';
export { load } from './load.js';
export { matrix } from './matrix.js';
export { run } from './run.js';
export { UsageError } from '../diagnostics/usage-error.js';

export type { CheckOptions, CheckResult } from '../checker/check.js';
export type { FixOptions, FixResult } from '../corrections/fix-types.js';
export type { Finding } from '../checker/finding.js';
export type { Loaded } from './load.js';
export type { MatrixOptions, MatrixOutput } from './matrix.js';
export type { RunOptions } from './run.js';
export type {
  AppliedCorrection,
  Deviation,
  Pin,
  Problem,
  Results,
  RunEvent,
  SdkCoverage,
  Status,
  TestResult,
} from '../results/results.js';
export type { SelectOptions } from '../runner/options.js';
export type { TestInfo, Tier } from '../spec/model.js';

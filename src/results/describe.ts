import type { TestInfo } from '../spec/model.js';
import type { CoverageTotals, Results, RunInfo, TestResult } from './results.js';

const STALE_DEVIATION = 'passed, but is listed as a deviation: remove its entry';

/** The Test ID, with the variant where there is one. */
export function testName({ id, variant }: Pick<TestInfo, 'id' | 'variant'>): string {
  return variant ? `${id} [${variant}]` : id;
}

export function describeSdk({ adapter, name, version }: RunInfo['sdk']): string {
  return `${adapter} ${version}${name && name !== adapter ? ` (${name})` : ''}`;
}

/** The SDK, and where it came from. */
export function describeSdkOrigin(sdk: RunInfo['sdk']): string {
  const origin = sdk.path === undefined ? '' : ` from ${sdk.path}`;
  return `${describeSdk(sdk)}${origin}${sdk.bundled ? ", the runner's own copy" : ''}`;
}

/** What answered the SDK. A pass against our model is weaker evidence than one against Ably. */
export function describeBackend({ sandbox, realTime, clockSkew, tests }: Results): string {
  if (tests.every(({ tier }) => tier === 'unit')) return 'mocks (unit tier only)';
  const facts = [describeSandbox(sandbox)];
  if (realTime !== undefined) facts.push(realTime ? 'in real time' : 'on virtual time');
  if (clockSkew)
    facts.push(`its clock ${Math.abs(clockSkew) / 1000} s ${clockSkew > 0 ? 'ahead' : 'behind'}`);
  return facts.join(', ');
}

function describeSandbox(sandbox: string): string {
  if (sandbox === 'local') return 'local sandbox (a model of the Ably service)';
  if (sandbox === 'ably') return "Ably's hosted sandbox";
  return `sandbox at ${sandbox.replace(/\/\/[^/]*@/, '//')}`;
}

/** `81.2% of lines (4060/5000), 70.0% of branches (2100/3000)`. Only all of them are 100%. */
export function describeCoverage(totals: CoverageTotals): string {
  const shares = (['lines', 'branches'] as const).map((kind) => {
    const { covered, total } = totals[kind];
    if (total === 0) return `no ${kind}`;
    const percent = Math.floor((1000 * covered) / total) / 10;
    return `${percent.toFixed(1)}% of ${kind} (${covered}/${total})`;
  });
  return shares.join(', ');
}

/** Why these results are not those of the whole selection, if they are not. */
export function shortfalls({ partial, bailed, backendError }: Results): string[] {
  const cut = bailed ? 'stopped by --bail' : 'interrupted';
  return [
    ...(partial ? [`Partial run: it was ${cut}, and only finished tests are reported.`] : []),
    ...(backendError ? [`Backend error: ${backendError}`] : []),
  ];
}

/** Why the result is as it is, in a sentence. Empty for a plain pass. */
export function explain({ status, deviation, message, failure }: TestResult): string {
  if (status === 'passed') return deviation ? (deviation.notice ?? STALE_DEVIATION) : '';
  return message ?? failure?.message ?? (status === 'unchecked' ? 'no check ran' : status);
}

/** A failure in a test of a retired clause may be the test's fault, and not the SDK's. */
export function retirements({ retiredClauses = [] }: TestResult): string[] {
  return retiredClauses.map(
    ({ id, text }) => `${id} is retired, so this test may be out of date: ${text}`,
  );
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

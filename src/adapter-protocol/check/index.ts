import { Fault, Raised } from '../../values/errors.js';
import type { Adapter, SdkInfo } from '../../adapter/adapter.js';
import { Connection, type ExecOptions } from '../connection.js';
import { startExecAdapter } from '../index.js';
import { ERROR_CODES } from '../protocol.js';
import { OBJECT_CHECKS } from './object-checks.js';
import { demand, Probe, type Checks } from './probe.js';
import { RUNNING_CHECKS } from './running-checks.js';
import { THREAD_CHECKS } from './thread-checks.js';

const CHECKS = { ...OBJECT_CHECKS, ...RUNNING_CHECKS, ...THREAD_CHECKS };
const EXIT_PATIENCE_MS = 5_000;

export interface Finding {
  check: string;
  status: 'ok' | 'wrong' | 'skipped';
  why?: string;
}

/** Tries each part of the protocol in turn. Throws UsageError if the adapter does not start. */
export async function checkAdapter(
  options: ExecOptions,
  report: { started(info: SdkInfo): void; found(finding: Finding): void },
): Promise<void> {
  const attempt = async (check: string, run: () => void | Promise<void>): Promise<boolean> => {
    let finding: Finding = { check, status: 'ok' };
    try {
      await run();
    } catch (error) {
      finding = { check, ...judge(error) };
    }
    report.found(finding);
    return finding.status !== 'wrong';
  };

  const adapter = await startExecAdapter(options);
  report.started(adapter.info);
  try {
    // Every other check begins so, and would only repeat the cause.
    const starts = await attempt('start: a test begins, builds a client and ends', () =>
      inOwnTest(adapter, (probe) => void probe.client()),
    );
    if (!starts) {
      return report.found({
        check: 'the rest',
        status: 'skipped',
        why: 'each of them needs a client',
      });
    }
    for (const [check, run] of Object.entries(CHECKS)) {
      await attempt(check, () => inOwnTest(adapter, run));
    }
  } finally {
    await adapter.dispose();
  }

  const bare = new Connection(options);
  await bare.initialize();
  await attempt('requests: an unknown method is error -32601', () => {
    bare.request('begin', { seed: 1, now: 0 }, () => {});
    const code = bare.request('noSuchRequest', {}, ({ error }) => error?.code);
    demand(code === ERROR_CODES.noSuchMethod, `it gave ${code ? `error ${code}` : 'a result'}`);
  });
  await attempt('exit: the adapter leaves when its input ends', () => {
    if (bare.failure !== null) throw new Fault('skipped', 'it had already broken');
    demand(bare.close(EXIT_PATIENCE_MS), `it was killed after ${EXIT_PATIENCE_MS / 1000} s`);
  });
  bare.close();
}

async function inOwnTest(adapter: Adapter, run: Checks[string]): Promise<void> {
  const probe = new Probe(adapter);
  const errors: unknown[] = [];
  try {
    probe.begin();
    await run(probe);
  } catch (error) {
    errors.push(error);
  }
  await adapter.end().catch((error: unknown) => errors.push(error));
  demand(probe.complaint === null, `${probe.complaint}`);
  if (errors.length > 0) throw errors[0];
}

function judge(error: unknown): Omit<Finding, 'check'> {
  if (error instanceof Raised) return { status: 'wrong', why: `the SDK raised: ${error.message}` };
  if (!(error instanceof Fault)) throw error;
  const excused = error.status === 'unsupported' || error.status === 'skipped';
  return { status: excused ? 'skipped' : 'wrong', why: error.message };
}

import { Fault, Raised } from '../../values/errors.js';
import type { Adapter, SdkInfo } from '../../adapter/adapter.js';
import { Connection, type ExecOptions } from '../connection.js';
import { startExecAdapter } from '../index.js';
import { ERROR_CODES } from '../protocol.js';
import { OBJECT_CHECKS } from './object-checks.js';
import { demand, Probe, type Checks } from './probe.js';
import { RUNNING_CHECKS } from './running-checks.js';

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
  const attempt = async (check: string, run: () => void | Promise<void>): Promise<void> => {
    try {
      await run();
      report.found({ check, status: 'ok' });
    } catch (error) {
      report.found({ check, ...judge(error) });
    }
  };

  const bare = new Connection(options);
  report.started(await bare.initialize());
  await attempt('requests: an unknown method is error -32601', () => {
    bare.request('begin', { seed: 1, now: 0 }, () => {});
    const code = bare.request('noSuchRequest', {}, ({ error }) => error?.code);
    demand(code === ERROR_CODES.noSuchMethod, `it gave ${code ? `error ${code}` : 'a result'}`);
  });
  await attempt('exit: the adapter leaves when its input ends', () => {
    if (bare.failure !== null) throw new Fault('skipped', 'it had already broken');
    demand(bare.close(EXIT_PATIENCE_MS), `it was killed after ${EXIT_PATIENCE_MS / 1000} s`);
  });

  const adapter = await startExecAdapter(options);
  for (const [check, run] of Object.entries({ ...OBJECT_CHECKS, ...RUNNING_CHECKS })) {
    await attempt(check, () => inOwnTest(adapter, run));
  }
  await adapter.dispose();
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

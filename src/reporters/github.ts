import { appendFileSync } from 'node:fs';
import { fileErrorCause } from '../diagnostics/write-file.js';
import { describeBackend, describeSdk, shortfalls, testName } from '../results/describe.js';
import { isUnexpected, type Results } from '../results/results.js';
import { describePasses, describeTally, tally } from '../results/tally.js';
import { renderAnnotations, type Annotation } from './annotation.js';
import { renderFailure } from './failure.js';
import { runSummary } from './markdown/summary.js';
import { document } from './markdown/text.js';
import type { Reporter, ReporterOptions } from './reporter.js';

/** GitHub drops a job summary of over 1 MiB whole. */
const SUMMARY_FAILURE_BYTES = 500_000;

export function githubReporter({ stdout, cwd }: ReporterOptions): Reporter {
  return (event) => {
    if (event.type !== 'end') return;
    const all = [...annotations(event.results), ...writeJobSummary(event.results)];
    stdout.write(renderAnnotations(all, cwd, 'See the job summary for the rest.'));
  };
}

function annotations(results: Results): Annotation[] {
  const { sdk, tests, problems = [] } = results;
  const cuts = shortfalls(results);
  const counts = tally(tests);
  const outcome = `${describeTally(counts)}; ${describePasses(counts)}. Backend: ${describeBackend(results)}`;
  return [
    // First, so that other warnings cannot crowd it out.
    {
      severity: cuts.length > 0 ? 'warning' : 'notice',
      title: `UTS on ${describeSdk(sdk)}`,
      message: [...cuts, outcome].join('\n'),
    },
    ...tests.filter(isUnexpected).map((test): Annotation => {
      const { file, span } = test.failure ?? { file: test.file, span: test.line };
      const message = renderFailure(test).trimStart();
      return { severity: 'error', title: testName(test), message, file, span };
    }),
    ...problems.map((problem) => ({
      ...problem,
      title: 'uts-runner',
      message: [problem.message, ...(problem.notes ?? [])].join('\n'),
    })),
  ];
}

/** A summary that cannot be written is worth a warning, but not the other reports. */
function writeJobSummary(results: Results): Annotation[] {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (!path) return [];
  try {
    appendFileSync(path, `${document(runSummary(results, { budget: SUMMARY_FAILURE_BYTES }))}\n`);
    return [];
  } catch (error) {
    const message = `cannot write the job summary to ${path}: ${fileErrorCause(error)}`;
    return [{ severity: 'warning', title: 'uts-runner', message }];
  }
}

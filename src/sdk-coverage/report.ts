import { relative, resolve, sep } from 'node:path';
import libCoverage, { type CoverageSummary } from 'istanbul-lib-coverage';
import type { Reached } from '../adapter/reached.js';
import type { CoverageTotals, SdkCoverage } from '../results/results.js';
import { fromLines } from './from-lines.js';
import { fromScripts } from './from-scripts.js';
import { writeReports } from './write-reports.js';

/** Adds up what the workers counted. With `out`, it also writes the reports there. */
export async function reportCoverage(
  parts: Reached[],
  { cwd, out }: { cwd: string; out?: string },
): Promise<SdkCoverage> {
  const notices = parts.flatMap((part) => part.notices ?? []);
  const scripts = parts.flatMap((part) => part.scripts ?? []);
  const sources = [
    ...(await fromScripts(scripts, notices)),
    ...parts.flatMap((part) => part.files ?? []).map(fromLines),
  ];
  const coverage = libCoverage.createCoverageMap();
  for (const { counts } of sources) coverage.addFileCoverage(counts);

  const shown = (path: string): string => relative(cwd, path).split(sep).join('/');
  const texts = new Map(sources.map(({ counts, text }) => [counts.path, text]));
  const page = out && writeReports(coverage, texts, { folder: resolve(cwd, out), cwd });
  return {
    ...totalsOf(coverage.getCoverageSummary()),
    ...(page && { report: shown(page) }),
    ...(notices.length > 0 && { notices: [...new Set(notices)] }),
    files: coverage
      .files()
      .sort()
      .map((path) => ({
        path: shown(path),
        ...totalsOf(coverage.fileCoverageFor(path).toSummary()),
      })),
  };
}

function totalsOf({ lines, branches }: CoverageSummary): CoverageTotals {
  return {
    lines: { covered: lines.covered, total: lines.total },
    branches: { covered: branches.covered, total: branches.total },
  };
}

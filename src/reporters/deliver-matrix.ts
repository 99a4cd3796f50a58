import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import type { MatrixJson } from '../coverage/matrix-json.js';
import { describeTested, describeVerified, percent } from '../coverage/totals.js';
import { printable } from '../diagnostics/frame.js';
import { readText } from '../diagnostics/read-text.js';
import { writeFileWhole } from '../diagnostics/write-file.js';
import { describeSdk, plural } from '../results/describe.js';
import type { Problem } from '../results/results.js';
import { withoutCommands } from './pretty.js';

interface Delivery {
  out: string;
  stdout: NodeJS.WriteStream;
  check?: boolean;
  minCoverage?: number;
}

const MAX_DIFF_LINES = 200;
/** A diff of two wholly different matrices would take minutes, and tell nothing. */
const MAX_DIFF_EDITS = 4000;

/** Writes or checks the files and prints the figures. Returns whether all is well. */
export function deliverMatrix(
  {
    matrix,
    files,
    problems,
  }: { matrix: MatrixJson; files: Record<string, string>; problems: Problem[] },
  { out, stdout, check, minCoverage = 0 }: Delivery,
): boolean {
  const print = (lines: string[]): void => {
    for (const line of lines) stdout.write(withoutCommands(`${printable(line)}\n`));
  };
  const paths = Object.entries(files).map(([name, content]) => ({
    path: join(out, name),
    content,
  }));
  const { live, tested } = matrix.totals;
  const faults = check ? staleness(paths, out) : [];
  if (!check) for (const { path, content } of paths) writeFileWhole(path, content);

  print(figures(matrix));
  print(problems.map((p) => `${p.severity}: ${p.file}:${p.span[0]}: ${p.message}`));
  if (!check) print([`Wrote ${Object.keys(files).join(', ')} in ${out}`]);
  else if (faults.length === 0) print([`The matrix in ${out} is up to date`]);
  if ((live === 0 ? 0 : (100 * tested) / live) < minCoverage) {
    faults.push(
      `error: coverage is ${percent(tested, live)}%, below --min-coverage ${minCoverage}`,
    );
  }
  print(faults);
  return faults.length === 0 && problems.every(({ severity }) => severity !== 'error');
}

function figures({ totals, sdks, sources, points, unknownPoints }: MatrixJson): string[] {
  const retired = points.filter((point) => point.retired);
  const cited = retired.filter(({ tests }) => tests.length > 0).length;
  const strays = `Tests cite ${unknownPoints.length} unknown and ${cited} retired clauses; matrix.md lists them`;
  return [
    `${describeTested(totals)}; ${retired.length} more are retired`,
    ...sdks.flatMap((sdk) => [
      `${describeSdk(sdk)}: ${describeVerified(sdk, totals.tested)}; backend: ${sdk.backend}`,
      ...sdk.mismatches.map(({ test, mismatch }) => `  ${test}: ${mismatch}`),
    ]),
    ...sources.map(({ source, tests, tested, verified }) => {
      const each = Object.entries(verified).map(([sdk, count]) => `, ${count} verified on ${sdk}`);
      return `${source} alone: ${plural(tests, 'test')}, ${plural(tested, 'clause')} with a test${each.join('')}`;
    }),
    ...(unknownPoints.length + cited > 0 ? [strays] : []),
  ];
}

/** Teams commit the files that they want. The page is left out, as it holds a run's wire traffic. */
function staleness(files: { path: string; content: string }[], out: string): string[] {
  const committed = files.filter(({ path }) => !path.endsWith('.html') && existsSync(path));
  if (committed.length === 0)
    return [`error: there is no matrix in ${out}; write it without --check`];
  return committed.flatMap(({ path, content }) => {
    const old = readText(path, { maxBytes: Infinity });
    if (old === content) return [];
    const options = { context: 1, maxEditLength: MAX_DIFF_EDITS };
    const patch = createTwoFilesPatch(path, path, old, content, 'committed', 'current', options);
    const lines = patch
      ?.trimEnd()
      .split('\n')
      .filter((line) => !/^(Index:|={9})/.test(line)) ?? ['Most of its lines differ.'];
    const hidden = lines.splice(MAX_DIFF_LINES).length;
    const more = hidden > 0 ? [`… and ${plural(hidden, 'more line')}`] : [];
    return [`error: ${path} is stale; write it again without --check`, ...lines, ...more];
  });
}

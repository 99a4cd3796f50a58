import type { Range } from 'istanbul-lib-coverage';
import type { ReachedFile } from '../adapter/reached.js';
import { groupBy } from '../results/tally.js';
import { textOnDisk, type SourceFile } from './source-file.js';

/** Counts by line, as an adapter in another process gives them. Each line is one statement. */
export function fromLines({ path, lines, branches }: ReachedFile): SourceFile {
  const text = textOnDisk(path);
  const written = text?.split(/\r?\n/) ?? [];
  const whole = (line: number): Range => {
    const content = written[line - 1] ?? '';
    const column = content.length - content.trimStart().length;
    return { start: { line, column }, end: { line, column: content.length } };
  };
  const byTarget = branches.toSorted(([, a], [, b]) => a - b);
  const forks = [...groupBy(byTarget, ([line]) => line)].sort(([a], [b]) => a - b);
  const branchMap = forks.map(([line, ways]) => {
    const loc = whole(line);
    return { type: 'branch', line, loc, locations: ways.map(() => loc) };
  });
  return {
    text,
    counts: {
      path,
      statementMap: numbered(lines.map(([line]) => whole(line))),
      s: numbered(lines.map(([, count]) => count)),
      branchMap: numbered(branchMap),
      b: numbered(forks.map(([, ways]) => ways.map(([, , count]) => count))),
      fnMap: {},
      f: {},
    },
  };
}

function numbered<T>(items: T[]): Record<string, T> {
  return Object.fromEntries(items.entries());
}

// What `diff` prints, for the terminal and as Markdown.
import picocolors from 'picocolors';
import { printable } from '../diagnostics/frame.js';
import {
  CHANGE_KINDS,
  type Change,
  type ChangeKind,
  type Comparison,
  type Side,
} from '../results/compare.js';
import { describeSdk, plural } from '../results/describe.js';
import type { Results } from '../results/results.js';
import { describePasses, describeTally, groupBy, tally } from '../results/tally.js';
import { bullets, code, document, text } from './markdown/text.js';
import { wantsColor, withoutCommands } from './pretty.js';

export interface Diff extends Comparison {
  before: Results;
  after: Results;
}

const LOOKS = {
  broke: { heading: 'Broke', counted: 'broke', color: 'red' },
  changed: { heading: 'Fails differently', counted: 'failing differently', color: 'yellow' },
  mended: { heading: 'Mended', counted: 'mended', color: 'green' },
  new: { heading: 'New', counted: 'new', color: 'cyan' },
  gone: { heading: 'Gone', counted: 'gone', color: 'yellow' },
} as const;
const MAX_DETAIL_LENGTH = 400;
/** GitHub refuses a comment of more than 65,536 characters. */
const COMMENT_BUDGET = 60_000;

export function diffForTerminal(diff: Diff, stdout: NodeJS.WriteStream): string {
  const colors = picocolors.createColors(wantsColor(stdout));
  const sections = sectionsOf(diff).map(({ kind, count, points }) => {
    const lines = points.flatMap(([point, changes]) => [
      `  ${colors.bold(printable(point))}`,
      ...changes.flatMap((change) => [
        `    ${printable(change.test)}  ${colors.dim(printable(transition(change)))}`,
        ...details(change).map(
          ([label, value]) => `      ${colors.dim(label.padEnd(5))} ${printable(value)}`,
        ),
      ]),
    ]);
    const { heading, color } = LOOKS[kind];
    return [colors.bold(colors[color](`${heading} (${count})`)), ...lines].join('\n');
  });
  const summary = [
    `Old      ${printable(describeSdk(diff.before.sdk))}: ${outcome(diff.before)}`,
    `New      ${printable(describeSdk(diff.after.sdk))}: ${outcome(diff.after)}`,
    ...diff.cautions.map((caution) => `Note     ${colors.yellow(printable(caution))}`),
    `Result   ${colors.bold(counts(diff))}`,
  ];
  return withoutCommands(`${[...sections, summary.join('\n')].join('\n\n')}\n`);
}

export function diffForPullRequest(diff: Diff): string {
  let budget = COMMENT_BUDGET;
  const sections = sectionsOf(diff).flatMap(({ kind, count, points }) => {
    const lines: string[] = [];
    let shown = 0;
    for (const [point, changes] of points) {
      for (const [at, change] of changes.entries()) {
        const item = [
          ...(at === 0 ? [`- **${text(point)}**`] : []),
          `  - ${code(change.test)}: ${text(transition(change))}`,
          ...details(change).map(([label, value]) => `    - ${label}: ${code(value)}`),
        ].join('\n');
        if ((budget -= item.length + 1) < 0) continue;
        lines.push(item);
        shown++;
      }
    }
    if (shown < count) lines.push(`- And ${count - shown} more, which \`uts-runner diff\` lists.`);
    return [`### ${LOOKS[kind].heading} (${count})`, lines.join('\n')];
  });
  const markdown = document([
    `## UTS results: ${counts(diff)}`,
    bullets([
      `Old: ${code(describeSdk(diff.before.sdk))}: ${outcome(diff.before)}`,
      `New: ${code(describeSdk(diff.after.sdk))}: ${outcome(diff.after)}`,
      ...diff.cautions.map((caution) => `Note: ${code(caution)}`),
    ]),
    ...sections,
  ]);
  return withoutCommands(markdown);
}

/** A test stands under the first spec point that it cites. */
function sectionsOf({
  changes,
}: Diff): { kind: ChangeKind; count: number; points: [string, Change[]][] }[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return CHANGE_KINDS.map((kind) => {
    const own = changes.filter((change) => change.kind === kind);
    const points = [...groupBy(own, ({ specPoints }) => specPoints[0] ?? 'No spec point')];
    return { kind, count: own.length, points: points.sort(([a], [b]) => compare(a, b)) };
  }).filter(({ count }) => count > 0);
}

function counts(diff: Diff): string {
  const changed = sectionsOf(diff).map(({ kind, count }) => `${count} ${LOOKS[kind].counted}`);
  const same = `${plural(diff.same, 'test')} unchanged`;
  const broke = diff.changes.some(({ kind }) => kind === 'broke') ? [] : ['nothing broke'];
  return [...broke, ...changed, same].join(', ');
}

function outcome({ tests }: Results): string {
  const counts = tally(tests);
  return describeTally(counts) + (counts.corrected > 0 ? `; ${describePasses(counts)}` : '');
}

function transition(change: Change): string {
  const word = ({ status, corrected, listed }: Side): string =>
    `${status}${status === 'passed' && corrected ? ' with corrections' : ''}${listed ? `, listed as ${listed}` : ''}`;
  const [, ...others] = change.specPoints;
  const sides = [change.old, change.new].flatMap((side) => (side ? word(side) : []));
  return sides.join(' → ') + (others.length > 0 ? `; also cites ${others.join(', ')}` : '');
}

function details({ kind, old, new: now, file, line, notes, rerun }: Change): [string, string][] {
  const all = [
    ['was', kind === 'changed' && old?.message !== now?.message && old?.message],
    ['now', now?.message],
    ['pin', now?.mismatch],
    ...notes.map((note) => ['note', note]),
    ['at', now?.message && `${file}:${line}`],
  ].flatMap(([label, value]): [string, string][] =>
    value ? [[label as string, brief(value)]] : [],
  );
  return rerun ? [...all, ['rerun', rerun]] : all;
}

function brief(value: string): string {
  return value.length > MAX_DETAIL_LENGTH ? `${value.slice(0, MAX_DETAIL_LENGTH)}…` : value;
}

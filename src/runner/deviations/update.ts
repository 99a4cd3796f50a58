import { resolve } from 'node:path';
import { isMap, isSeq, YAMLSeq, type Node } from 'yaml';
import { writeFileWhole } from '../../diagnostics/write-file.js';
import type { TestResult } from '../../results/results.js';
import { DeviationList, type Entry } from './list.js';

/**
 * Lists what now fails, and drops the entries that pass or are `orphans`. All else stays as the team
 * wrote it, comments too. Returns the new list.
 */
export function updateDeviations(
  list: DeviationList,
  results: TestResult[],
  orphans: Entry[],
  cwd: string,
): DeviationList {
  const { document, name } = list.file;
  const items = isSeq(document.contents) ? document.contents : new YAMLSeq();
  document.contents = items;
  items.flow = false;

  const nodes = items.items as Node[];
  items.items = [];
  let looseComment: string | undefined;
  list.entries.forEach((entry, index) => {
    const node = nodes[index] as Node;
    const runs = results.filter(
      ({ id, variant }) => id === entry.id && (entry.variant ?? variant) === variant,
    );
    const open = runs.filter(({ status }) => status !== 'passed');
    node.commentBefore = join(looseComment, node.commentBefore);
    looseComment = undefined;
    if (orphans.includes(entry) || (runs.length > 0 && open.length === 0)) {
      // A comment above an entry may head a whole group, so it moves to the next one.
      looseComment = node.commentBefore;
      return;
    }
    if (open.length < runs.length && isMap(node)) node.set('variant', open[0]?.variant);
    items.add(node);
  });
  items.comment = join(looseComment, items.comment);
  for (const entry of newEntries(results)) items.add(document.createNode(entry));

  writeFileWhole(resolve(cwd, name), document.toString({ lineWidth: 100 }));
  return DeviationList.read(name, cwd);
}

function newEntries(results: TestResult[]): Entry[] {
  const needsEntry = ({ status, deviation }: TestResult): boolean =>
    !deviation && (status === 'failed' || status === 'invalid');
  const entries = new Map<string, Entry>();
  for (const { id, variant, status, message } of results.filter(needsEntry)) {
    const everyVariant = results.every((other) => other.id !== id || needsEntry(other));
    const only = everyVariant || !variant ? {} : { variant };
    const kind = status === 'invalid' ? 'spec' : 'sdk';
    entries.set(`${id} ${only.variant}`, {
      id,
      ...only,
      kind,
      reason: `Not yet triaged: ${message}`,
    });
  }
  return [...entries.values()];
}

function join(...comments: (string | null | undefined)[]): string | undefined {
  return comments.filter(Boolean).join('\n') || undefined;
}

import { resolve } from 'node:path';
import { isMap, isSeq, YAMLSeq, type Node } from 'yaml';
import { writeFileWhole } from '../../diagnostics/write-file.js';
import type { Pin, Status, TestResult } from '../../results/results.js';
import { DeviationList, type Entry } from './list.js';

const NO_FAILURE: Status[] = ['unsupported', 'unchecked'];
export const UNTRIAGED = 'Not yet triaged: ';

/**
 * Lists and pins what now fails, and drops the entries that pass or are `orphans`. All else stays as
 * the team wrote it, comments too. `newPins` holds the tests whose pins are missing or wrong.
 */
export function updateDeviations(
  list: DeviationList,
  results: TestResult[],
  newPins: ReadonlyMap<TestResult, Pin[]>,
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
    items.add(node);
    if (!isMap(node)) return;
    if (open.length < runs.length) node.set('variant', open[0]?.variant);
    if (open.some((run) => newPins.has(run))) {
      node.set('pins', document.createNode(pinsOf(open, newPins, entry.pins)));
    } else if (open.length > 0 && open.every(({ status }) => NO_FAILURE.includes(status))) {
      node.delete('pins');
    }
  });
  items.comment = join(looseComment, items.comment);
  for (const entry of newEntries(results, newPins)) items.add(document.createNode(entry));

  writeFileWhole(resolve(cwd, name), document.toString({ lineWidth: 100 }));
  return DeviationList.read(name, cwd);
}

/** The pins of a test's variants. One that all of them share is written once. */
function pinsOf(
  runs: TestResult[],
  newPins: ReadonlyMap<TestResult, Pin[]>,
  old: Pin[] = [],
): Pin[] {
  const own = runs.map((run) =>
    (newPins.get(run) ?? run.deviation?.pins ?? []).map((pin) =>
      JSON.stringify({ ...pin, variant: undefined }),
    ),
  );
  const isShared = (pin: string): boolean => own.every((pins) => pins.includes(pin));
  const fresh = runs.flatMap(({ variant }, index) =>
    own[index]!.flatMap((text): Pin[] => {
      const pin = JSON.parse(text) as Pin;
      if (isShared(text)) return index === 0 ? [pin] : [];
      return [variant ? { variant, ...pin } : pin];
    }),
  );
  // A shard may hold one variant of a test and not the other.
  const ofOthers = old.filter(
    (pin) => pin.variant && !runs.some((run) => run.variant === pin.variant),
  );
  const [only] = runs;
  if (ofOthers.length === 0 || !only?.variant) return fresh;
  return [...fresh.map((pin) => ({ variant: only.variant!, ...pin })), ...ofOthers];
}

function newEntries(results: TestResult[], newPins: ReadonlyMap<TestResult, Pin[]>): Entry[] {
  const needsEntry = (result: TestResult): boolean => !result.deviation && newPins.has(result);
  const entries = new Map<string, Entry>();
  for (const result of results.filter(needsEntry)) {
    const { id, variant, message } = result;
    const variants = results.filter((other) => other.id === id);
    const only = variants.every(needsEntry) || !variant ? null : variant;
    entries.set(`${id} ${only}`, {
      id,
      ...(only && { variant: only }),
      kind: 'untriaged',
      reason: UNTRIAGED + message,
      pins: pinsOf(only ? [result] : variants.filter(needsEntry), newPins),
    });
  }
  return [...entries.values()];
}

function join(...comments: (string | null | undefined)[]): string | undefined {
  return comments.filter(Boolean).join('\n') || undefined;
}

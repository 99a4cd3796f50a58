import { describeBackend, explain, retirements, shortfalls, testName } from './describe.js';
import { maskSecrets } from './mask.js';
import {
  isCorrected,
  isUnexpected,
  type Pin,
  type Results,
  type Status,
  type TestResult,
} from './results.js';
import { groupBy } from './tally.js';

/** `changed` did not pass before and does not now, but for another cause. */
export const CHANGE_KINDS = ['broke', 'changed', 'mended', 'new', 'gone'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** What one run says of a test, with secrets masked. */
export interface Side {
  status: Status;
  message: string;
  corrected: boolean;
  /** The kind of its entry in the deviation list. */
  listed?: string;
  mismatch?: string;
}

export interface Change {
  kind: ChangeKind;
  /** The Test ID, with the variant. */
  test: string;
  specPoints: string[];
  /** Of the failure, if there is one; else of the test. */
  file: string;
  line: number;
  old?: Side;
  new?: Side;
  notes: string[];
  rerun?: string;
}

export interface Comparison {
  changes: Change[];
  /** How many tests are in both runs with the same outcome. */
  same: number;
  /** What makes the two runs hard to compare. */
  cautions: string[];
}

export function compareResults(before: Results, after: Results): Comparison {
  const changes: Change[] = [];
  let same = 0;
  for (const [old, now] of pairs(before.tests, after.tests)) {
    const kind = kindOf(old, now);
    const loss = kind === 'gone' && old?.status === 'passed' && errorIn(old.file, after);
    if (loss) changes.push({ ...changeOf('broke', old), notes: [maskSecrets(loss)] });
    else if (kind) changes.push(changeOf(kind, old, now));
    else same++;
  }
  return { changes, same, cautions: cautions(before, after).map(maskSecrets) };
}

/** A test that is missing because its file can no longer be read was not removed on purpose. */
function errorIn(file: string, { problems = [] }: Results): string | undefined {
  const error = problems.find((each) => each.severity === 'error' && each.file === file);
  return (
    error && `it did not run, and its file has an error at line ${error.span[0]}: ${error.message}`
  );
}

type Pair = [old: TestResult | undefined, now: TestResult | undefined];

/** By Test ID and variant, as files and lines move. Tests that share an ID go by title first. */
function pairs(before: TestResult[], after: TestResult[]): Pair[] {
  const olds = groupBy(before, testName);
  const take = (now: TestResult, fits: (old: TestResult) => boolean): TestResult | undefined => {
    const namesakes = olds.get(testName(now)) ?? [];
    const at = namesakes.findIndex(fits);
    return at < 0 ? undefined : namesakes.splice(at, 1)[0];
  };
  const sure = after.map((now) => take(now, ({ title }) => title === now.title));
  const matched = after.map((now, at): Pair => [sure[at] ?? take(now, () => true), now]);
  return [...matched, ...[...olds.values()].flat().map((old): Pair => [old, undefined])];
}

function kindOf(old?: TestResult, now?: TestResult): ChangeKind | null {
  if (!old || !now) return now ? 'new' : 'gone';
  if (old.status === 'passed') return now.status === 'passed' ? null : 'broke';
  if (now.status === 'passed') return 'mended';
  if (old.status !== now.status) return 'changed';
  // A message may vary with the seed, or miss a second failure. Pins do neither.
  const [was, is] = [old.deviation, now.deviation];
  if (was?.pins && is?.pins && !isUnexpected(old) && !isUnexpected(now)) {
    return was.pins.map(keyOf).join() === is.pins.map(keyOf).join() ? null : 'changed';
  }
  const [a, b] = [sideOf(old), sideOf(now)];
  return a.message === b.message && a.mismatch === b.mismatch ? null : 'changed';
}

function changeOf(kind: ChangeKind, old?: TestResult, now?: TestResult): Change {
  const test = (now ?? old)!;
  const failure = now?.failure;
  return {
    kind,
    test: testName(test),
    specPoints: test.specPoints,
    file: failure?.file ?? test.file,
    line: failure?.span[0] ?? test.line,
    ...(old && { old: sideOf(old) }),
    ...(now && { new: sideOf(now) }),
    notes: [...(now ? retirements(now) : []), ...newPins(old, now)].map(maskSecrets),
    ...(kind === 'broke' && now?.rerun && { rerun: maskSecrets(now.rerun) }),
  };
}

/** A tool such as `jq -S` may have put a pin's keys in another order. */
const keyOf = (pin: Pin): string => JSON.stringify([pin.check, pin.got, pin.case]);

function newPins(old?: TestResult, now?: TestResult): string[] {
  const known = old?.deviation?.pins?.map(keyOf);
  const added = now?.deviation?.pins?.filter((pin) => known && !known.includes(keyOf(pin)));
  return (added ?? []).map(({ check, got }) => `newly pinned at ${check}: ${got}`);
}

/** An earlier release did not mask its messages, and a diff is often posted in public. */
function sideOf(test: TestResult): Side {
  const { status, deviation } = test;
  return {
    status,
    message: status === 'passed' ? '' : maskSecrets(explain(test)),
    corrected: isCorrected(test),
    ...(deviation && { listed: deviation.kind }),
    ...(deviation?.mismatch && { mismatch: maskSecrets(deviation.mismatch) }),
  };
}

function cautions(before: Results, after: Results): string[] {
  const differing = (what: string, read: (results: Results) => string | number): string[] =>
    read(before) === read(after)
      ? []
      : [`${what} differs: ${read(before)} before, ${read(after)} now.`];
  // A release before corrections wrote no such field.
  const specs = ({ asWritten, tests }: Results): string =>
    asWritten || tests.every(({ corrections }) => !corrections) ? 'as written' : 'corrected';
  return [
    ...shortfalls(before).map((text) => `Old results. ${text}`),
    ...shortfalls(after).map((text) => `New results. ${text}`),
    ...differing('The seed', ({ seed }) => seed),
    ...differing('The backend', describeBackend),
    ...differing('The reading of the specs', specs),
    ...differing('The shard', ({ shard }) => (shard ? `${shard.index}/${shard.count}` : 'none')),
  ];
}

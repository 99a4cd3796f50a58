import type { Layout } from '../spec/layout.js';
import { isGuide } from '../spec/outline.js';
import { readLayout } from '../spec/read-layout.js';
import { ERRATUM, type Correction, type Proposal, type Revision } from './correction.js';
import { applyPass, offsetAfter, offsetBefore, overlap, toPass, type Pass } from './edits.js';
import type { Erratum } from './errata/erratum.js';
import { proposeErrata } from './errata/propose.js';
import { proposeByRules } from './propose-by-rules.js';
import { RULES } from './rules/index.js';
import { SourceText } from './source-text.js';

/** One rule's edit can uncover another's mistake, or stand in its way for a round. */
const MOST_ROUNDS = 6;

export interface ReviseOptions {
  /** The file's absolute path, with forward slashes. */
  path: string;
  errata: readonly Erratum[];
  /** The names of the corrections to apply. Default: all. */
  only?: readonly string[];
}

/** Works out a file's corrections: its errata first, then the rules until none finds anything. */
export function revise(text: string, { path, errata, only }: ReviseOptions): Revision {
  const isWanted = (name: string): boolean => only?.includes(name) ?? true;
  const layoutOf = (source: SourceText): Layout =>
    readLayout(source.text, { guide: isGuide(path) });
  const written = new SourceText(text);
  let current = written;
  let layout = layoutOf(written);
  const passes: Pass[] = [];
  const applied: { proposal: Proposal; round: number }[] = [];
  const apply = (proposals: Proposal[]): void => {
    applied.push(...proposals.map((proposal) => ({ proposal, round: passes.length })));
    passes.push(toPass(proposals.flatMap(({ edits }) => edits)));
    current = new SourceText(applyPass(current.text, passes.at(-1)!));
    layout = layoutOf(current);
  };

  const { proposals, rejections } = proposeErrata(
    written,
    path,
    layout,
    isWanted(ERRATUM) ? errata : [],
  );
  const testCount = layout.tests.length;
  if (proposals.length > 0) apply(proposals);
  if (layout.tests.length !== testCount) {
    const message = "this file's errata are not applied: together they add or remove a test";
    const withoutErrata = revise(text, { path, errata: [], only });
    return { ...withoutErrata, rejections: [...rejections, { span: [1, 1, 1, 1], message }] };
  }

  const rules = RULES.filter(({ name }) => isWanted(name));
  const settled = { shared: '', sections: new Set<string>() };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const found = withoutOverlaps(proposeByRules(current, layout, rules, settled));
    if (found.length === 0) break;
    apply(found);
  }
  const corrections = applied
    .map(({ proposal, round }) => located(proposal, passes, round, written, current))
    .sort((a, b) => a.span[0] - b.span[0] || a.span[1] - b.span[1]);
  return { passes, corrections, rejections };
}

/** Edits that merely touch wait too: each may assume that the other's comma is not there. */
function withoutOverlaps(proposals: Proposal[]): Proposal[] {
  const kept: Proposal[] = [];
  for (const proposal of proposals) {
    const widened = proposal.edits.map((edit) => ({
      ...edit,
      start: edit.start - 1,
      end: edit.end + 1,
    }));
    const clashes = ({ edits }: Proposal) => edits.some((a) => widened.some((b) => overlap(a, b)));
    if (!kept.some(clashes)) kept.push(proposal);
  }
  return kept;
}

function located(
  proposal: Proposal,
  passes: Pass[],
  round: number,
  written: SourceText,
  corrected: SourceText,
): Correction {
  const [earlier, later] = [passes.slice(0, round), passes.slice(round)];
  const edits = toPass(proposal.edits).map(({ start, end, text }) => ({
    start: offsetBefore(earlier, start, 'start'),
    end: offsetBefore(earlier, end, start === end ? 'start' : 'end'),
    text,
  }));
  const correctedLines = proposal.edits.map(({ start, end }): [number, number] => [
    corrected.lineAt(offsetAfter(later, start, 'start')),
    corrected.lineAt(offsetAfter(later, end, 'end')),
  ]);
  return {
    ...proposal,
    edits,
    span: written.spanOf(edits[0]!.start, edits[0]!.end),
    correctedLines,
  };
}

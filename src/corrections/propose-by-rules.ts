import type { Layout } from '../spec/layout.js';
import { Code } from './code.js';
import type { Proposal } from './correction.js';
import { isMeantAsWritten } from './on-purpose.js';
import { pseudoBlocks, type PseudoBlock } from './parsed-blocks.js';
import type { Rule } from './rule.js';
import type { SourceText } from './source-text.js';

/** The sections in which earlier rounds found nothing, while the shared blocks read as they did. */
export interface Settled {
  shared: string;
  sections: Set<string>;
}

/** What the rules find in each test of a file, and in each block that belongs to no test. */
export function proposeByRules(
  source: SourceText,
  layout: Layout,
  rules: readonly Rule[],
  settled: Settled,
): Proposal[] {
  const blocks = pseudoBlocks(source.text);
  const ofTests = layout.tests.map(({ line, endLine }) => ({
    own: blocks.filter((block) => line <= block.line && block.line <= endLine),
    section: source.lines.slice(line - 1, endLine).join('\n'),
  }));
  const owned = new Set(ofTests.flatMap(({ own }) => own));
  const shared = blocks.filter((block) => !owned.has(block));
  const groups = [...ofTests, ...shared.map((block) => ({ own: [block], section: block.text }))];
  const sharedText = shared.map(({ text }) => text).join('\n');
  if (sharedText !== settled.shared) settled.sections.clear();
  settled.shared = sharedText;
  const open = groups.filter(({ section }) => !settled.sections.has(section));
  const found = open.map(({ own, section }) => ({ section, proposals: proposeFor(own, section) }));
  for (const { section } of found) settled.sections.add(section);
  for (const { section, proposals } of found) {
    if (proposals.length > 0) settled.sections.delete(section);
  }
  return found.flatMap(({ proposals }) => proposals);

  function proposeFor(own: PseudoBlock[], section: string): Proposal[] {
    const relevant = rules.filter(({ trigger }) => own.some(({ text }) => trigger.test(text)));
    if (relevant.length === 0) return [];
    const code = new Code(source, own, shared, section);
    return relevant.flatMap(({ name, clause, find }) =>
      [...find(code)]
        .filter(({ at }) => !isMeantAsWritten(code, at, name))
        .map(({ message, edits }) => ({ name, clause, message, edits })),
    );
  }
}

// Decides which sections of a file are tests, and which sections belong to each.
import type { Mention, Problem, Role } from './layout.js';
import { limit } from './limits.js';
import type { Block, Code, Heading, Paragraph } from './markdown.js';
import { parseSpecPoints } from './spec-points.js';
import { testIds } from './test-ids.js';

export interface Section {
  heading: Heading;
  blocks: (Paragraph | Code)[];
  id: Mention | null;
  misspeltLabel?: Problem;
  parent: Section | null;
  children: Section[];
}

/** A heading such as `Setup (Case 2)`: a stage of a test, not a test or a sub-case of its own. */
export interface Phase {
  role: Role | 'table' | 'note';
  qualifier: string;
}

const PHASES: [Phase['role'], RegExp][] = [
  ['setup', /^(?:(?:test|common|shared) )?(?:set[- ]?up|arrange|preconditions?)\b/i],
  ['steps', /^(?:(?:test )?steps|execution|act)\b/i],
  ['assertions', /^(?:assertions?|assert|expectations?|expected results?)\b/i],
  ['cleanup', /^(?:(?:test|common|shared) )?(?:clean[- ]?up|tear[- ]?down)\b/i],
  ['table', /^test cases\b/i],
  ['note', /^notes?\b/i],
];
const ILLUSTRATION =
  /\b(examples?|conventions?|patterns?|templates?|interfaces?|usage|notes?|formats?)\b/i;
export const HOOK = /^(?:BEFORE|AFTER)(?: (?:ALL|EACH))?(?: TESTS?)?:/m;
const CHECK =
  /^[ \t]*(?:ASSERT|assert|AWAIT_STATE|EXPECT|(?:AWAIT|WAIT|POLL)[ _]UNTIL)(?![a-zA-Z])|^[^#\n]*\b(?:FAILS WITH\b|THROWS\b|poll_until)/m;
const MOST_COMMENT_LINES = 50;

export function phaseOf({ heading }: Pick<Section, 'heading'>): Phase | null {
  const text = heading.text.replace(/[*_`]/g, '');
  const [role, pattern] = PHASES.find(([, each]) => each.test(text)) ?? [];
  if (!role || !pattern) return null;
  const rest = text.replace(pattern, '').replace(/^ (?:and|&) \w+/, '');
  return { role, qualifier: rest.replace(/^[\s:(–—-]+|\)$/g, '') };
}

export function isPseudo(block: Block): boolean {
  return block.kind === 'code' && /^(pseudo(-?code)?|uts)$/.test(block.language);
}

export function hasCheck(code: { text: string }): boolean {
  return CHECK.test(code.text) && !HOOK.test(code.text);
}

/** Whether the section, or one above it, is there to explain. */
export function isIllustration(section: Section): boolean {
  return lineage(section).some(
    ({ heading }) => heading.depth > 1 && ILLUSTRATION.test(heading.text),
  );
}

/** The section and those above it, innermost first. */
export function lineage(section: Section | null): Section[] {
  return section ? [section, ...lineage(section.parent)] : [];
}

/** The points that a heading starts with, after any `Test 6:`. */
export function headingPoints({ heading }: Section): string[] {
  return parseSpecPoints(heading.text.replace(/^Test(?: Case)?(?: \d+\w*)?\s*[:.–—-]+\s*/i, ''));
}

export function toSections(blocks: readonly Block[]): Section[] {
  const sections: Section[] = [];
  const open = (heading: Heading) => {
    const parent = lineage(sections.at(-1) ?? null).find((s) => s.heading.depth < heading.depth);
    const section: Section = {
      heading,
      blocks: [],
      id: null,
      parent: parent ?? null,
      children: [],
    };
    parent?.children.push(section);
    limit('headings and Test IDs', sections.push(section), heading.line);
    return section;
  };
  let current = open({ kind: 'heading', line: 1, depth: 0, text: '' });
  for (const [index, block] of blocks.entries()) {
    if (block.kind === 'heading') {
      if (!isComment(blocks, index, current)) current = open(block);
      continue;
    }
    for (const { id, misspeltLabel } of block.kind === 'paragraph' ? testIds(block) : []) {
      // A further ID under one heading starts a further test.
      if (current.id) current = open({ ...current.heading, line: id.span[0] });
      Object.assign(current, { id, misspeltLabel });
    }
    current.blocks.push(block);
  }
  return sections;
}

/** A `# comment` between a test's ID and its first stage reads as a heading, but is none. */
function isComment(blocks: readonly Block[], index: number, { id, heading }: Section): boolean {
  const isTitle = (block: Block) => block.kind === 'heading' && block.depth === 1;
  if (!id || heading.depth === 1 || !isTitle(blocks[index]!)) return false;
  const next = blocks.slice(index, index + MOST_COMMENT_LINES).find((block) => !isTitle(block));
  return next?.kind === 'heading' && next.depth > heading.depth && !!phaseOf({ heading: next });
}

/** Each test as its sections, the first of which has its title. */
export function groupTests(sections: Section[], { needsId }: { needsId: boolean }): Section[][] {
  const tests: Section[][] = [];
  let open: Section[][] = [];
  const anyId = sections.some(({ id }) => id);
  sections.forEach((section, index) => {
    open = open.filter((test) => continues(test, section));
    const unnamed = () => !needsId && open.length === 0 && isUnnamedTest(sections, index, anyId);
    if (section.id || unnamed()) {
      tests.push([section]);
      open.push(tests.at(-1)!);
    } else {
      limit('sections in one test', open.at(-1)?.push(section) ?? 0, section.heading.line);
    }
  });
  return tests;
}

function continues(test: Section[], section: Section): boolean {
  const level = test[0]!.heading.depth;
  const { depth } = section.heading;
  if (depth > level) return true;
  if (section.id) return false;
  // Some files put `### Setup` beside `### The test`, not under it.
  const phase = phaseOf(section);
  if (phase?.role === 'steps' || phase?.role === 'assertions') return true;
  const flat = test.every(({ heading }) => heading.depth <= level);
  if (!flat || !phase || depth < Math.min(level, 3)) return false;
  return phase.role !== 'note' || depth > 2;
}

/** A test with no Test ID shows by its heading and by having code that checks something. */
function isUnnamedTest(sections: Section[], index: number, anyId: boolean): boolean {
  const section = sections[index]!;
  if (phaseOf(section) || section.heading.depth === 0) return false;
  const below = descendants(section);
  const cites = (each: Section) => headingPoints(each).length > 0;
  if (below.some((each) => each.id || (cites(each) && !phaseOf(each)))) return false;
  const own = [section, ...section.children.filter(phaseOf)];
  for (let next = index + 1; below.length === 0 && next < sections.length; next++) {
    if (!continues([section], sections[next]!)) break;
    limit('sections in one test', own.push(sections[next]!), section.heading.line);
  }
  const checks = (each: Section) =>
    each.blocks.some((block) => block.kind === 'code' && isPseudo(block) && hasCheck(block));
  const staged = own.some((each) => /^(steps|assertions)$/.test(phaseOf(each)?.role ?? ''));
  if (cites(section) && section.heading.depth > 1) {
    return staged || [...own, ...below].some(checks);
  }
  if (isIllustration(section)) return false;
  return staged || (own.some(checks) && (!anyId || /^Test\b/.test(section.heading.text)));
}

function descendants(section: Section): Section[] {
  return section.children.flatMap((child) => [child, ...descendants(child)]);
}

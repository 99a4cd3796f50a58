import { citedPoints, delegationOf, paragraphs, references } from './citations.js';
import {
  emptyLayout,
  mention,
  type Layout,
  type Problem,
  type Snippet,
  type TestLayout,
} from './layout.js';
import { limit, OverLimit } from './limits.js';
import { readBlocks, type Code } from './markdown.js';
import { partsOf, snippetOf, type Earlier } from './parts.js';
import { recentlyRead } from './recent.js';
import * as structure from './sections.js';
import type { Section } from './sections.js';
import { definitionsOf, fixturesOf, isSetUp, lentFunctionsOf } from './shared-code.js';
import { reportStrayChecks, unfencedChecks } from './strays.js';
import { bindTable, readTable, type Table } from './tables.js';

/** A `guide` or a helper holds no tests, whatever examples it shows. */
export function readLayout(text: string, { guide }: { guide: boolean }): Layout {
  return guide ? layoutOrProblem(text, true) : layoutOfSpec(text);
}

/** A file is read for its outline, again to be corrected, and its last revision again to be run. */
const layoutOfSpec = recentlyRead(2, (text) => layoutOrProblem(text, false));

function layoutOrProblem(text: string, guide: boolean): Layout {
  try {
    return readWithinLimits(text, guide);
  } catch (error) {
    if (!(error instanceof OverLimit)) throw error;
    return emptyLayout([{ span: [error.line, 1, error.line, 1], message: error.message }]);
  }
}

function readWithinLimits(text: string, guide: boolean): Layout {
  const lines = text.split('\n');
  const { blocks, problems } = readBlocks(text);
  const sections = structure.toSections(blocks);
  const showsSpecs = blocks.some((b) => b.kind === 'code' && /^(markdown|md)$/.test(b.language));
  const groups = guide ? [] : structure.groupTests(sections, { needsId: showsSpecs });
  const layout = emptyLayout([...problems]);
  const owned = new Set(groups.flat());
  const outside = sections.filter((section) => !owned.has(section));
  const setUps = readShared(outside, groups, layout, lines);
  const earlier: Earlier = [];
  const following = new Map(sections.map((section, index) => [section, sections[index + 1]]));
  layout.tests = groups.map((group) => {
    const test = readTest(group, earlier, lines);
    const above = structure.lineage(group[0]!);
    const inReach = setUps.filter(({ reach }) => !reach || above.includes(reach));
    inReach.sort((a, b) => (a.reach?.heading.depth ?? 0) - (b.reach?.heading.depth ?? 0));
    test.errors.push(...inReach.flatMap(({ block }) => block.unclosed ?? []));
    const endLine = (following.get(group.at(-1)!)?.heading.line ?? lines.length + 1) - 1;
    return { ...test, endLine, inherited: inReach.map(({ block }): Snippet => snippetOf(block)) };
  });
  const shared = setUps.map(({ block }) => block);
  if (groups.length > 0) reportStrayChecks(outside, shared, layout, lines);
  const ownSetUps = layout.tests.flatMap(({ parts }) => parts).filter((p) => p.role === 'setup');
  // First, so that a definition outside the tests wins.
  layout.definitions.unshift(...fixturesOf(ownSetUps.map(({ code }) => code)));
  layout.lent = lentFunctionsOf(layout.tests.flatMap(({ parts }) => parts.map(({ code }) => code)));
  const variants = proseUnder(sections, /^protocol variants$/i).match(/\b(json|msgpack)\b/gi) ?? [];
  layout.variants = [...new Set(variants.map((variant) => variant.toLowerCase()))];
  layout.testType = proseUnder(sections, /^test type$/i);
  layout.references = references(blocks);
  return layout;
}

function readTest(sections: Section[], earlier: Earlier, lines: string[]) {
  const { heading, id, misspeltLabel } = sections[0]!;
  const staged = sections.filter((section) => structure.phaseOf(section)?.role !== 'note');
  const errors: Problem[] = [...(misspeltLabel ? [misspeltLabel] : []), ...unfencedChecks(staged)];
  const parts = partsOf(sections, earlier, errors);
  earlier.push({ title: heading.text, id: id?.text, parts });
  const tables = (among: Section[]) =>
    paragraphs(among.flatMap(({ blocks }) => blocks)).flatMap((each) => readTable(each) ?? []);
  const code = parts.map((part) => part.code.text).join('\n');
  const isNotRequirements = ({ header }: Table) => !/^spec\b/i.test(header.cells[0] ?? '');
  const [table] = [
    ...tables(sections.filter((section) => structure.phaseOf(section)?.role === 'table')),
    ...(/\btest_cases?\b/.test(code) ? tables(sections).filter(isNotRequirements) : []),
  ];
  return {
    id: id?.text ? id : null,
    title: heading.text || (id?.text ?? ''),
    line: heading.line,
    specPoints: citedPoints(sections, lines),
    parts: parts.map(({ code, role, opens }) => ({ code, role, ...(opens && { opens }) })),
    table: table ? bindTable(table, code, errors) : null,
    delegation: parts.length === 0 ? delegationOf(sections) : null,
    errors,
  } satisfies Partial<TestLayout>;
}

/** Adds definitions and strays to the layout. Returns set-up blocks, with the group each serves. */
function readShared(sections: Section[], tests: Section[][], layout: Layout, lines: string[]) {
  const setUps: { block: Code; reach: Section | null }[] = [];
  const groups = new Set(tests.flatMap(([first]) => structure.lineage(first!.parent)));
  const stray = (line: number, message: string) => {
    const source = lines[line - 1] ?? '';
    layout.strays.push({ span: mention(source.trim(), source, line).span, message });
  };
  for (const section of sections) {
    const reach = structure.lineage(section).find((s) => groups.has(s) && s.heading.depth > 1);
    const isSetup = structure.phaseOf(section)?.role === 'setup';
    const headsGroup = reach === section || (isSetup && reach === section.parent);
    if (section.id) stray(section.id.span[0], 'this test is not run: it is in a guide or a helper');
    if (tests.length > 0 && delegationOf([section])?.required) {
      stray(section.heading.line, 'this section is not run: give it a Test ID to make it a test');
    }
    for (const block of section.blocks.filter((each) => each.kind === 'code')) {
      const pseudo = structure.isPseudo(block);
      if (pseudo && tests.length > 0 && isSetUp(block, section, headsGroup)) {
        setUps.push({ block, reach: reach ?? null });
        limit('set-up blocks outside tests', setUps.length, block.line);
        continue;
      }
      if (block.unclosed) layout.problems.push(block.unclosed);
      if (pseudo) layout.definitions.push(...definitionsOf(block, section));
    }
  }
  return setUps;
}

/** The first paragraph under a heading. */
function proseUnder(sections: Section[], heading: RegExp): string {
  const section = sections.find((each) => heading.test(each.heading.text));
  const [first, ...rest] = paragraphs(section?.blocks ?? []);
  const items = rest.filter(({ lines }) => /^\s*[-*+] /.test(lines[0]!));
  return [...(first ? [first] : []), ...items].flatMap(({ lines }) => lines).join(' ');
}

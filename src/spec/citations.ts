// What a test's prose points at: spec points, other files, and tests to run in its place.
import { mention, type Delegation, type Mention } from './layout.js';
import type { Block, Paragraph } from './markdown.js';
import { headingPoints, type Section } from './sections.js';
import { parseSpecPoints, specPointsOfId } from './spec-points.js';
import { readTable } from './tables.js';

const REQUIREMENT = /^[\s*_]*Spec(?: requirements?| points?)?\s*(?:\(([^)]*)\))?[*_]*:(.*)/i;
const REFERENCE = /`([^`\s]+\.(?:md|json))`|\]\(([^()\s#]+\.(?:md|json))(?:#[^)]*)?\)/g;
const PATHS_IN_AN_ORDER = 5;
const ORDER =
  /\b(?:should|must) (?:also )?be (?:used|run|applied|repeated)\b|\b(?:re-?)?run the\b/i;

/** The points in a test's ID, headings, requirement lines and tables, each at its first place. */
export function citedPoints(sections: Section[], lines: string[]): Mention[] {
  const found = new Map<string, Mention>();
  const cite = (points: string[], line: number) => {
    for (const point of points) {
      if (!found.has(point)) found.set(point, mention(point, lines[line - 1] ?? '', line));
    }
  };
  const { id } = sections[0]!;
  if (id) cite(specPointsOfId(id.text), id.span[0]);
  for (const section of sections) {
    cite(headingPoints(section), section.heading.line);
    for (const paragraph of paragraphs(section.blocks)) {
      paragraph.lines.forEach((source, index) => {
        const [, bracketed, rest] = REQUIREMENT.exec(source) ?? [];
        if (rest !== undefined) cite(requiredPoints(bracketed, rest), paragraph.line + index);
      });
      const table = readTable(paragraph);
      const column = table?.header.cells.findIndex((cell) => /^spec( points?)?$/i.test(cell)) ?? -1;
      for (const row of column < 0 ? [] : table!.rows) {
        cite(parseSpecPoints(row.cells[column] ?? ''), row.line);
      }
    }
  }
  // An ID such as rest/unit/TG/… names a whole family of clauses.
  const family = /^[^/]+\/[^/]+\/([A-Z]{2,})\//.exec(id?.text ?? '')?.[1];
  if (id && family && found.size === 0) cite([family], id.span[0]);
  return [...found.values()];
}

/** Prose that merely starts with a word like `UTF8` or `HTTP2` cites nothing. */
function requiredPoints(bracketed: string | undefined, rest: string): string[] {
  if (bracketed) return parseSpecPoints(bracketed);
  const plain = rest.replace(/[`*]/g, '').trim();
  return /^(?:UTF|HTTP|SHA|AES|ISO|RFC|MD)\d/.test(plain) ? [] : parseSpecPoints(plain);
}

export function references(blocks: readonly Block[]): Mention[] {
  return paragraphs(blocks).flatMap(({ lines, line }) =>
    lines.flatMap((source, index) =>
      [...source.matchAll(REFERENCE)]
        .map((match) => match[1] ?? match[2]!)
        .filter((path) => !/^\w+:\/\/|[*<>{}]/.test(path))
        .map((path) => mention(path, source, line + index)),
    ),
  );
}

/**
 * The order to run another file's tests with another client: "the tests in `FILE` (covering POINT)
 * should be used on a `Realtime…`", or "`Realtime` has the same…" with "See: `FILE` - POINT".
 */
export function delegationOf(sections: Section[]): Delegation | null {
  const prose = paragraphs(sections.flatMap(({ blocks }) => blocks));
  const whole = prose.flatMap(({ lines }) => lines).join(' ');
  const firstClient = clientIn(whole);
  const alike = /\b(same|identical)\b/.test(whole);
  for (const paragraph of prose) {
    const text = paragraph.lines.join(' ');
    const paths = references([paragraph]).filter((each) => each.text.endsWith('.md'));
    for (const path of paths.slice(0, PATHS_IN_AN_ORDER)) {
      const at = text.indexOf(path.text);
      const before = text.slice(0, at).split(/\.\s/).at(-1)!;
      const after = text.slice(at + path.text.length).split(/\.\s/)[0]!;
      const specPoints = parseSpecPoints(after.replace(/^[`\s(–—-]*(?:covering|for)?\s*/, ''));
      const required = /\btests?\b/i.test(before) && ORDER.test(`${before} ${after}`);
      const client = (required && clientIn(after)) || firstClient;
      const same = /^\W*See\b/.test(before) && alike;
      if (!required && !(same && client && specPoints.length > 0)) continue;
      const aliases = client ? { [client === 'Rest' ? 'Realtime' : 'Rest']: client } : {};
      return { path, specPoints, aliases, required };
    }
  }
  return null;
}

/** The kind of client that the prose names first. */
function clientIn(prose: string): string | undefined {
  return /\b(Realtime|Rest)(?=[A-Z`\s])/.exec(prose)?.[1];
}

export function paragraphs(blocks: readonly Block[]): Paragraph[] {
  return blocks.filter((block) => block.kind === 'paragraph');
}

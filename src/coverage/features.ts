import { basename, relative, resolve } from 'node:path';
import { readText } from '../diagnostics/read-text.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { plainText, readClauseText, type ClauseText, type Markup } from './clause-text.js';

export interface Clause extends ClauseText {
  id: string;
  /** Relative to the working directory, with forward slashes. */
  file: string;
  line: number;
  /** The nearest heading of level 1 to 3. */
  section: { title: string; line: number };
}

export interface FeaturesSpec {
  file: string;
  title: string;
  clauses: Clause[];
}

// Read by line, not through a Markdown parser: the specs' conversion from Textile left clauses
// with no bullet, with an escaped one, or with an ID whose backtick never closes.
const CLAUSE =
  /^\s*(?:(?:[-+*#\\]+|\d+[.)])\s+(?:[`@]|\*\*)?|[`@])\(([A-Z]+(?:-[A-Z]+)*\d[\p{L}\d]*)\)(?:[`@]|\*\*)?(.*)$/u;
const HEADINGS: Record<Markup, RegExp> = {
  markdown: /^ {0,3}(?<marks>#{1,6})\s+(?<title>.*)$/,
  textile: /^h(?<level>[1-6])(?:\([^)]*\))?\.\s+(?<title>.*)$/,
};
const DEEPEST_SECTION = 3;

/** Reads a features spec, in Textile if its name says so and otherwise in Markdown. */
export function readFeatures(path: string, cwd: string): FeaturesSpec {
  const absolute = resolve(cwd, path);
  const file = relative(cwd, absolute).replaceAll('\\', '/');
  const markup = /\.textile$/i.test(file) ? 'textile' : 'markdown';
  const source = readText(absolute).replaceAll('\u00a0', ' ');
  const frontMatter = /^---[ \t]*\n[^]*?\n---/.exec(source)?.[0] ?? '';
  const title = /^title: *["']?(.*?)["']?\s*$/m.exec(frontMatter)?.[1] ?? basename(file);

  const drafts: (Omit<Clause, keyof ClauseText> & { lines: string[] })[] = [];
  let section = { title, line: 1 };
  let open: string[] | undefined;
  for (const [line, text] of proseLines(source, file)) {
    const clause = CLAUSE.exec(text);
    const heading = HEADINGS[markup].exec(text)?.groups;
    if (clause) {
      open = [clause[2]!];
      drafts.push({ id: clause[1]!, file, line, section, lines: open });
    } else if (heading) {
      open = undefined;
      if (Number(heading.level ?? heading.marks!.length) > DEEPEST_SECTION) continue;
      section = { title: plainText(heading.title!.replace(/\{#[^}]*\}\s*$/, ''), markup), line };
    } else if (/^(?:\s+\S|\*{2,} )/.test(text) && !/^\s*h\d\. /.test(text)) {
      open?.push(text);
    } else if (text.trim() !== '') {
      open = undefined;
    }
  }
  const clauses = drafts.map(({ lines, ...place }) => {
    const text = lines.map((line) => line.trim()).join('\n');
    return { ...place, ...readClauseText(text, markup) };
  });
  return { file, title, clauses };
}

/** Finds a clause by its ID in any letter case. A live clause wins over a retired namesake. */
export function clauseFinder(specs: readonly FeaturesSpec[]): (id: string) => Clause | undefined {
  const byId = new Map<string, Clause>();
  for (const clause of specs.flatMap(({ clauses }) => clauses)) {
    const key = clause.id.toLowerCase();
    if (byId.get(key)?.retired !== false) byId.set(key, clause);
  }
  return (id) => byId.get(id.toLowerCase());
}

/** The numbered lines outside code blocks and comments. */
function* proseLines(source: string, file: string): Generator<[number, string]> {
  let block: { line: number; end: RegExp } | undefined;
  for (const [index, text] of source.split('\n').entries()) {
    if (block) {
      if (block.end.test(text)) block = undefined;
      continue;
    }
    const end = blockEnd(text);
    if (end) block = { line: index + 1, end };
    else yield [index + 1, text];
  }
  if (block) {
    throw new UsageError(`${file}:${block.line}: this code block or comment is never closed`);
  }
}

/** If the line opens a block that it does not close, the pattern of the line that will. */
function blockEnd(text: string): RegExp | undefined {
  const fence = /^\s*(`{3,}(?=[^`]*$)|~{3,})/.exec(text)?.[1];
  if (fence) return new RegExp(`^\\s*${fence}+\\s*$`);
  if (/^\s*<pre\b/.test(text) && !text.includes('</pre>')) return /<\/pre>/;
  if (/^\s*<!--/.test(text) && !text.includes('-->')) return /-->/;
  return undefined;
}

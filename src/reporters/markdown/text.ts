import { printable, printableLines } from '../../diagnostics/frame.js';

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

/** The text on one line, with no character that Markdown would act on. */
export function text(raw: string): string {
  return (
    printable(raw.replace(/\s+/g, ' ').trim())
      // An underscore inside a word is no emphasis, and file names stay easy to search for.
      .replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])|^[#+=-]|(?<=^\d+)[.)]|#$/gi, '\\$&')
      .replace(/[<>]|&(?=#?\w+;)/g, (char) => ENTITIES[char]!)
  );
}

export function link(label: string, url: string | undefined): string {
  return url === undefined ? text(label) : `[${text(label)}](${url})`;
}

/** A code span, in which GitHub makes no link or mention of a URL, a `#12` or an `@name`. */
export function code(raw: string): string {
  const line = printable(raw.replace(/\s+/g, ' ').trim());
  const fence = fenceFor(line, 1);
  return line && (line.includes('`') ? `${fence} ${line} ${fence}` : fence + line + fence);
}

function fenceFor(raw: string, least: number): string {
  const runs = raw.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function codeBlock(raw: string): string {
  const fence = fenceFor(raw, 3);
  return [`${fence}text`, ...printableLines(raw), fence].join('\n');
}

/** Cells are Markdown already. A column of numbers is aligned right. */
export function table(header: string[], rows: (string | number)[][]): string {
  const rule = header.map((_, column) => (typeof rows[0]?.[column] === 'number' ? '--:' : '---'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function bullets(items: string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

/** A heading with its blocks, or nothing if they are all empty. */
export function section(heading: string, ...blocks: string[]): string[] {
  return blocks.some(Boolean) ? [heading, ...blocks] : [];
}

export function document(blocks: string[]): string {
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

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

export function link(label: string, url: string): string {
  return `[${text(label)}](${url})`;
}

export function codeBlock(raw: string): string {
  const longest = (raw.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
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

import type { Problem, Snippet, TestLayout } from './layout.js';
import type { Paragraph } from './markdown.js';

export interface Row {
  cells: string[];
  line: number;
  source: string;
}
export interface Table {
  header: Row;
  rows: Row[];
}

const DELIMITER = /^[\s|:-]+$/;
const BAR = /(?<!\\)\|/;
const BAR_OUTSIDE_CODE = /(?<!\\)\|(?=[^`]*(?:`[^`]*`[^`]*)*$)/;
/** On a longer row, that pattern would be slow. */
const LONGEST_ROW = 2000;
const LITERAL = /^(?:".*"|'.*'|\[.*\]|\{.*\}|-?\d+(?:\.\d+)?|0x[\da-f]+|true|false|null)$/i;
const COMPUTED = /^(?:[\w.]+\(.*\)|[A-Z][A-Za-z]+\.\w+)$/;

export function readTable({ lines, line }: Paragraph): Table | null {
  const at = lines.findIndex(
    (each, index) => index > 0 && each.includes('|') && each.includes('-') && DELIMITER.test(each),
  );
  if (at < 0) return null;
  const width = cellsOf(lines[at]!, BAR).length;
  const row = (source: string, index: number): Row => {
    const cells = cellsOf(source, BAR);
    // Markdown ends a cell at a bar even in backticks, but the author of `A | B` did not mean that.
    const meant =
      cells.length > width && source.length <= LONGEST_ROW
        ? cellsOf(source, BAR_OUTSIDE_CODE)
        : cells;
    return { cells: meant.length === width ? meant : cells, line: line + index, source };
  };
  const rows = lines.map(row);
  return { header: rows[at - 1]!, rows: rows.slice(at + 1).filter((r) => r.source.includes('|')) };
}

function cellsOf(source: string, bar: RegExp): string[] {
  const cells = source
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(bar);
  return cells.map((cell) => cell.trim().replaceAll('\\|', '|'));
}

/**
 * The table as code that binds `test_cases`, for a test whose `code` reads it. Each row stays on its
 * line of the file, and has the columns that the code reads, under the names that it uses.
 */
export function bindTable(table: Table, code: string, errors: Problem[]): TestLayout['table'] {
  const live = code.replace(/(^|\s)(#|\/\/) .*/g, '');
  if (/^[ \t]*test_cases\s*=/m.test(live)) return null;
  const looped = /\btest_cases\b/.test(live);
  if (!looped && /\btest_case\s+(IN\b|=)/i.test(live)) return null;
  if (!looped && !/\btest_case\./.test(live)) return bindColumns(table, live);
  const variables = [...live.matchAll(/\b(\w+)\)?\s+IN\s+test_cases\b/gi)].map((each) => each[1]);
  const row = [...variables, 'test_case', String.raw`test_cases\[\w+\]`].join('|');
  const reads = live.matchAll(new RegExp(String.raw`\b(?:${row})(?:\.(\w+)|\["([^"]+)"\])`, 'g'));
  const used = [...new Set([...reads].map((each) => each[1] ?? each[2]!))];
  const { cells: titles, line, source } = table.header;
  const span = [line, 1, line, source.length + 1] as const;
  const names = used.length > 0 ? used : titles.map((title) => words(title).join('_'));
  if (table.rows.length === 0) errors.push({ span, message: 'this table has no rows' });
  const columns = names.map((name) => ({ name, index: columnOf(name, titles) }));
  for (const { name, index } of columns) {
    if (table.rows.length === 0 || table.rows.some(({ cells }) => index < cells.length)) continue;
    errors.push({
      span,
      message: `no row of this table reaches the column ${name}; count its bars`,
    });
  }
  for (const { name } of columns.filter(({ index }) => index < 0)) {
    errors.push({ span, message: `the test reads the column ${name}, which this table lacks` });
  }
  return { code: tableCode(table, columns), reads: looped ? 'list' : 'row' };
}

/** For code that may read a column as a variable: `status_code` for "Status Code". */
function bindColumns(table: Table, code: string): TestLayout['table'] {
  const titles = table.header.cells.map((title) => words(title).join(''));
  const columns = [...new Set(code.match(/(?<![.\w])[a-z]\w*\b(?!\()/g))]
    .map((name) => ({ name, index: titles.indexOf(words(name).join('')) }))
    .filter(({ index }) => index >= 0);
  if (columns.length === 0) return null;
  return { code: tableCode(table, columns), reads: { columns: columns.map(({ name }) => name) } };
}

function tableCode(table: Table, columns: { name: string; index: number }[]): Snippet {
  const rows = table.rows.map(({ cells }) => {
    const pairs = columns.map(({ name, index }) => `"${name}": ${cellCode(cells[index] ?? '')}`);
    return `{ ${pairs.join(', ')} }`;
  });
  return { text: `test_cases = [\n\n${rows.join(',\n')}]`, line: table.header.line, column: 1 };
}

function words(text: string): string[] {
  return (
    text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? []
  );
}

/** `expected_path` is the column of that title, or else the only one with those words in it. */
function columnOf(name: string, titles: string[]): number {
  const wanted = words(name);
  const exact = titles.findIndex((title) => words(title).join('') === wanted.join(''));
  if (exact >= 0) return exact;
  const close = titles.filter((title) => wanted.every((word) => words(title).includes(word)));
  return close.length === 1 ? titles.indexOf(close[0]!) : -1;
}

/** A cell is a value, perhaps with a remark in brackets or a unit. What is not code is text. */
function cellCode(cell: string): string {
  if (/^\(empty\b.*\)$/i.test(cell)) return '""';
  if (/^(\((none|absent|unset|not set|omitted)\b.*\)|[-–—]?)$/i.test(cell)) return 'null';
  const quoted = /^`([^`]*)`(?:\s+\(.*\))?$/.exec(cell)?.[1];
  const text = quoted ?? (LITERAL.test(cell) ? cell : cell.replace(/ \([^()]*\)$/, ''));
  if (LITERAL.test(text) || (quoted !== undefined && COMPUTED.test(text))) return text;
  if ((quoted !== undefined || /^["']/.test(text)) && isOperation(text)) return text;
  return /^(\d+) (?:bytes?|ms)$/.exec(text)?.[1] ?? JSON.stringify(text);
}

/** `"/a/" + name` and `60 * 1000`, but not `key + token`, `application/json` or `2026-01-31`. */
function isOperation(text: string): boolean {
  const shape = text.replace(/"(?:[^"\\]|\\.)*"|'[^']*'/g, '0');
  if (/[^\w\s.,:()[\]+*/%|&<-]|\w\s+(?!(?:second|minute|hour|day)s?\b)\w/.test(shape)) return false;
  const hasOperator =
    /\s(?:[-+*/%|&]|\*\*|<<)\s/.test(shape) || (shape !== text && /[+*]|0\./.test(shape));
  return hasOperator && /\b\d|\w\(|[A-Z]{2}/.test(shape);
}

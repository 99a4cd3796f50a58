import { relative, resolve } from 'node:path';
import type { Span } from '../diagnostics/diagnostic.js';
import { printable, printableLines } from '../diagnostics/frame.js';

export interface Annotation {
  severity: 'error' | 'warning' | 'notice';
  title: string;
  message: string;
  file?: string;
  /** A line alone, or a stretch of the file. */
  span?: number | Span;
}

/** A GitHub Actions workflow command, on one line. `file` is relative to `cwd`. */
export function renderAnnotation(
  { severity, title, message, file, span }: Annotation,
  cwd: string,
): string {
  // GitHub finds files from the root of the checkout, wherever the step ran.
  const root = process.env.GITHUB_WORKSPACE || cwd;
  const place = file && { file: relative(root, resolve(cwd, file)).replaceAll('\\', '/') };
  const properties = Object.entries({ ...place, ...position(span), title }).map(
    ([name, value]) => `${name}=${printable(String(value)).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  const text = printableLines(message).join('\n').replace(/[%\n]/g, encodeURIComponent);
  return `::${severity} ${properties.join(',')}::${text}\n`;
}

function position(span: Annotation['span']): Record<string, number> {
  if (span === undefined) return {};
  if (typeof span === 'number') return { line: span };
  const [line, col, endLine, endColumn] = span;
  // GitHub takes columns only within one line.
  return line === endLine ? { line, col, endColumn } : { line, endLine };
}

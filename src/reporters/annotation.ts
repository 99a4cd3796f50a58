import type { Span } from '../diagnostics/diagnostic.js';
import { printable, printableLines } from '../diagnostics/frame.js';
import { plural } from '../results/describe.js';
import { groupBy } from '../results/tally.js';
import { checkoutPaths } from './checkout.js';

export interface Annotation {
  severity: 'error' | 'warning' | 'notice';
  title: string;
  message: string;
  file?: string;
  /** A line alone, or a stretch of the file. */
  span?: number | Span;
}

/** GitHub shows this many annotations of each severity for a step, and drops the rest unsaid. */
const MOST_SHOWN = 10;

/**
 * GitHub Actions workflow commands, and a notice of how many did not fit. `file` is relative to
 * `cwd`, and `rest` says where the others are to be found.
 */
export function renderAnnotations(all: Annotation[], cwd: string, rest: string): string {
  const pathOf = checkoutPaths(cwd);
  const groups = [...groupBy(all, ({ severity }) => severity)];
  const hidden = groups
    .filter(([, group]) => group.length > MOST_SHOWN)
    .map(([severity, group]) => plural(group.length - MOST_SHOWN, `more ${severity}`));
  const shown = groups.flatMap(([, group]) => group.slice(0, MOST_SHOWN));
  if (hidden.length > 0) {
    const message = `${hidden.join(' and ')} not annotated, as GitHub shows ${MOST_SHOWN} a step. ${rest}`;
    shown.push({ severity: 'notice', title: 'uts-runner', message });
  }
  return shown.map((each) => renderCommand(located(each, pathOf))).join('');
}

/** A file that the repository lacks is named in the message, as it cannot be annotated. */
function located(annotation: Annotation, pathOf: (file: string) => string | undefined): Annotation {
  const { file, span = 1, ...unplaced } = annotation;
  if (!file) return unplaced;
  const path = pathOf(file);
  if (path) return { ...annotation, file: path };
  const place = `${file}:${typeof span === 'number' ? span : span[0]}`;
  const { message } = unplaced;
  return { ...unplaced, message: message.includes(place) ? message : `${place}: ${message}` };
}

function renderCommand({ severity, title, message, file, span }: Annotation): string {
  const place = file && { file };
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

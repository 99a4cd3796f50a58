import { createHash } from 'node:crypto';
import type { Layout } from '../../spec/layout.js';
import { readBlocks } from '../../spec/markdown.js';
import { outlineOf, summarise } from '../../spec/outline.js';
import type { SourceText } from '../source-text.js';
import type { Erratum } from './erratum.js';

const HASH_LENGTH = 12;
const FENCE = /^[\s>]*(```|~~~)/;

/** The lines of a file that an erratum may edit. */
export interface Section {
  line: number;
  endLine: number;
  isTest: boolean;
}

/** Finds the sections of a file that errata are about. `path` is absolute, with forward slashes. */
export function sectionFinder(
  source: SourceText,
  path: string,
  layout: Layout,
): (erratum: Erratum) => Section[] {
  const { tests } = outlineOf({ ...summarise(layout), variants: [] }, path, path);
  return (erratum) => {
    if ('id' in erratum) {
      const named = tests.filter(({ id }) => id === erratum.id);
      return named.map(({ line, endLine }) => ({ line, endLine, isTest: true }));
    }
    return path.endsWith(`/${erratum.file}`) ? underHeading(source, erratum.heading) : [];
  };
}

function underHeading({ text, lines }: SourceText, title: string): Section[] {
  const headings = readBlocks(text).blocks.filter((block) => block.kind === 'heading');
  return headings
    .filter((heading) => heading.text === title)
    .map(({ line, depth }) => {
      const next = headings.find((other) => other.line > line && other.depth <= depth);
      return { line, endLine: (next?.line ?? lines.length + 1) - 1, isTest: false };
    });
}

/**
 * A digest of a section's code blocks and tables, or of its prose if it has no code. Errata files
 * store it, so what goes into it must not change.
 */
export function hashOf({ lines }: SourceText, { line, endLine }: Section): string {
  const own = lines.slice(line - 1, endLine).map((text) => text.trimEnd());
  let fenced = false;
  const code = own.filter((text) => {
    if (!FENCE.test(text)) return fenced || text.startsWith('|');
    fenced = !fenced;
    return false;
  });
  const content = (own.some((text) => FENCE.test(text)) ? code : own).filter(Boolean);
  return createHash('sha256').update(content.join('\n')).digest('hex').slice(0, HASH_LENGTH);
}

import { nearest } from '../diagnostics/nearest.js';
import { TEST_ID_LINE } from './fences.js';
import { mention, type Mention, type Problem } from './layout.js';
import type { Paragraph } from './markdown.js';

/** A short label, and one word after it. */
const LABELLED = /^[\s>*_+-]*([A-Za-z][\w .-]{0,14}?)[*_]*\s*[:;=–—-]?[*_]*\s+`?([\w./-]+)`?\s*$/;
const ID = /^[\w-]+\/(?:unit|integration|proxy)\/(?!.*\.\w+$)[^/]+\/[^/]+$/;
const LABELS = ['testid', 'testidentifier', 'testcaseid', 'testname'];

/** The Test IDs in a paragraph. One with a misspelt label counts, so that its test is not lost. */
export function testIds({ lines, line }: Paragraph): { id: Mention; misspeltLabel?: Problem }[] {
  return lines.flatMap((source, index) => {
    const rest = TEST_ID_LINE.exec(source)?.[1];
    if (rest !== undefined) {
      const id = (/`([^`]*)`/.exec(rest)?.[1] ?? rest.replace(/[*`]/g, '')).trim();
      return { id: mention(id, source, line + index) };
    }
    const [, label, id] = LABELLED.exec(source) ?? [];
    if (!label || !id || !meansTestId(label, id)) return [];
    const { span } = mention(label, source, line + index);
    const message = /^test[ -]?id$/i.test(label)
      ? 'expected a colon after the label Test ID'
      : `unknown label "${label}"; did you mean Test ID?`;
    return { id: mention(id, source, line + index), misspeltLabel: { span, message } };
  });
}

function meansTestId(label: string, value: string): boolean {
  const letters = label.replace(/[^a-z]/gi, '').toLowerCase();
  if (ID.test(value)) return letters === 'id' || nearest(letters, LABELS).length > 0;
  return /^\w+[ _-][A-Z]{2}$/.test(label) && nearest(letters, ['testid']).length > 0;
}

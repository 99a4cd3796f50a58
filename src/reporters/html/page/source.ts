import type { PageTest } from '../page-data.js';
import { h, prose, type Child } from './dom.js';
import { sdkName } from './rows.js';

interface Mark {
  tone: string;
  text: string;
}

const FENCE = /^\s*(`{3,}|~{3,})/;
/** A list item, a table row or a bold label. Any other line of prose goes on from the one above. */
const NEW_BLOCK = /^\s*([-*|]|\d+\.)/;
/** What the page shows already, and lines that only rule a table or a section. */
const NOISE = /^\s*$|^\W*Test ID\b|^[\s|:-]+$/i;

/** A test as its file has it, with each line that failed, was not reached or was corrected. */
export function testSource(test: PageTest): Child {
  if (!test.source) return null;
  const marks = marksOf(test);
  const blocks: Child[] = [];
  let code: HTMLElement | null = null;
  let paragraph: HTMLElement | null = null;
  for (const [at, text] of test.source.text.split('\n').entries()) {
    const line = test.source.line + at;
    const heading = /^#{1,6}\s+(.*)/.exec(text)?.[1];
    const continued: HTMLElement | null = NEW_BLOCK.test(text) ? null : paragraph;
    paragraph = null;
    if (FENCE.test(text)) {
      code = code ? null : h('pre', {});
      blocks.push(code);
    } else if (code) {
      code.append(codeLine(line, text, marks.get(line) ?? []));
    } else if (heading !== undefined) {
      blocks.push(at > 0 && h('h5', {}, heading));
    } else if (!NOISE.test(text)) {
      const sentence = text.replaceAll('**', '').replace(/^\s*\||\|\s*$/g, '');
      paragraph = continued ?? h('p', {});
      if (!continued) blocks.push(paragraph);
      paragraph.append(h('span', {}, prose(sentence), ' '));
    }
  }
  return [h('h4', {}, 'Source and steps'), h('div', { class: 'source' }, blocks)];
}

function codeLine(line: number, text: string, marks: Mark[]): HTMLElement {
  const isComment = /^\s*(#|\/\/)/.test(text);
  return h(
    'span',
    { class: marks[0] ? `line marked ${marks[0].tone}` : 'line' },
    h('span', { class: 'gutter' }, String(line)),
    h(
      'span',
      { class: isComment ? 'comment' : undefined },
      text || ' ',
      marks.map(({ tone, text }) => text && h('em', { class: `badge ${tone}` }, text)),
    ),
  );
}

function marksOf({ results, corrections }: PageTest): Map<number, Mark[]> {
  const marks = new Map<number, Mark[]>();
  const add = (line: number, tone: string, text: string): void =>
    void marks.set(line, [...(marks.get(line) ?? []), { tone, text }]);
  results.forEach((result, sdk) => {
    const where = sdkName(sdk) ? ` on ${sdkName(sdk)}` : '';
    const rows = result?.failure?.isOwn ? result.failure.rows : [];
    rows.forEach(({ line }, at) => add(line, 'bad', at === 0 ? result!.status + where : ''));
    for (const line of result?.unreached ?? []) add(line, 'open', `not reached${where}`);
  });
  for (const { line, name } of corrections) if (line) add(line, 'mended', `corrected: ${name}`);
  return marks;
}

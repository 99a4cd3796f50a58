import type { Nodes } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { readFence, TEST_ID_LINE, type Fence } from './fences.js';
import type { Problem } from './layout.js';
import { limit } from './limits.js';
import { recentlyRead } from './recent.js';

export interface Heading {
  kind: 'heading';
  line: number;
  depth: number;
  text: string;
}
export interface Paragraph {
  kind: 'paragraph';
  line: number;
  lines: string[];
}
export type Code = Fence & { kind: 'code' };
export type Block = Heading | Paragraph | Code;

/** Where remark found a block, in lines from the start of its input. */
interface Shape {
  type: string;
  depth: number;
  first: number;
  last: number;
}

// remark's cost is per character, and only block structure is wanted of it. So it is given the
// file's skeleton: the marks that start each line, without words or code. That is cut wherever no
// block can be open, and most pieces repeat an earlier one. Text is taken from the source, by line.
const remark = unified().use(remarkParse).freeze();
const shapesBySkeleton = new Map<string, Shape[]>();
const LINE_MARKS = /^[ \t>#*+=_\d.)-]{0,40}/;
const INTERRUPTS = /^(?:#{1,6}|[-*+]) +\S/;
const AT_MARGIN = /^\S/;

/** The headings, paragraphs and code blocks of a Markdown file, in order. */
export const readBlocks = recentlyRead(1, findBlocks);

function findBlocks(text: string): { blocks: readonly Block[]; problems: readonly Problem[] } {
  const lines = withoutFrontMatter(plainSpaces(text).split('\n'));
  limit('lines', lines.length, 1);
  let unclosed = 0;
  const blocks: Block[] = [];
  const problems: Problem[] = [];
  let skeleton: string[] = [];
  let sources: number[] = [];
  const flush = () => {
    for (const shape of shapesOf(skeleton.join('\n'))) {
      const [first, last] = [sources[shape.first]!, sources[shape.last]!];
      blocks.push(toBlock(shape, lines.slice(first, last + 1), first + 1));
    }
    [skeleton, sources] = [[], []];
  };
  for (let index = 0; index < lines.length;) {
    const line = lines[index]!;
    const fenced = /```|~~~/.test(line) ? readFence(lines, index) : null;
    if ((skeleton.at(-1) === '' ? AT_MARGIN : INTERRUPTS).test(line)) flush();
    limit('lines in one quotation or list item', skeleton.length, index + 1);
    sources.push(index);
    if (fenced) {
      if (fenced.fence.unclosed) limit('unclosed fences', ++unclosed, index + 1);
      blocks.push({ kind: 'code', ...fenced.fence });
      skeleton.push('');
      index = fenced.next;
    } else if (/^\s*<!--/.test(line) && !/-->\s*\S/.test(line)) {
      skeleton.push('');
      index = skipComment(lines, index, problems);
    } else {
      const marks = LINE_MARKS.exec(line)![0];
      skeleton.push(marks.length < line.length ? `${marks}x` : marks);
      // The middle of a run of plain or blank lines tells remark nothing.
      if (/^(?:x\nx\nx|\n\n)$/.test(skeleton.slice(-3).join('\n'))) {
        for (const each of [skeleton, sources]) each.splice(-2, 1);
      }
      index++;
    }
  }
  flush();
  return { blocks: blocks.sort((a, b) => a.line - b.line), problems };
}

/** Non-breaking spaces become spaces, except between quotes, where they are data. */
function plainSpaces(text: string): string {
  if (!/[\u00a0\u202f]/.test(text)) return text;
  return text.replace(/"(?:[^"\\\n]|\\.){0,200}"|[\u00a0\u202f]/g, (found) =>
    found.length > 1 ? found : ' ',
  );
}

function withoutFrontMatter(lines: string[]): string[] {
  const rule = lines[0]?.trimEnd();
  if ((rule !== '---' && rule !== '+++') || !/^[\w"-]+\s*[:=]/.test(lines[1] ?? '')) return lines;
  const end = lines.findIndex((line, index) => index > 0 && [rule, '...'].includes(line.trimEnd()));
  return lines.fill('', 0, end + 1);
}

function skipComment(lines: string[], start: number, problems: Problem[]): number {
  for (let index = start; index < lines.length; index++) {
    if (lines[index]!.includes('-->')) return index + 1;
  }
  const span = [start + 1, 1, start + 1, lines[start]!.length + 1] as const;
  problems.push({ span, message: 'this comment has no closing -->, so it hides all below it' });
  return lines.length;
}

function shapesOf(skeleton: string): Shape[] {
  let shapes = shapesBySkeleton.get(skeleton);
  if (!shapes) shapesBySkeleton.set(skeleton, (shapes = leaves(remark.parse(skeleton))));
  return shapes;
}

function leaves(node: Nodes): Shape[] {
  if (node.type === 'heading' || node.type === 'paragraph' || node.type === 'code') {
    const { start, end } = node.position!;
    const depth = node.type === 'heading' ? node.depth : 0;
    return [{ type: node.type, depth, first: start.line - 1, last: end.line - 1 }];
  }
  return 'children' in node ? node.children.flatMap(leaves) : [];
}

function toBlock({ type, depth }: Shape, lines: string[], line: number): Block {
  if (type === 'heading' && lines.length === 1) {
    const text = lines[0]!.slice(lines[0]!.indexOf('#') + depth).trim();
    return { kind: 'heading', line, depth, text: text.replace(/\s#+$/, '').trim() };
  }
  // Prose with a rule straight under it is an underlined heading only by accident.
  const prose = type === 'paragraph' || lines.some((each) => TEST_ID_LINE.test(each));
  if (type === 'heading' && !prose && lines.length === 2 && !/\.\s*$/.test(lines[0]!)) {
    return { kind: 'heading', line, depth, text: lines[0]!.trim() };
  }
  if (type === 'code' && !prose) {
    const margin = /^\s*/.exec(lines[0]!)![0];
    const text = lines.map((each) => (each.startsWith(margin) ? each.slice(margin.length) : each));
    return { kind: 'code', language: '', line, column: margin.length + 1, text: text.join('\n') };
  }
  return { kind: 'paragraph', line, lines };
}

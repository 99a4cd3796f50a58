// Text edits, and how positions move through them.

/** Replaces the text from `start` up to `end`, both offsets into the file. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** Edits of one text, sorted and not overlapping. */
export type Pass = readonly TextEdit[];

export function toPass(edits: readonly TextEdit[]): Pass {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function overlap(a: TextEdit, b: TextEdit): boolean {
  return a.start < b.end && b.start < a.end;
}

export function applyPass(text: string, pass: Pass): string {
  let done = 0;
  let result = '';
  for (const edit of pass) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** Where an offset was before the passes. One inside new text goes to that side of its edit. */
export function offsetBefore(passes: readonly Pass[], offset: number, side: Side): number {
  return passes.reduceRight((at, pass) => moved(inverse(pass), at, side), offset);
}

export function offsetAfter(passes: readonly Pass[], offset: number, side: Side): number {
  return passes.reduce((at, pass) => moved(pass.map(extentOf), at, side), offset);
}

type Side = 'start' | 'end';

interface Extent {
  start: number;
  end: number;
  newLength: number;
}

function extentOf({ start, end, text }: TextEdit): Extent {
  return { start, end, newLength: text.length };
}

function inverse(pass: Pass): Extent[] {
  let shift = 0;
  return pass.map(({ start, end, text }) => {
    const from = start + shift;
    shift += text.length - (end - start);
    return { start: from, end: from + text.length, newLength: end - start };
  });
}

function moved(extents: readonly Extent[], offset: number, side: Side): number {
  let shift = 0;
  for (const { start, end, newLength } of extents) {
    if (offset < start || (offset === start && side === 'start')) break;
    if (offset === start && end > start) break;
    if (offset < end) return start + shift + (side === 'end' ? newLength : 0);
    shift += newLength - (end - start);
  }
  return offset + shift;
}

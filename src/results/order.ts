import type { TestInfo } from '../spec/model.js';

/** By code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** The order of results.json: by file, then line, then variant. */
export function bySourceOrder(a: TestInfo, b: TestInfo): number {
  return (
    compareText(a.file, b.file) ||
    a.line - b.line ||
    compareText(a.variant ?? '', b.variant ?? '') ||
    compareText(a.id, b.id)
  );
}

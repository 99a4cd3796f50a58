import type { Mention } from '../spec/layout.js';
import { isSpecPoint, isWithin } from '../spec/spec-points.js';
import type { Clauses } from './features.js';
import { fault, type Fault } from './finding.js';

type PointChecker = (point: Mention, file: string) => Fault[];

export function pointChecker(clauses: Clauses | null): PointChecker {
  if (!clauses) return () => [];
  const { find, all } = clauses;
  return ({ text, span }, file) => {
    const clause = find(text);
    if (clause?.retired) {
      const notes = [`${clause.file}:${clause.line}: ${clause.text.split('\n')[0]}`];
      return [fault('retired-point', { file, span, message: `${text} is retired`, notes })];
    }
    // Letters alone, as in rest/unit/TG/…, name a family of clauses.
    if (clause || (!isSpecPoint(text) && all.some(({ id }) => isWithin(id, text)))) return [];
    const above = all.findLast(({ id }) => isWithin(text, id))?.id;
    const hint = above ? `; the nearest clause above it is ${above}` : '';
    const message = `no features spec defines ${text}${hint}`;
    return [fault('unknown-point', { file, span, message })];
  };
}

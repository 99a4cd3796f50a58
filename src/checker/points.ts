import { clauseFinder, type FeaturesSpec } from '../coverage/features.js';
import type { Mention } from '../spec/layout.js';
import { isSpecPoint, isWithin } from '../spec/spec-points.js';
import { fault, type Fault } from './finding.js';

export type PointChecker = (point: Mention, file: string) => Fault[];

export function pointChecker(specs: FeaturesSpec[]): PointChecker {
  if (specs.length === 0) return () => [];
  const find = clauseFinder(specs);
  const ids = specs.flatMap(({ clauses }) => clauses.map(({ id }) => id));
  return ({ text, span }, file) => {
    const clause = find(text);
    if (clause?.retired) {
      const notes = [`${clause.file}:${clause.line}: ${clause.text.split('\n')[0]}`];
      return [fault('retired-point', { file, span, message: `${text} is retired`, notes })];
    }
    // Letters alone, as in rest/unit/TG/…, name a family of clauses.
    if (clause || (!isSpecPoint(text) && ids.some((id) => isWithin(id, text)))) return [];
    const above = ids.findLast((id) => isWithin(text, id));
    const hint = above ? `; the nearest clause above it is ${above}` : '';
    const message = `no features spec defines ${text}${hint}`;
    return [fault('unknown-point', { file, span, message })];
  };
}

import { resolve, sep } from 'node:path';
import type { Errata } from '../corrections/errata/load.js';
import { revise } from '../corrections/revise.js';
import type { Fault } from './finding.js';

/** What `run` would correct in a file and `fix` would write, and the errata that do not fit it. */
export function correctionFaults(file: string, text: string, errata: Errata, cwd: string): Fault[] {
  const path = resolve(cwd, file).split(sep).join('/');
  const { corrections, rejections } = revise(text, { path, errata: errata.all() });
  const mistakes = corrections.map(({ name, message, clause, span }): Fault => {
    const notes = [`See ${clause}. Runs correct this; \`uts-runner fix\` writes the correction.`];
    return { rule: name, severity: 'warning', file, span, message, notes, correctable: true };
  });
  const unused = rejections.map(({ span, message, notes }): Fault => ({
    rule: 'unused-erratum',
    severity: 'warning',
    file,
    span,
    message,
    notes,
  }));
  return [...mistakes, ...unused];
}

import type { Diagnostic } from '../diagnostics/diagnostic.js';

export type Severity = 'error' | 'warning';

/** Each rule's usual severity. An error stops a test from running as written, or being told apart. */
const RULES = {
  file: 'error',
  syntax: 'error',
  'undefined-name': 'error',
  'unknown-type': 'error',
  'unknown-member': 'error',
  'unknown-argument': 'error',
  'unknown-constant': 'error',
  'duplicate-id': 'error',
  'malformed-id': 'error',
  'missing-file': 'error',
  idl: 'warning',
  'missed-insert': 'warning',
  'missing-id': 'warning',
  'no-check': 'warning',
  'not-run': 'warning',
  'unknown-point': 'warning',
  'retired-point': 'warning',
} satisfies Record<string, Severity>;

/** One of these, `unused-erratum`, or the name of a correction. */
export type Rule = keyof typeof RULES | (string & {});

export interface Fault extends Diagnostic {
  rule: Rule;
  severity: Severity;
  correctable?: true;
}

/** A fault as `check --json` prints it. */
export interface Finding {
  rule: Rule;
  severity: Severity;
  message: string;
  file: string;
  line: number;
  column: number;
  endLine: number;
  /** Exclusive. */
  endColumn: number;
  /** Runs correct it, and `fix` writes the correction. */
  correctable?: true;
  /** The place, the source with carets, and any notes, as plain text. */
  frame: string;
}

export function fault(
  rule: keyof typeof RULES,
  diagnostic: Diagnostic,
  severity?: Severity,
): Fault {
  return { ...diagnostic, rule, severity: severity ?? RULES[rule] };
}

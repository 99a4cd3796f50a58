import type { Diagnostic } from '../diagnostics/diagnostic.js';

export interface FixOptions {
  /** Files, folders or globs. */
  paths: string[];
  /** The rules to apply, by name; `erratum` stands for the errata. Default: all. */
  rule?: string[];
  /** Files of errata, besides those that ship. */
  errata?: string[];
  /** Gives a patch, and changes no file. */
  diff?: boolean;
  cwd?: string;
}

export interface FixResult {
  /** The files that were changed, or that the patch changes. */
  files: { file: string; corrections: { name: string; line: number }[] }[];
  /** With `diff`, a patch for `git apply` in the root of the specs' repository. */
  patch: Uint8Array;
  /** An `error` is a file that was left as it was. A `warning` is an erratum that was not applied. */
  problems: (Diagnostic & { severity: 'error' | 'warning' })[];
}

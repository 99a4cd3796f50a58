import type { Node } from '../language/ast.js';
import type { Code } from './code.js';

const COMMENT = /(?:^|\s)(?:#|\/\/)\s?(.*)$/;
const DIRECTIVE =
  /^\s*(?:uts-runner:\s*)?as[- ]written\b(?::?\s*([a-z]+(?:-[a-z\d]+)+(?:\s*,\s*[a-z\d-]+)*))?/;
const ON_PURPOSE = /\b(on purpose|deliberate(ly)?|intentional(ly)?|purposely)\b/i;
const MALFORMED = /\b(malformed|ill-formed|incomplete)\b/i;

/**
 * Whether a comment asks that a mistake stay. `# as-written`, with or without the names of rules,
 * holds for the whole test, and so does a comment that calls something malformed on purpose. Any
 * other "on purpose" holds for the statement that it stands in or above.
 */
export function isMeantAsWritten(code: Code, at: Node, rule: string): boolean {
  if (isExempt(code.lines(), rule)) return true;
  const { source } = code;
  let [first, , last] = code.statementOf(at).at;
  while (/^[\s>]*(#|\/\/)/.test(source.lines[first - 2] ?? '')) first--;
  last = Math.max(last, at.at[2]);
  return commentsIn(source.lines.slice(first - 1, last)).some((comment) =>
    ON_PURPOSE.test(comment),
  );
}

/** Whether a comment in a test's `lines` keeps a rule off the whole test. */
export function isExempt(lines: string[], rule: string): boolean {
  return commentsIn(lines).some((comment) => exemptsTest(comment, rule));
}

function exemptsTest(comment: string, rule: string): boolean {
  const directive = DIRECTIVE.exec(comment);
  if (directive) return directive[1]?.split(/\s*,\s*/).includes(rule) ?? true;
  return ON_PURPOSE.test(comment) && MALFORMED.test(comment);
}

function commentsIn(lines: string[]): string[] {
  return lines.flatMap((line) => COMMENT.exec(line.replace(/"(?:[^"\\]|\\.)*"/g, '""'))?.[1] ?? []);
}

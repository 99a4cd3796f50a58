import type { Part } from './layout.js';
import { definedBy, freeIn, type ParsedBlock } from './parsed.js';

export interface ParsedPart extends Part {
  program: ParsedBlock;
}

export interface Case {
  label: string;
  parts: ParsedPart[];
}

/**
 * Splits a test into sub-cases that each get a fresh world. One that leans on the variables of
 * another goes on from it instead. A Setup above all the sub-cases runs before each.
 */
export function splitCases(parts: ParsedPart[]): Case[] {
  if (!parts.some(({ opens }) => opens)) return [{ label: '', parts }];
  const leading = parts.findIndex(({ role, opens }) => role !== 'setup' || opens);
  const shared = parts.slice(0, leading);
  const runs: ParsedPart[][] = [];
  for (const part of parts.slice(leading)) {
    if (part.opens || runs.length === 0) runs.push([]);
    runs.at(-1)!.push(part);
  }
  const common = defined(shared);
  const cases: Case[] = [];
  for (const run of runs) {
    const { label = '', certain = false } = run[0]!.opens ?? {};
    const previous = cases.at(-1);
    const reads = freeIn(run.map(({ program }) => program));
    const usesShared = reads.some((name) => common.has(name));
    if (previous) {
      const own = defined(previous.parts.filter((part) => !shared.includes(part)));
      const leans = reads.some((name) => own.has(name) && !common.has(name));
      const named = certain && previous.parts.some(({ opens }) => opens?.certain);
      if (leans || !isComplete(previous, certain) || (usesShared && !named)) {
        previous.parts.push(...run);
        continue;
      }
    }
    const rebuilds = previous && !usesShared && !previous.parts.some(({ opens }) => opens);
    cases.push({ label, parts: [...(rebuilds ? [] : shared), ...run] });
  }
  return cases;
}

/** A section that only prepares, with no steps and no check, leads into the next. */
function isComplete({ parts }: Case, nextIsNamed: boolean): boolean {
  return parts.some(
    ({ role, code }) =>
      role === 'assertions' ||
      (role === 'steps' && nextIsNamed) ||
      /^[ \t]*ASSERT\b|\bFAILS WITH\b/m.test(code.text),
  );
}

function defined(parts: ParsedPart[]): Set<string> {
  return definedBy(parts.map(({ program }) => program));
}

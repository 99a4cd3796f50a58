import type { CorrectedSpecs } from '../corrections/corrected-specs.js';
import { isExempt } from '../corrections/on-purpose.js';
import { walk } from '../language/walk.js';
import type { FillIn, SpecFacts } from '../library/spec-facts.js';
import { maskSecrets } from '../results/mask.js';
import type { AppliedCorrection } from '../results/results.js';
import type { CompiledTest, Scenario, TestInfo } from '../spec/model.js';

/** The corrections of one test: the edits to its code, and what the library fills in as it runs. */
export class TestCorrections {
  private readonly filledIn = new Set<FillIn>();

  constructor(
    private readonly test: TestInfo,
    private readonly specs: CorrectedSpecs,
  ) {}

  factsOf(scenario: Scenario): SpecFacts {
    return {
      fillIn: (name) => {
        if (!this.specs.corrects || isExempt(this.linesOf(scenario), name)) return false;
        this.filledIn.add(name);
        return true;
      },
      mentions: (pattern) => mentions(scenario, pattern),
    };
  }

  applied(compiled: CompiledTest): AppliedCorrection[] {
    const { test, specs } = this;
    const edits = specs
      .correctionsOf(test, compiled)
      .map(({ name, span, file, message, clause, correctedLines }) => ({
        ...{ name, line: span[0], message, clause },
        ...(file === test.file ? { code: this.codeAt(correctedLines) } : { file }),
      }));
    const message = 'made while the test ran, as no rule could find the place in its text';
    return [...edits, ...[...this.filledIn].map((name) => ({ name, line: test.line, message }))];
  }

  private codeAt(stretches: [first: number, last: number][]): string {
    const { file, tier } = this.test;
    const lines = this.specs.runningLines(file);
    const parts = stretches.map(([first, last]) => lines.slice(first - 1, last).join('\n'));
    const code = [...new Set(parts)].join('\n…\n');
    return tier === 'unit' ? code : maskSecrets(code);
  }

  /** The test's own code, with the comments above its first statement. */
  private linesOf({ body }: Scenario): string[] {
    return body.flatMap(({ file, statements }) => {
      const lines = this.specs.runningLines(file);
      let first = statements[0]?.at[0] ?? 1;
      while (/^\s*(#|\/\/|$)/.test(lines[first - 2] ?? '```')) first--;
      return lines.slice(first - 1, statements.at(-1)?.at[2] ?? 0);
    });
  }
}

function mentions({ setup, body }: Scenario, pattern: RegExp): boolean {
  let found = false;
  walk(
    [...setup, ...body].flatMap(({ statements }) => statements),
    (node) => {
      if (node.kind === 'literal') found ||= pattern.test(String(node.value));
      if (node.kind === 'regex') found ||= pattern.test(node.pattern);
    },
  );
  return found;
}

// Checks that no test would run. They must not leave a test passing as if they had held.
import { paragraphs } from './citations.js';
import { mention, UNNAMED_TEST, type Layout, type Problem, type TestLayout } from './layout.js';
import type { Code } from './markdown.js';
import { hasCheck, isIllustration, isPseudo, type Section } from './sections.js';
import { withoutFunctions } from './shared-code.js';

const MARKS = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(?:`(?=[^`]*`\s*$))?/;
const CHECK_LINE =
  /^(?:ASSERT|AWAIT_STATE|EXPECT)[ (](?:.*(?:[=!]=|[<>]| [A-Z_]{2,} |\w\.\w+\()|(?:NOT )?[\w.]+\W*$)|^(?:AWAIT .* FAILS WITH\b|poll_until\w*\()/;
const MAKES_CLIENT = /= *(?:Rest|Realtime)\w*\(/;

/** Lines of prose that are checks, but for the fence around them. */
export function unfencedChecks(sections: Section[]): Problem[] {
  const blocks = sections.flatMap((section) => section.blocks);
  const inProse = paragraphs(blocks).flatMap(({ lines, line }) =>
    lines.flatMap((source, index) => {
      const code = source.replace(MARKS, '');
      if (!CHECK_LINE.test(code)) return [];
      const { span } = mention(code.trimEnd(), source, line + index);
      return { span, message: 'this check is not run: put it in a pseudo code block' };
    }),
  );
  const besideFences = blocks.flatMap((block): Problem | [] => {
    if (block.kind !== 'code' || !CHECK_LINE.test(block.remark ?? '')) return [];
    const span = [block.line - 1, block.column, block.line - 1, block.column + 3] as const;
    return { span, message: 'the check on this line is not run: put it below the fence' };
  });
  return [...inProse, ...besideFences];
}

/**
 * Reports the checks in sections that are part of no test. They make the nearest test invalid, since
 * its author may have meant them for it. Code that makes its own client is a test with no ID instead.
 */
export function reportStrayChecks(
  sections: Section[],
  setUps: Code[],
  layout: Layout,
  lines: string[],
): void {
  const live = sections.filter((section) => !isIllustration(section));
  const strays = unfencedChecks(live);
  for (const block of live.flatMap(({ blocks }) => blocks)) {
    if (block.kind !== 'code' || setUps.includes(block) || !holdsChecks(block)) continue;
    const source = lines[block.line - 2] ?? '';
    const { span } = mention(source.trim(), source, block.line - 1);
    if (MAKES_CLIENT.test(block.text)) {
      const stray = { span, message: UNNAMED_TEST };
      layout.strays.push(stray);
      layout.unnamedTests.push(stray);
    } else {
      const message = 'these checks are not run: move them into a test, or give them a Test ID';
      strays.push({ span, message });
    }
  }
  for (const stray of strays) nearestTest(layout.tests, stray.span[0]).errors.push(stray);
}

function holdsChecks(block: Code): boolean {
  if (isPseudo(block)) return hasCheck({ text: withoutFunctions(block) });
  return !/^(markdown|md)$/.test(block.language) && /^[ \t]*ASSERT /m.test(block.text);
}

function nearestTest(tests: TestLayout[], line: number): TestLayout {
  return tests.findLast((test) => test.line <= line) ?? tests[0]!;
}

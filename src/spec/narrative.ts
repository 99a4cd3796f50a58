// Some tests put Given/When/Then sentences in a code fence. They describe a test, but are not one.
import type { Snippet } from './layout.js';

const STEP = /^(?:Given|When|Then|And|But) \S/;
/** A name for a text that the sentences go on to mention. */
const NAMING = /^\w+ = "[^"]*"$/;
const CODE = /\b(?:ASSERT|AWAIT|AWAIT_STATE|FAILS WITH|poll_until\w*)\b/;

/** Whether a test's blocks hold sentences, with their indented details, and nothing that acts. */
export function isNarrative(blocks: Snippet[]): boolean {
  if (!blocks.some(({ text }) => /^Then /m.test(text))) return false;
  return blocks.every(({ text }) => {
    let inStep = false;
    return text.split('\n').every((line) => {
      if (/^\s*(?:#|$)/.test(line)) return true;
      if (CODE.test(line)) return false;
      if (/^\s/.test(line)) return inStep;
      inStep = STEP.test(line);
      return inStep || NAMING.test(line.trimEnd());
    });
  });
}

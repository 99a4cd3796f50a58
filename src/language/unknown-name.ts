// What to tell the author of a name that nothing defines, in `check` and in a run alike.
import { isSlipOf, nearest } from '../diagnostics/nearest.js';

const OTHER_FRAMEWORKS =
  /^(?:expect|XCTAssert\w*|assert_?(?:equals?|true|false|that|(?:not_?)?null))$/i;
const HTTP_METHOD = /^(?:GET|POST|PUT|PATCH|DELETE)$/;

/** The end of the message, from its semicolon on. Empty if there is nothing to add. */
export function adviceOnUnknown(name: string, known: readonly string[]): string {
  if (OTHER_FRAMEWORKS.test(name)) return '; write a check as ASSERT a == b';
  if (HTTP_METHOD.test(name)) return `; as text, it needs quotes: "${name}"`;
  const others = [...known, 'null', 'true', 'false'].filter((other) => other !== name);
  const meant = nearest(name, others, { count: 5 }).find((other) => isPlausible(name, other));
  if (meant) return `; did you mean ${meant}?`;
  return name === 'error' ? '; FAILS WITH error, or CATCH error, would set it' : '';
}

/** Two edits turn a short name into many others, so it must be closer than a long one. */
function isPlausible(name: string, other: string): boolean {
  if (name === 'error' && /^error$/i.test(other)) return false;
  const [written, meant] = [name.toLowerCase(), other.toLowerCase()];
  if (written.length > 5 || written === meant || isSlipOf(written, meant)) return true;
  const [shorter, longer] = [written, meant].sort((a, b) => a.length - b.length) as [
    string,
    string,
  ];
  const hasItsLetters = [...shorter].every((letter) => longer.includes(letter));
  return shorter.length > 1 && longer.length - shorter.length <= 1 && hasItsLetters;
}

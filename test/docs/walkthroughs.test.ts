// `npm run walkthroughs` follows the real pages. This shows that it would notice a wrong one.
import { expect, onTestFinished, test } from 'vitest';
import { follow } from '../../scripts/walkthroughs/follow.js';
import { Project } from '../../scripts/walkthroughs/project.js';

const PAGE = [
  ['text save=tides.txt', 'ebb 1\nflood 2'],
  ['diff edit=tides.txt', '-flood 2\n+flood 3'],
  ['sh', 'cat tides.txt\ngrep slack tides.txt # exits 1'],
  ['text', 'ebb …\nflood 3'],
  ['text show=tides.txt', 'ebb 1'],
]
  .map(([info, text]) => `\`\`\`${info}\n${text}\n\`\`\`\n`)
  .join('');

function open(markdown: string) {
  const project = new Project(() => {});
  onTestFinished(() => project.remove());
  return follow('page.md', markdown, project);
}

test('a page that is right is followed to its end', () => expect(open(PAGE)).toBe(true));

test.each([
  [' # exits 1', '', /page.md:11: grep slack tides.txt exited 1, not 0/],
  ['ebb …\nflood 3', 'flood 3\nebb …', /page.md:13: the line "ebb …" is missing or out of order/],
  ['ebb …', 'ebb', /the line "ebb" is missing/],
  ['-flood 2', '-flood 4', /page.md:5: tides.txt must hold the old lines exactly once/],
  ['show=tides.txt\nebb 1', 'show=tides.txt\nebb 2', /the line "ebb 2" is missing/],
  ['```sh', '```bash', /page.md:9: expected sh, text/],
])('a page with %j changed to %j is refused', (right, wrong, message) => {
  expect(() => open(PAGE.replace(right, wrong))).toThrow(message);
});

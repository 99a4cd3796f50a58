import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, writeProject } from '../support/cli.js';

const block = (heading, code) => `### ${heading}\n\n\`\`\`pseudo\n${code}\n\`\`\`\n`;
const spec = (n, ...blocks) => `## RSC1 - Case ${n}\n\n${blocks.join('\n')}\n`;

test('a fixture that a Setup loads serves other tests, but its other variables do not', async () => {
  const dir = writeProject({
    'uts/rest/unit/sizes.json': '[3, 5]',
    'uts/rest/unit/sizes.md': [
      '# Sizes\n',
      spec(
        1,
        block('Setup', 'sizes = load_json("uts/rest/unit/sizes.json")\nleast = 3'),
        block('Assertions', 'ASSERT sizes[0] == least'),
      ),
      spec(2, block('Assertions', 'ASSERT sizes[1] == 5')),
      spec(3, block('Assertions', 'ASSERT least == 3')),
    ].join('\n'),
  });
  const { stdout } = await cli(['run', 'uts', '--no-cache'], { cwd: dir });
  rmSync(dir, { recursive: true, force: true });
  expect(stdout).toContain('2 passed');
  expect(stdout).toContain('unknown name least');
});

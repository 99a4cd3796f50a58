import { expect, it } from 'vitest';
import { discover } from '../../src/spec/discover.js';
import { SpecStore } from '../../src/spec/store.js';
import { describeRealSpecs, SPEC_REPO } from '../support/real-specs.js';

describeRealSpecs('reading the real specs', () => {
  it('finds each Test ID outside the guides, and puts each of a test’s blocks in it', async () => {
    const store = new SpecStore({ cwd: SPEC_REPO, cache: false });
    const files = discover(['.'], SPEC_REPO).map(({ file }) => file);
    expect(files.length).toBeGreaterThan(100);
    for (const file of files) {
      const { tests, problems } = await store.layout(file);
      const lines = store.lines(file);
      const written = lines.flatMap((line) => /^\*\*Test ID\*\*: `(.*)`/.exec(line)?.[1] ?? []);
      expect(problems, file).toEqual([]);
      expect(tests.flatMap(({ id }) => id?.text ?? [])).toEqual(
        file.startsWith('uts/docs/') ? [] : written,
      );
      const run = new Set(tests.flatMap(({ parts }) => parts.map(({ code }) => code.line - 1)));
      const dropped = tests.flatMap(({ line, endLine }) =>
        lines.flatMap((text, index) =>
          text === '```pseudo' && index >= line && index < endLine && !run.has(index + 1)
            ? `${file}:${index + 1}`
            : [],
        ),
      );
      expect(dropped).toEqual([]);
    }
  });
});

import { SpecStore } from '../../src/spec/store.js';
import { project } from '../support/cli.js';

export const block = (code: string, language = 'pseudo') => `\`\`\`${language}\n${code}\n\`\`\`\n`;
export const section = (heading: string, code: string) => `${heading}\n${block(code)}\n`;
export const head = (point: string, name: string, marks = '##') =>
  `${marks} ${point} - ${name}\n\n**Test ID**: \`rest/unit/${point}/${name}-0\`\n\n`;

/** The tests of `a.md`, each stage of a scenario given as the source lines that start a statement. */
export async function read(text: string | Uint8Array, others: Record<string, string> = {}) {
  const store = new SpecStore({ cwd: project({ 'a.md': text, ...others }), cache: false });
  const { tests, problems } = await store.outline('a.md');
  const source = (programs: any[]) =>
    programs.flatMap(({ file, statements }) =>
      statements.map(({ at }: any) => {
        const line = store.lines(file)[at[0] - 1]!;
        return line
          .slice(at[1] - 1)
          .replaceAll('\u00a0', ' ')
          .trim();
      }),
    );
  const compiled = [];
  for (const [index, info] of tests.entries()) {
    const { scenarios, errors } = await store.compile('a.md', index);
    const runs = scenarios.map(({ label, aliases, setup, body, teardown }) => {
      return {
        label,
        aliases,
        setup: source(setup),
        body: source(body),
        teardown: source(teardown),
      };
    });
    compiled.push({ ...info, scenarios, runs, errors, ...runs[0] });
  }
  return { tests: compiled, problems, store };
}

// Negates each check of each passing test in turn. Every one that is reached must fail its test.
import type { Location } from '../../src/diagnostics/diagnostic.js';
import { Session } from '../../src/runner/session.js';
import type { Selected } from '../../src/runner/select.js';
import type { Tier } from '../../src/spec/model.js';

type Mutant = Selected & { negate: { file: string; line: number; column: number } };

export async function negateAll(path: string, tier: Tier[]): Promise<boolean> {
  const session = new Session({ paths: [path], tier });
  try {
    const { selection } = await session.open();
    const mutants: Mutant[] = [];
    let passing = 0;
    const tests = selection.selected.map((selected) => ({ ...selected, listChecks: true }));
    await session.run(tests, ({ status }, { test, index }, { checks: reached = [] }) => {
      if (status !== 'passed') return;
      passing++;
      mutants.push(...distinct(reached).map((negate) => ({ test, index, negate })));
    });

    const survivors: string[] = [];
    await session.run(mutants, ({ id, status }, { negate }) => {
      if (status !== 'failed')
        survivors.push(`${id} is ${status} with ${negate?.file}:${negate?.line} negated`);
    });
    for (const survivor of survivors.sort()) console.log(survivor);
    const caught = mutants.length - survivors.length;
    console.log(
      `${passing} passing tests, ${mutants.length} checks negated, ${caught} failed their test`,
    );
    return mutants.length > 0 && survivors.length === 0;
  } finally {
    await session.close();
  }
}

function distinct(reached: Location[]): Mutant['negate'][] {
  const places = reached.map(({ file, span: [line, column] }) => ({ file, line, column }));
  return [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
}

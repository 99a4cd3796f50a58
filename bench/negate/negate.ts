// Negates, in turn, each check that a test reaches, with its corrections. Each must turn the run red:
// a test that passed must fail, and a pinned one must no longer match its pins.
import type { Location } from '../../src/diagnostics/diagnostic.js';
import { isCorrected, isUnexpected, type TestResult } from '../../src/results/results.js';
import { WHOLE_TEST } from '../../src/runner/deviations/pins.js';
import type { SessionOptions } from '../../src/runner/options.js';
import type { Selected } from '../../src/runner/select.js';
import { Session } from '../../src/runner/session.js';

type Mutant = Selected & { negate: { file: string; line: number; column: number } };

interface Group {
  tests: number;
  mutants: Mutant[];
}

export async function negateAll(options: SessionOptions): Promise<boolean> {
  const session = new Session(options);
  try {
    const { selection } = await session.open();
    const groups = new Map<string, Group>();
    const tests = selection.selected.map((selected) => ({ ...selected, listChecks: true }));
    await session.run(tests, (result, { test, index }, { checks: reached = [] }) => {
      const name = groupOf(result);
      if (!name) return;
      const group = groups.get(name) ?? { tests: 0, mutants: [] };
      groups.set(name, group);
      group.tests++;
      group.mutants.push(...distinct(reached).map((negate) => ({ test, index, negate })));
    });

    let allCaught = groups.size > 0;
    for (const name of [...groups.keys()].sort()) {
      const { tests, mutants } = groups.get(name)!;
      const survivors = await survivorsOf(mutants, session);
      for (const survivor of survivors) console.log(survivor);
      const caught = mutants.length - survivors.length;
      console.log(`${tests} tests ${name}: ${mutants.length} checks negated, ${caught} caught`);
      allCaught &&= survivors.length === 0;
    }
    return allCaught;
  } finally {
    await session.close();
  }
}

/** Null for a test that is red already, or whose checks cannot be judged. */
function groupOf(result: TestResult): string | null {
  if (isUnexpected(result)) return null;
  if (result.status === 'passed')
    return isCorrected(result) ? 'passing with corrections' : 'passing as written';
  // A test that is stopped as a whole may be inside a check, which then has no outcome to negate.
  return result.deviation?.pins?.every(({ check }) => check !== WHOLE_TEST) ? 'pinned' : null;
}

async function survivorsOf(mutants: Mutant[], session: Session): Promise<string[]> {
  const survivors: string[] = [];
  await session.run(mutants, (result, { negate }) => {
    const { id, status, deviation } = result;
    if (deviation ? isUnexpected(result) : status === 'failed') return;
    survivors.push(`${id} is ${status} with line ${negate?.line} of its corrected file negated`);
  });
  return survivors.sort();
}

function distinct(reached: Location[]): Mutant['negate'][] {
  const places = reached.map(({ file, span: [line, column] }) => ({ file, line, column }));
  return [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
}

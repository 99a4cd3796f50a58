import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Program, Statement } from '../language/ast.js';
import { walk } from '../language/walk.js';
import { splitCases, type ParsedPart } from './cases.js';
import { definitionsFor, sourcesOfDefinitions } from './definitions.js';
import type { Delegation, TestLayout } from './layout.js';
import type { CompiledTest, Scenario } from './model.js';
import { isNarrative } from './narrative.js';
import { freeIn, type ParsedBlock } from './parsed.js';
import { assign, tableRuns } from './rows.js';
import type { SpecFile } from './spec-file.js';
import { isWithin } from './spec-points.js';

/** The other files that a test may draw on. */
export interface Surroundings {
  helpers(file: SpecFile): SpecFile[];
  find(file: SpecFile, path: string): SpecFile | null;
}

export async function compileTest(
  file: SpecFile,
  test: TestLayout,
  around: Surroundings,
): Promise<CompiledTest> {
  const errors: Diagnostic[] = [];
  if (test.errors.length === 0 && isNarrative(test.parts.map(({ code }) => code))) {
    return { scenarios: [], errors, narrative: true };
  }
  const scenarios =
    (test.delegation && (await delegated(file, test.delegation, around, errors))) ??
    (await ownScenarios(file, test, around, errors));
  const distinct = new Map(errors.map((e) => [`${e.file} ${e.span} ${e.message}`, e]));
  return { scenarios, errors: [...distinct.values()] };
}

async function ownScenarios(
  file: SpecFile,
  test: TestLayout,
  around: Surroundings,
  errors: Diagnostic[],
): Promise<Scenario[]> {
  errors.push(...test.errors.map((error) => ({ ...error, file: file.file })));
  const blank: Scenario = { label: null, setup: [], body: [], teardown: [], aliases: {} };
  if (test.parts.length === 0) return [blank];
  const parts: ParsedPart[] = [];
  const inherited: ParsedBlock[] = [];
  for (const part of test.parts)
    parts.push({ ...part, program: await file.parse(part.code, errors) });
  for (const code of test.inherited) inherited.push(await file.parse(code, errors));
  const unbound = freeIn([...inherited, ...parts.map(({ program }) => program)]);
  const rows = await tableRuns(file, test.table, unbound, errors);
  const cases = splitCases(parts);
  const sources = await sourcesOfDefinitions(file, around.helpers(file));
  const helperNames = () => sources.flatMap(({ index }) => [...index.keys()]);
  const scenarios: Scenario[] = [];
  for (const [index, { label, parts: own }] of cases.entries()) {
    const blocks = [...inherited, ...rows.slice(0, 1), ...own.map(({ program }) => program)];
    const definitions = await definitionsFor(freeIn(blocks), sources, errors);
    const free = freeIn([...blocks, ...definitions]);
    for (const [number, row] of (rows.length > 0 ? rows : [null]).entries()) {
      const scenario = { ...blank, ...arrange(inherited, row, own), helperNames };
      scenario.setup.unshift(...definitions);
      scenario.teardown.unshift(...programOf(file.file, unsetNames(scenario, free)));
      const labels = [
        ...(cases.length > 1 ? [label || `case ${index + 1}`] : []),
        ...(rows.length > 1 ? [`row ${number + 1}`] : []),
      ];
      scenarios.push({ ...scenario, label: labels.join(', ') || null });
    }
  }
  return scenarios;
}

/** Puts each statement in its stage. Tests share nothing, so BEFORE ALL runs for each of them. */
function arrange(inherited: Program[], table: ParsedBlock | null, parts: ParsedPart[]) {
  const lastStep = parts.findLastIndex(({ role }) => role !== 'cleanup');
  const body = parts.slice(0, lastStep + 1).map(({ program }) => program);
  const cleanup = parts.slice(lastStep + 1).map(({ program }) => program);
  const tableAt = table ? placeOfTable(table, body) : 0;
  const hooks = (programs: Program[], when: string, scope: string) =>
    programs.flatMap(({ file, statements }) =>
      programOf(
        file,
        statements.flatMap((s) =>
          s.kind === 'hook' && s.when === when && s.scope === scope ? s.body : [],
        ),
      ).map((program) => ({ ...program, inFileHook: scope === 'all' })),
    );
  const plain = (programs: Program[]) =>
    programs.flatMap((program) => {
      const statements = program.statements.filter(({ kind }) => kind !== 'hook');
      const isWhole = statements.length > 0 && statements.length === program.statements.length;
      return isWhole ? [program] : programOf(program.file, statements);
    });
  const all = [...inherited, ...body, ...cleanup];
  const innermostFirst = all.toReversed();
  return {
    setup: [
      ...inherited.flatMap((each) => [...plain([each]), ...hooks([each], 'before', 'all')]),
      ...hooks([...body, ...cleanup], 'before', 'all'),
      ...hooks(all, 'before', 'each'),
      ...usedEarly(parts.map(({ program }) => program)),
      ...(table && tableAt === 0 ? [table] : []),
    ],
    body: plain(table && tableAt > 0 ? body.toSpliced(tableAt, 0, table) : body),
    teardown: [
      ...plain(cleanup),
      ...hooks(innermostFirst, 'after', 'each'),
      ...hooks(innermostFirst, 'after', 'all'),
    ],
  };
}

/** A cell may read a variable of the test's Setup, so its table waits for the block that reads it. */
function placeOfTable(table: ParsedBlock, blocks: ParsedBlock[]): number {
  if (table.free.length === 0) return 0;
  const reads = ({ free }: ParsedBlock) => free.some((name) => table.defined.includes(name));
  return Math.max(blocks.findIndex(reads), 0);
}

/** The functions that one block of a test calls, and a later one defines. */
function usedEarly(blocks: ParsedBlock[]): Program[] {
  return blocks.flatMap(({ file, statements }, index) => {
    const isUsedAbove = (each: Statement) =>
      each.kind === 'function' && freeIn(blocks.slice(0, index)).includes(each.name);
    return programOf(file, statements.filter(isUsedAbove));
  });
}

/** A hook for all tests asks `IF session IS NOT null` of a test that has no such variable. */
function unsetNames({ teardown }: Scenario, free: string[]): Statement[] {
  const unset = new Map<string, Statement>();
  walk(
    teardown.flatMap(({ statements }) => statements),
    (node) => {
      if (node.kind !== 'if') return;
      walk([node.condition], (each) => {
        if (each.kind !== 'test' || each.test !== 'null' || each.value.kind !== 'name') return;
        const { name, at } = each.value;
        if (free.includes(name))
          unset.set(name, assign(name, { kind: 'literal', value: null, at }));
      });
    },
  );
  return [...unset.values()];
}

/** Null when the prose only points at tests that are not there. */
async function delegated(
  file: SpecFile,
  { path, specPoints, aliases, required }: Delegation,
  around: Surroundings,
  errors: Diagnostic[],
): Promise<Scenario[] | null> {
  const target = around.find(file, path.text);
  const covered = ({ specPoints: cited }: TestLayout) =>
    specPoints.length === 0 || cited.some(({ text }) => specPoints.some((p) => isWithin(text, p)));
  const tests = (await target?.layout())?.tests.filter((t) => t.parts.length > 0 && covered(t));
  if (!target || !tests?.length) {
    const lack = target ? `has no test of ${specPoints.join(', ') || 'its own'}` : 'does not exist';
    const message = `this test is to run the tests in ${path.text}, which ${lack}`;
    if (required) errors.push({ file: file.file, span: path.span, message });
    return null;
  }
  const scenarios: Scenario[] = [];
  for (const test of tests) {
    const name = test.id?.text ?? test.title;
    for (const scenario of await ownScenarios(target, test, around, errors)) {
      const label = scenario.label ? `${name}, ${scenario.label}` : name;
      scenarios.push({ ...scenario, label, aliases });
    }
  }
  return scenarios;
}

function programOf(file: string, statements: Statement[]): Program[] {
  return statements.length > 0 ? [{ file, statements }] : [];
}

// The rules that read a test's parsed code.
import type { Location } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/nearest.js';
import { perApi, type Api } from '../idl/api.js';
import { BUILTIN_NAMES } from '../interpreter/builtins/index.js';
import { amongConstants } from '../interpreter/expressions/literals.js';
import type { KnownNames } from '../interpreter/expressions/name.js';
import { GENERAL_TYPE_NAMES } from '../interpreter/operations/types.js';
import type { Node, Program } from '../language/ast.js';
import { isCheck } from '../language/checks.js';
import { definedNames, freeNames } from '../language/names.js';
import { adviceOnUnknown } from '../language/unknown-name.js';
import { walk } from '../language/walk.js';
import { FIXTURES } from '../library/fixtures.js';
import { libraryNames, libraryTypes } from '../library/names.js';
import type { Scenario } from '../spec/model.js';
import { fault, type Fault } from './finding.js';
import type { ReferenceChecker } from './references.js';

const globalNames = perApi((api) => new Set([...BUILTIN_NAMES, ...libraryNames(api).keys()]));
const typeNames = perApi((api) => new Set([...GENERAL_TYPE_NAMES, ...libraryTypes(api)]));

export function checkCode(scenario: Scenario, api: Api, references: ReferenceChecker): Fault[] {
  const globals = globalNames(api);
  const programs = [...scenario.setup, ...scenario.body, ...scenario.teardown];
  const own = new Set(definedNames(statementsOf(programs)).map(({ name }) => name));
  const names: KnownNames = {
    isVariable: (name) => own.has(name),
    isGlobal: (name) => globals.has(name),
  };
  const faults: Fault[] = [];
  const reported = new Set<string>();
  for (const { file, statements } of programs) {
    for (const { name, at: span } of freeNames(statements)) {
      if (own.has(name) || globals.has(name) || reported.has(name)) continue;
      if (!isReadAsVariable(name, statements, names)) continue;
      reported.add(name);
      const known = [...own, ...(scenario.helperNames?.() ?? []), ...globals];
      const message = `nothing defines ${name}${adviceOnUnknown(name, known)}`;
      faults.push(fault('undefined-name', { file, span, message }));
    }
    walk(statements, (node) => {
      const at = { file, span: node.at };
      const path = fixturePath(node, own);
      if (path !== null) faults.push(...references.fixture(path, at));
      faults.push(...unknownTypes(node, programs, typeNames(api), at));
    });
  }
  return faults;
}

/** The functions that a test uses count; the hooks that every test has do not. */
export function hasCheck({ setup, body }: Scenario): boolean {
  const functions = statementsOf(setup).filter(({ kind }) => kind === 'function');
  let found = false;
  walk([...functions, ...statementsOf(body)], (node) => !(found ||= isCheck(node)));
  return found;
}

/** Not so a constant among others, nor `connection` in an AWAIT_STATE, which is the client's. */
function isReadAsVariable(name: string, statements: Node[], names: KnownNames): boolean {
  let found = false;
  walk(statements, (node) => {
    found ||= node.kind === 'name' && node.name === name;
    if (node.kind === 'awaitState') return !(name === 'connection' && names.isVariable('client'));
    return !(
      node.kind === 'list' && node.items.some((item) => amongConstants(item, node.items, names))
    );
  });
  return found;
}

function unknownTypes(
  node: Node,
  programs: Program[],
  types: ReadonlySet<string>,
  at: Location,
): Fault[] {
  if (node.kind !== 'is') return [];
  const unknown = [...node.types, ...(node.of ? [node.of] : [])].filter((type) => !types.has(type));
  if (unknown.length === 0) return [];
  // `a IS b` also asks whether two variables hold the same object.
  if (node.types.length === 1 && variablesIn(programs).has(node.types[0]!)) return [];
  return unknown.map((type) => {
    const message = `there is no type ${type}${didYouMean(type, types)}`;
    return fault('unknown-type', { ...at, message });
  });
}

/** The variables of every scope. */
function variablesIn(programs: Program[]): Set<string> {
  const statements = statementsOf(programs);
  const variables: { name: string }[] = definedNames(statements);
  walk(statements, (node) => {
    if ('params' in node) variables.push(...node.params, ...definedNames(node.body));
    if (node.kind === 'query' && node.variable) variables.push({ name: node.variable });
  });
  return new Set(variables.map(({ name }) => name));
}

function fixturePath(node: Node, own: Set<string>): string | null {
  if (node.kind === 'fixture') return node.path;
  if (node.kind !== 'call' || node.callee.kind !== 'name') return null;
  const { name } = node.callee;
  const path = Object.hasOwn(FIXTURES, name) && !own.has(name) ? node.args[0]?.value : undefined;
  return path?.kind === 'literal' && typeof path.value === 'string' ? path.value : null;
}

function statementsOf(programs: Program[]) {
  return programs.flatMap(({ statements }) => statements);
}

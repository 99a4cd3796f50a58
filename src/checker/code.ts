// The rules that read a test's parsed code.
import type { Location } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/nearest.js';
import { BUILTIN_NAMES } from '../interpreter/builtins/index.js';
import { isCheck } from '../interpreter/checks/check-log.js';
import { amongConstants } from '../interpreter/expressions/literals.js';
import type { KnownNames } from '../interpreter/expressions/name.js';
import { GENERAL_TYPE_NAMES } from '../interpreter/operations/types.js';
import type { Node, Program } from '../language/ast.js';
import { definedNames, freeNames } from '../language/names.js';
import { walk } from '../language/walk.js';
import { FIXTURES } from '../library/fixtures.js';
import { LIBRARY_NAMES, LIBRARY_TYPES } from '../library/names.js';
import type { Scenario } from '../spec/model.js';
import { fault, type Fault } from './finding.js';
import type { ReferenceChecker } from './references.js';

const GLOBAL_NAMES = new Set([...BUILTIN_NAMES, ...LIBRARY_NAMES]);
const TYPES = new Set([...GENERAL_TYPE_NAMES, ...LIBRARY_TYPES]);

export function checkCode(scenario: Scenario, references: ReferenceChecker): Fault[] {
  const programs = [...scenario.setup, ...scenario.body, ...scenario.teardown];
  const own = new Set(definedNames(statementsOf(programs)).map(({ name }) => name));
  const names: KnownNames = {
    isVariable: (name) => own.has(name),
    isGlobal: (name) => GLOBAL_NAMES.has(name),
  };
  const faults: Fault[] = [];
  const reported = new Set<string>();
  for (const { file, statements } of programs) {
    for (const { name, at: span } of freeNames(statements)) {
      if (own.has(name) || GLOBAL_NAMES.has(name) || reported.has(name)) continue;
      if (!isReadAsVariable(name, statements, names)) continue;
      reported.add(name);
      const message = `nothing defines ${name}${didYouMean(name, [...own, ...GLOBAL_NAMES])}`;
      faults.push(fault('undefined-name', { file, span, message }));
    }
    walk(statements, (node) => {
      const at = { file, span: node.at };
      const path = fixturePath(node, own);
      if (path !== null) faults.push(...references.fixture(path, at));
      faults.push(...unknownTypes(node, programs, at));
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

function unknownTypes(node: Node, programs: Program[], at: Location): Fault[] {
  if (node.kind !== 'is') return [];
  const unknown = [...node.types, ...(node.of ? [node.of] : [])].filter((type) => !TYPES.has(type));
  if (unknown.length === 0) return [];
  // `a IS b` also asks whether two variables hold the same object.
  if (node.types.length === 1 && variablesIn(programs).has(node.types[0]!)) return [];
  return unknown.map((type) => {
    const message = `there is no type ${type}${didYouMean(type, TYPES)}`;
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

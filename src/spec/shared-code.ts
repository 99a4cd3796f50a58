// Sorts the code outside tests into set-up, definitions and illustrations.
import { isConstantName, type Definition, type Snippet } from './layout.js';
import type { Code } from './markdown.js';
import { HOOK, isIllustration, lineage, phaseOf, type Section } from './sections.js';

const KEYWORD_FUNCTION = /^(?:async\s+)?(?:function|def|helper|procedure)\s+(\w+)/i;
const BARE_FUNCTION = /^(\w+)\((?:[^()]|\([^()]*\))*\)[ \t]*(?:->[^:\n]*)?(?::|=>|=(?!=))/;
const CONSTANT = /^(?:const\s+)?(\w+)(?::[^=\n]+)?[ \t]*=(?![=>])/i;
const MAY_DEFINE =
  /^(?:async |function |def |helper |procedure )|\)[ \t]*(?::|->.*:)[ \t]*(?:#.*)?$|^\w+\([^()]*\) *=/im;
const TAKES_BLOCK = /^(?:[^a-z]+$|poll_?[uU]ntil)/;
const LAMBDA = /^\w+ = (?:async )?(?:\([^()]*\) *=>|\w+ *=>|function\b)/i;
const FIXTURE_LOAD = /^(\w+) = (?:load_json|load_fixtures?|read_fixture)\("[^"$\n]*"\)$/;
const STARTS_STATEMENT = /^(?!(?:END|ELSE|CATCH|FINALLY|OR)\b)[A-Za-z_]/;

/** Whether a block outside any test runs before (or, as a hook, after) the tests in its reach. */
export function isSetUp(block: Code, section: Section, headsGroup: boolean): boolean {
  // A cleanup hook often stands under "Notes"; only an outright example is left out.
  if (HOOK.test(block.text)) return !lineage(section).some(({ heading }) => isExample(heading));
  if (statementsOf(block).every((code) => definitionOf(code)?.isFunction)) return false;
  const parent = section.parent?.heading.depth === 1 ? null : section.parent;
  if (phaseOf(section)?.role === 'setup' && parent && headsGroup) return true;
  const named = lineage(section).some(
    ({ heading }) => heading.depth > 1 && /\bset[- ]?up\b/i.test(heading.text),
  );
  return (named || headsGroup) && !isIllustration(section);
}

/** Each is cut out as text, so that a fault in one leaves the others in its block usable. */
export function definitionsOf(block: Code, section: Section): Definition[] {
  const found = statementsOf(block).map(definitionOf);
  // A variable beside other statements, or in an explanation, is part of an example.
  const declares = found.every(Boolean) && !isIllustration(section);
  return found.flatMap((each) =>
    each && (each.isFunction || declares || isConstantName(each.name)) ? each : [],
  );
}

/** Fixtures that tests load. Being fixed data, one that has a single source serves the whole file. */
export function fixturesOf(setUps: Snippet[]): Definition[] {
  const loads = setUps.flatMap(statementsOf).flatMap((code) => {
    const name = FIXTURE_LOAD.exec(code.text.trimEnd())?.[1];
    return name ? { name, code, isFunction: false } : [];
  });
  return undisputed(loads);
}

/** The functions that tests define, and that the file's other tests may call too. */
export function lentFunctionsOf(blocks: Snippet[]): Definition[] {
  const found = blocks.filter(({ text }) => MAY_DEFINE.test(text)).flatMap(statementsOf);
  return undisputed(
    found
      .map(definitionOf)
      .filter(
        (each): each is Definition => each?.isFunction === true && !TAKES_BLOCK.test(each.name),
      ),
  );
}

/** One for each name, unless the file defines that name in different ways. */
function undisputed(definitions: Definition[]): Definition[] {
  const byName = new Map<string, Definition | null>();
  const textOf = ({ code }: Definition) => code.text.replace(/^#.*/gm, '').trim();
  for (const each of definitions) {
    const known = byName.get(each.name);
    if (known === undefined) byName.set(each.name, each);
    else if (known && textOf(known) !== textOf(each)) byName.set(each.name, null);
  }
  return [...byName.values()].filter((each) => each !== null);
}

/** The code of a block that would run if the block did. */
export function withoutFunctions(block: Code): string {
  const statements = statementsOf(block);
  if (statements.length === 0) return block.text;
  const live = statements.filter(
    (code) => !definitionOf(code)?.isFunction && !LAMBDA.test(code.text),
  );
  return live.map(({ text }) => text).join('\n');
}

function isExample({ text, depth }: Section['heading']): boolean {
  return depth > 1 && /\bexamples?\b/i.test(text);
}

function definitionOf(code: Snippet): Definition | null {
  const name = (KEYWORD_FUNCTION.exec(code.text) ?? BARE_FUNCTION.exec(code.text))?.[1];
  if (name) return { name, code, isFunction: true };
  const constant = CONSTANT.exec(code.text)?.[1];
  return constant ? { name: constant, code, isFunction: false } : null;
}

/** A block's statements, told apart by starting at the margin. */
export function statementsOf({ text, line, column }: Snippet): Snippet[] {
  const lines = text.split('\n');
  const starts = lines.flatMap((each, index) => (STARTS_STATEMENT.test(each) ? index : []));
  return starts.map((start, index) => ({
    text: lines.slice(start, starts[index + 1]).join('\n'),
    line: line + start,
    column,
  }));
}

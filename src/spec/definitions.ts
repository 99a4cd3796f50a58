import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isConstantName, type Definition, type Layout } from './layout.js';
import type { ParsedBlock } from './parsed.js';
import type { SpecFile } from './spec-file.js';

const indexes = new WeakMap<Layout, Map<string, Definition>>();

/** The definitions of `names`, each after those that it uses. The first source to have one wins. */
export async function definitionsFor(
  names: string[],
  sources: DefinitionSource[],
  errors: Diagnostic[],
): Promise<ParsedBlock[]> {
  const programs: ParsedBlock[] = [];
  const seen = new Set<string>();
  const include = async (wanted: string[]): Promise<void> => {
    for (const name of wanted) {
      const found = sources.find(({ index }) => index.has(name));
      if (!found || seen.has(name)) continue;
      seen.add(name);
      const program = await found.source.parse(found.index.get(name)!.code, errors);
      // `WITH_CLOCK(c):` looks like a definition until it is parsed.
      if (!program.defined.includes(name)) continue;
      await include(program.free);
      programs.push(found.isLent ? asLent(program) : program);
    }
  };
  await include(names);
  return programs;
}

interface DefinitionSource {
  source: SpecFile;
  index: Map<string, Definition>;
  isLent?: true;
}

/** Where a file's tests find definitions, in order: the file, its helpers, then its other tests. */
export async function sourcesOfDefinitions(
  file: SpecFile,
  helpers: SpecFile[],
): Promise<DefinitionSource[]> {
  const sources = [{ source: file, index: offeredBy(await file.layout(), false) }];
  for (const source of helpers)
    sources.push({ source, index: offeredBy(await source.layout(), true) });
  const lent = new Map((await file.layout()).lent.map((each) => [each.name, each]));
  return [...sources, { source: file, index: lent, isLent: true }];
}

function asLent(program: ParsedBlock): ParsedBlock {
  const statements = program.statements.map((each) =>
    each.kind === 'function' ? { ...each, lent: true as const } : each,
  );
  return { ...program, statements };
}

/** A helper's variables, and a name that it defines in several ways, only illustrate. */
export function offeredBy(layout: Layout, isHelper: boolean): Map<string, Definition> {
  let index = indexes.get(layout);
  if (index) return index;
  const all = layout.definitions;
  const counts = new Map<string, number>();
  for (const { name } of all) counts.set(name, (counts.get(name) ?? 0) + 1);
  const offered = ({ name, isFunction }: Definition) =>
    !isHelper || (counts.get(name) === 1 && (isFunction || isConstantName(name)));
  index = new Map(all.filter(offered).map((definition) => [definition.name, definition]));
  indexes.set(layout, index);
  return index;
}
